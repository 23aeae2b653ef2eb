import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const made: string[] = [];

/** A new, empty folder, spelt as Halftone will store it: only the native call expands Windows' RUNNER~1. */
export function scratch() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'halftone-test-')));
  made.push(folder);
  return folder;
}

export function removeScratch() {
  // On Windows a process that has just been ended may still hold its files.
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
}
