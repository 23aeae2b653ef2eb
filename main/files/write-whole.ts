import { rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { refuseBundle } from '../bundles.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import { move } from '../system/disk.ts';
import { flush, flushAll } from './flush.ts';
import { clearLeftovers, partPathIn } from './leftovers.ts';

/** Writes to one folder with no longer pause between them are one batch, and it is listed once for them all. */
const PAUSE_MS = 1000;

const batches = new Map<string, { cleared: Promise<void>; writes: number; end?: NodeJS.Timeout }>();
const unfinished = new Set<string>();

async function inBatch(folder: string, work: () => Promise<void>): Promise<void> {
  const batch = batches.get(folder) ?? { cleared: clearLeftovers(folder), writes: 0 };
  batches.set(folder, batch);
  clearTimeout(batch.end);
  batch.writes++;
  try {
    // First, since the room may be needed.
    await batch.cleared;
    await work();
  } finally {
    if (--batch.writes === 0) batch.end = setTimeout(() => batches.delete(folder), PAUSE_MS).unref();
  }
}

/**
 * Has `write` fill a hidden file or folder beside `path`, then renames it. The file appears whole or not at all,
 * and is on the disk when this returns.
 */
export async function writeWhole(path: string, write: (partPath: string) => Promise<void>): Promise<void> {
  const folder = dirname(path);
  const partPath = partPathIn(folder);
  // A file in another's draft is flushed with it.
  const isInDraft = [...unfinished].some((draft) => path.startsWith(draft));
  if (!isInDraft) refuseBundle(folder);
  unfinished.add(partPath);
  try {
    if (isInDraft) await write(partPath).then(() => move(partPath, path));
    else
      await inBatch(folder, async () => {
        await write(partPath);
        await flushAll(partPath);
        await move(partPath, path);
        await flush(folder);
      });
  } catch (error) {
    await rm(partPath, { force: true, recursive: true }).catch(() => {});
    if (error instanceof UserError || (error instanceof Error && error.name === 'AbortError')) throw error;
    const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : causeOf(error);
    throw new UserError(`${path} cannot be written, because ${cause}.`);
  } finally {
    unfinished.delete(partPath);
  }
}
