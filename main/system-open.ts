import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { UserError } from '../shared/errors.ts';
import { thisSystem } from './system/system.ts';

function start([program, ...args]: string[]): boolean {
  if (!thisSystem().hasDesktop()) return false;
  spawn(program, args, { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
  return true;
}

export function openInBrowser(url: string): void {
  start(thisSystem().toOpen(url));
}

/** Shows a file in the system's file manager. */
export function reveal(path: string): void {
  if (!existsSync(path)) throw new UserError(`${path} is not there now.`);
  if (!start(thisSystem().toReveal(path)))
    throw new UserError(`There is no desktop to show it on. It is at ${path}.`);
}

/** With whatever program the system has for it. */
export function openInPlayer(path: string): void {
  if (!existsSync(path)) throw new UserError(`${path} is not there now.`);
  if (!start(thisSystem().toOpen(path)))
    throw new UserError(`There is no desktop to play it on. It is at ${path}.`);
}
