import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const made: string[] = [];

/** A new, empty folder. */
export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'halftone-test-')));
  made.push(folder);
  return folder;
}

export function removeScratch() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}
