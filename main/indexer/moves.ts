import { basename } from 'node:path';
import { fingerprintOf } from '../images/fingerprint.ts';
import { readPicture } from '../images/read-picture.ts';
import type { Connection } from '../library/connection.ts';
import { missingPhotos, movePhoto } from '../library/photos.ts';
import type { Reading } from './reading-queue.ts';

/**
 * Returns a function that gives a new file to the missing photo with the same content, and answers
 * with that photo's id. A file is read only if a missing photo has its size, and is never decoded.
 */
export function moveFinder(db: Connection): (file: Reading) => Promise<number | undefined> {
  const missing = missingPhotos(db);
  const sizes = new Set(missing.map(({ size }) => size));
  const byContent = Map.groupBy(missing, ({ fingerprint }) => fingerprint);

  return async (file) => {
    if (!sizes.has(file.size)) return undefined;
    const bytes = await readPicture(file.path).catch(() => undefined);
    const twins = bytes && byContent.get(fingerprintOf(bytes));
    if (!twins?.length) return undefined;
    // Among copies of one file, the one that kept its name is the one that moved.
    const namesake = twins.findIndex(({ path }) => basename(path) === basename(file.path));
    const [{ id }] = twins.splice(Math.max(0, namesake), 1);
    movePhoto(db, id, file.folderId, file);
    return id;
  };
}
