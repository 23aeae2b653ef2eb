// Finds cards that have been swapped at a mount point inside a root. `findChanges` does that for the roots themselves.
import { setSwapped } from '../library/away.ts';
import type { Connection } from '../library/connection.ts';
import { allRoots } from '../library/roots.ts';
import { IS_WITHIN, within } from '../paths.ts';
import { Drives } from './drives.ts';
import { isThere, standingOf } from './standing.ts';
import { holdsFile } from './walk.ts';

/**
 * `suspects` are photos whose files have gone or changed. Where such a drive holds files, and none that it had,
 * its photos are marked as swapped. Returns them, drive by drive.
 */
export async function markSwappedMounts(
  db: Connection,
  suspects: readonly number[],
  upToId: number,
): Promise<number[][]> {
  if (suspects.length === 0) return [];
  const [drives, roots] = [new Drives(db), allRoots(db)];
  const folders = db.all<{ path: string; rootId: number }>(
    `SELECT DISTINCT path, root_id AS rootId FROM photos CROSS JOIN folders ON folders.id = folder_id
     WHERE photos.id IN (SELECT value FROM json_each(?)) AND mounted AND NOT missing`,
    JSON.stringify(suspects),
  );
  const mounts = new Set(
    folders.flatMap(
      ({ path, rootId }) =>
        drives.mountAbove(
          roots.find(({ id }) => id === rootId)!,
          path,
        ) ?? [],
    ),
  );
  const swapped: number[][] = [];
  for (const mount of mounts) {
    const ids = db
      .all<{ id: number }>(
        `SELECT id FROM photos WHERE folder_id IN (SELECT id FROM folders WHERE ${IS_WITHIN}) AND NOT missing AND id <= :upToId`,
        { ...within(mount), upToId },
      )
      .map(({ id }) => id);
    if (!ids.some((id) => isThere(standingOf(db, id)!)) && (await holdsFile(mount)))
      swapped.push(setSwapped(db, ids));
  }
  return swapped;
}
