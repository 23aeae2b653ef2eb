// A Live Photo is two files. Its clip stays a row of the library, so that it is followed through moves, and is marked as the photo's.
import { withoutSuffix } from '../../shared/file-names.ts';
import type { Seconds } from '../../shared/units.ts';
import type { Connection } from '../library/connection.ts';
import { findOriginal, HOLDS_WORK, newestPhotoId } from '../library/photos.ts';
import { VIDEO_ROWS } from '../library/videos.ts';
import type { ScanContext } from './reading-queue.ts';

interface Half {
  id: number;
  name: string;
  folderId: number;
  pairKey: string | null;
}

/** A longer clip is no Live Photo's, whatever its name. */
const LONGEST: Seconds = 5;
/** While an import runs, only so many of its latest files are tried. */
const LATEST = 1000;
const HALF = 'id, name, folder_id AS folderId, pair_key AS pairKey';

/** A clip that the user has worked on stays one. */
function loneClips(db: Connection, afterId = 0): (Half & { duration: Seconds })[] {
  return db.all(
    `SELECT ${HALF}, video ->> 'duration' AS duration FROM ${VIDEO_ROWS} AND still ISNULL AND missing = 0 AND id > ?
     AND (pair_key > '' OR video ->> 'duration' <= ${LONGEST}) AND NOT ${HOLDS_WORK}`,
    afterId,
  );
}

/** Apple's Photos and the programs that download from iCloud add to the clip's name. */
function namesakeOf(db: Connection, clip: Half & { duration: Seconds }): number | undefined {
  const stem = withoutSuffix(clip.name).replace(/_HEVC$|(?<=^[\dA-F-]{36})_3$/, '');
  return db
    .all<Half>(
      `SELECT ${HALF} FROM photos WHERE NOT missing AND folder_id = :folderId AND name > :stem || '.' AND name < :stem || '/' AND video ISNULL`,
      { ...clip, stem },
    )
    .find(
      ({ name, pairKey }) =>
        withoutSuffix(name) === stem &&
        (pairKey && clip.pairKey ? pairKey === clip.pairKey : clip.duration <= LONGEST),
    )?.id;
}

/** Of several copies, the one in its own folder. */
function sharerOf(db: Connection, clip: Half): number | undefined {
  return db.value(
    `SELECT id FROM photos WHERE pair_key > '' AND pair_key = :pairKey AND video ISNULL AND NOT missing ORDER BY folder_id != :folderId, id`,
    clip,
  );
}

function pair(db: Connection, clip: Half, still: number | undefined): void {
  if (still !== undefined) db.run('UPDATE photos SET still = ? WHERE id = ?', still, clip.id);
}

/** So that the clips of an import do not show as videos until it ends. */
export function pairNewcomers(db: Connection): void {
  for (const clip of loneClips(db, newestPhotoId(db) - LATEST)) pair(db, clip, namesakeOf(db, clip));
}

/** An older library did not keep the identifiers of its photos. Those that were taken with a lone clip are looked at again. */
async function readOldKeys({ db, decoders, signal }: ScanContext, clip: Half): Promise<void> {
  const near = db.all<{ id: number }>(
    `SELECT photos.id FROM (SELECT taken_at AS shot FROM photos WHERE id = ?) CROSS JOIN photos INDEXED BY photos_by_time
     WHERE taken_at BETWEEN strftime('%FT%T', shot, '-${LONGEST} seconds') AND strftime('%FT%T', shot, '+${LONGEST} seconds')
     AND pair_key ISNULL LIMIT 20`,
    clip.id,
  );
  for (const { id } of near) {
    const photo = findOriginal(db, id);
    if (photo?.status !== 'ok') continue;
    const key = await decoders.run('pairKey', photo.path, {}, { signal }).catch(() => null);
    db.run('UPDATE photos SET pair_key = ? WHERE id = ? AND pair_key ISNULL', key, id);
  }
}

/** Pairs by Apple's content identifier, or else by name. A clip whose photo has gone is a video again. */
export async function pairLivePhotos(context: ScanContext): Promise<void> {
  const { db, signal } = context;
  const isOrphan = `still NOTNULL AND missing = 0
    AND NOT EXISTS (SELECT 1 FROM photos AS photo WHERE photo.id = photos.still AND NOT photo.missing)`;
  const orphans = db.all<Half>(`SELECT id FROM ${VIDEO_ROWS} AND ${isOrphan}`);
  if (orphans.length > 0)
    db.transaction(() =>
      orphans.forEach(({ id }) => db.run('UPDATE photos SET still = NULL WHERE id = ?', id)),
    );

  const pairs: [Half, number][] = [];
  for (const clip of loneClips(db)) {
    if (signal.aborted) break;
    if (clip.pairKey && sharerOf(db, clip) === undefined) await readOldKeys(context, clip);
    const still = namesakeOf(db, clip) ?? sharerOf(db, clip);
    if (still !== undefined) pairs.push([clip, still]);
  }
  if (pairs.length > 0) db.transaction(() => pairs.forEach(([clip, still]) => pair(db, clip, still)));
}
