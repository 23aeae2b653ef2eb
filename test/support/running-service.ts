import { onTestFinished } from 'vitest';
import { startService } from '../../main/service/service.ts';
import { scratch } from './scratch.ts';
import { clientFor } from './service.ts';

/** The real service, in this process, until the test ends. It does not look for faces. */
export async function runningService(paths: string[] = [], library = scratch()) {
  const service = await startService({ library, paths, faces: false });
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= service.close());
  onTestFinished(close);
  return { ...clientFor(service.url), library, close };
}

export const PATIENTLY = { timeout: 30_000 };
