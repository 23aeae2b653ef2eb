import { constants, open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { flush } from '../files/flush.ts';
import { writeAt } from '../files/write-at.ts';
import { makeFolder } from '../system/disk.ts';

/** Puts some bytes at their place in a file that the page sends piece by piece. One that `isKept` is flushed to the disk. */
export async function writeChunk(
  path: string,
  at: number,
  bytes: ArrayBuffer,
  isKept = false,
): Promise<void> {
  await makeFolder(dirname(path));
  const file = await open(path, constants.O_RDWR | constants.O_CREAT);
  try {
    // Or one request could claim a disk's worth of space.
    if (!Number.isSafeInteger(at) || at < 0 || at > (await file.stat()).size + LIMITS.documentBytes)
      throw new UserError('That piece of the file is out of place.');
    await writeAt(file, new Uint8Array(bytes), at);
    if (isKept) await file.datasync();
  } finally {
    await file.close();
  }
  if (isKept && at === 0) await flush(dirname(path));
}
