import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratch } from './scratch.ts';

const mount = (folder: string, megabytes: number) =>
  spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${megabytes}m`, 'tmpfs', folder]).status === 0;
const unmount = (folder: string) => spawnSync('umount', ['--lazy', folder]).status === 0;

/** It takes Linux, and root. */
export const CAN_MOUNT = ((folder) => process.platform === 'linux' && mount(folder, 1) && unmount(folder))(
  scratch(),
);

/** A real disk of its own, in memory, until the test ends. */
export function smallDisk(folder = scratch(), megabytes = 16) {
  mkdirSync(folder, { recursive: true });
  if (!mount(folder, megabytes)) throw new Error(`Nothing can be mounted at ${folder}`);
  onTestFinished(() => void unmount(folder));
  const ballast = join(folder, '.ballast');
  return {
    folder,
    fill() {
      try {
        writeFileSync(ballast, Buffer.alloc(megabytes * 2 ** 20));
      } catch {
        // It stops when there is no more room.
      }
    },
    free: () => rmSync(ballast, { force: true }),
    unplug: () => unmount(folder),
  };
}
