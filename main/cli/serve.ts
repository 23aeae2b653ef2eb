import { once } from 'node:events';
import { libraryFolder } from '../locations.ts';
import { startService } from '../service/service.ts';
import { openInBrowser } from '../system-open.ts';
import { EXIT, interruption } from './exit.ts';

export async function main(
  paths: string[],
  options: { library?: string; port?: number; open: boolean },
): Promise<number> {
  const stop = interruption();
  const service = await startService({ library: libraryFolder(options.library), port: options.port, paths });
  console.log(service.url);
  console.error('Halftone is running at that address. Press Ctrl+C to stop it.');
  if (options.open) openInBrowser(service.url);
  if (!stop.aborted) await once(stop, 'abort');
  await service.close();
  return EXIT.ok;
}
