import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../shared/errors.ts';

function start(program: string, ...args: string[]): boolean {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return false;
  spawn(program, args, { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
  return true;
}

export function openInBrowser(url: string): void {
  if (process.platform === 'win32') start('rundll32', 'url.dll,FileProtocolHandler', url);
  else start(process.platform === 'darwin' ? 'open' : 'xdg-open', url);
}

/** Shows a file in the system's file manager. */
export function reveal(path: string): void {
  if (!existsSync(path)) throw new UserError(`${path} is not there now.`);
  if (process.platform === 'win32') start('explorer', '/select,', path);
  else if (process.platform === 'darwin') start('open', '-R', path);
  else if (!start('xdg-open', dirname(path)))
    throw new UserError(`There is no desktop to show it on. It is at ${path}.`);
}
