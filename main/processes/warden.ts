// A child that is busy never notices that its parent has been killed. So a shell listens on a pipe from the parent,
// and kills the children when it closes. That costs the children nothing, where a thread in each would cost 20 MB.
import { spawn, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { thisSystem } from '../system/system.ts';

/** Each line is the whole list of those that are alive. */
const SCRIPT = 'while read -r line; do ids=$line; done; kill -9 $ids';

const children = new Set<number>();
let warden: ChildProcess | undefined;

function start(): ChildProcess {
  // In a group of its own, it outlasts a terminal's Ctrl+C.
  const shell = spawn('/bin/sh', ['-c', SCRIPT], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    cwd: '/',
    env: {},
  });
  const forget = (): void => {
    if (warden === shell) warden = undefined;
  };
  shell.on('error', forget).on('exit', forget).unref();
  (shell.stdin as Socket | undefined)?.on('error', forget).unref();
  return shell;
}

function report(): void {
  if (children.size > 0) (warden ??= start()).stdin?.write(`${[...children].join(' ')}\n`);
  else {
    warden?.stdin?.end('\n');
    warden = undefined;
  }
}

/** Has a child killed when this process ends, however it ends. */
export function stopWithParent(child: ChildProcess): void {
  const { pid } = child;
  // On Windows, Node puts its children in a job that ends with it.
  if (thisSystem().name === 'Windows' || pid === undefined) return;
  children.add(pid);
  report();
  child.once('exit', () => {
    children.delete(pid);
    report();
  });
}
