import { once } from 'node:events';
import { libraryFolder } from '../locations.ts';
import { startService } from '../service/service.ts';
import { openInBrowser } from '../system-open.ts';
import { EXIT, interruption } from './exit.ts';

export async function main(
  paths: string[],
  { library, port, open, faces }: { library?: string; port?: number; open: boolean; faces?: boolean },
): Promise<number> {
  const stop = interruption();
  const service = await startService({ library: libraryFolder(library), port, paths, faces });
  console.log(service.url);
  console.error('Halftone is running at that address. Press Ctrl+C to stop it.');
  if (open) openInBrowser(service.url);
  if (!stop.aborted) await once(stop, 'abort');
  await service.close();
  return EXIT.ok;
}
