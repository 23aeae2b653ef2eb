import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { libraryFolder } from '../locations.ts';
import { startService } from '../service/service.ts';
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

/** If no browser opens, the address has been printed all the same. */
function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const hasScreen = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const [program, ...flags] = openers[process.platform] ?? (hasScreen ? ['xdg-open'] : []);
  if (program)
    spawn(program, [...flags, url], { stdio: 'ignore', detached: true })
      .on('error', () => {})
      .unref();
}
