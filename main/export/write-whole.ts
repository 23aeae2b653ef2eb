import { randomUUID } from 'node:crypto';
import { rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { causeOf, codeOf } from '../file-errors.ts';

/** Has `write` fill a hidden file or folder beside `path`, then renames it. The file appears whole or not at all. */
export async function writeWhole(path: string, write: (partPath: string) => Promise<void>): Promise<void> {
  const partPath = join(dirname(path), `.halftone-${randomUUID()}.part`);
  try {
    await write(partPath);
    await rename(partPath, path);
  } catch (error) {
    await rm(partPath, { force: true, recursive: true }).catch(() => {});
    if (error instanceof UserError || (error instanceof Error && error.name === 'AbortError')) throw error;
    const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : causeOf(error);
    throw new UserError(`${path} cannot be written, because ${cause}.`);
  }
}
