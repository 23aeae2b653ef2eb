import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { counted, grouped } from '../../shared/words.ts';
import type { Connection } from '../library/connection.ts';
import { Outdated } from '../library/database.ts';
import { folderIdWithin, folderPath } from '../library/folders.ts';
import { WITH_PLACE } from '../library/photos.ts';
import {
  allRoots,
  dropEmptiedRoots,
  otherRootAt,
  relocateRoot,
  rootHolding,
  type Root,
} from '../library/roots.ts';
import { IS_WITHIN, isWithin, rebased, within } from '../paths.ts';
import { realPath } from '../system/disk.ts';
import { checkForPictures } from './add-roots.ts';
import type { Indexer } from './indexer.ts';
import { mergeMatches } from './reunite.ts';
import { standingOf } from './standing.ts';

function photosWithin(db: Connection, folder: string, where: string): number[] {
  const sql = `SELECT json_group_array(photos.id) FROM ${WITH_PLACE} WHERE folder_id IN (SELECT id FROM folders WHERE ${IS_WITHIN}) AND (${where})`;
  return JSON.parse(db.value(sql, within(folder))) as number[];
}

/** Whether a folder has any of a root's files, by name and size. */
function holdsAnyOf(db: Connection, root: Root, folder: string): boolean {
  return photosWithin(db, root.path, 'true').some((id) => {
    const { path, size } = standingOf(db, id)!;
    const there = rebased(path, root.path, folder);
    return existsSync(there) && statSync(there).size === size;
  });
}

/**
 * The user says where a folder's photos are now. A root is simply pointed at a place that is new to the library.
 * Otherwise each of its absent photos is merged with its picture there, and the answer says how many were.
 */
export async function locateFolder(
  db: Connection,
  indexer: Indexer,
  id: number,
  given: string,
): Promise<string | null> {
  const root = rootHolding(db, folderPath(db, id));
  if (!root || (await checkForPictures(given)) !== 'folder')
    throw new UserError('Choose the folder that holds these photos now.');
  const [from, to] = [root.online ? folderPath(db, id) : root.path, await realPath(given)];
  const isPartOfRoot =
    root.online &&
    photosWithin(db, from, from === root.path ? 'away NOTNULL' : 'away NOTNULL OR missing').length > 0;
  if (!isPartOfRoot && !otherRootAt(db, root, to)) {
    const isKnown = holdsAnyOf(db, root, to);
    await indexer.rearrange([root.path], () => relocateRoot(db, root, to));
    return isKnown
      ? null
      : `“${basename(to)}” has none of the files of “${basename(root.path)}” as they were. Photos that are not found there by their pictures keep their work, and can be located again.`;
  }

  const { era } = db;
  const absent = photosWithin(db, from, 'NOT online OR missing OR away NOTNULL');
  if (absent.length === 0) throw new UserError(`Every photo of “${basename(from)}” is where it should be.`);
  const failure = await (await indexer.add([to])).scanned;
  if (failure) throw new UserError(failure);
  return indexer.rearrange([], async () => {
    if (db.era !== era) throw new Outdated();
    await mergeMatches(db, absent, {
      allows: (_, found) => isWithin(found.path, to),
      placeOf: ({ path }) => rebased(path, from, to),
    });
    const left = photosWithin(db, from, 'NOT online OR missing OR away NOTNULL').length;
    if (left >= absent.length)
      throw new UserError(`None of the absent photos of “${basename(from)}” is in ${to}.`);
    db.transaction(() => retire(db, root, to));
    const rest = left > 0 ? ` The other ${grouped(left)} keep their work.` : '';
    return `Found ${counted(absent.length - left, 'photo')} of “${basename(from)}” in “${basename(to)}”.${rest}`;
  });
}

/** An offline root goes once nothing is left on it but photos that were missing already, which follow the rest. */
function retire(db: Connection, { id }: Root, to: string): void {
  const isOffline = allRoots(db).some((root) => root.id === id && !root.online);
  if (!isOffline || db.value('SELECT 1 FROM photos WHERE root_id = ? AND NOT missing', id)) return;
  const heir = rootHolding(db, to)!;
  db.run(
    'UPDATE photos SET root_id = ?, folder_id = ?, missing = 1 WHERE root_id = ?',
    heir.id,
    folderIdWithin(db, to, heir),
    id,
  );
  dropEmptiedRoots(db, [id]);
}
