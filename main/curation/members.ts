import type { RequestBody } from '../../shared/api/requests.ts';
import type { Connection } from '../library/connection.ts';
import type { Lister } from '../library/lister.ts';
import { currentIds } from '../library/merge.ts';
import { orderAlbumOf } from '../library/views.ts';
import { createAlbum, nextId } from './albums.ts';
import { together, type Change } from './history.ts';
import { AMONG, deleteRows } from './rows.ts';

/** Positions nearer than this are spread out again, long before they would run out of digits. */
const LEAST_GAP = 1e-7;

export function removeMembers(album: number, ids: readonly number[]): Change {
  return (db) => {
    const back = deleteRows(
      'members',
      `+album_id = ? AND photo_id ${AMONG}`,
      album,
      JSON.stringify(currentIds(db, ids)),
    )(db);
    return (later) => {
      back(later);
      return removeMembers(album, ids);
    };
  };
}

/** Gives photos that are not yet members evenly spaced positions after `start`. */
function insert(album: number, ids: readonly number[], start: number, step: number): Change {
  return (db) => {
    const added = db.value<string>(
      `SELECT json_group_array(value) FROM json_each(?)
       WHERE EXISTS (SELECT 1 FROM photos WHERE id = value) AND NOT EXISTS (SELECT 1 FROM members WHERE photo_id = value AND album_id = ?)`,
      JSON.stringify(currentIds(db, ids)),
      album,
    );
    db.run(
      'INSERT INTO members SELECT ?, value, ? + (key + 1) * ? FROM json_each(?)',
      album,
      start,
      step,
      added,
    );
    return removeMembers(album, JSON.parse(added) as number[]);
  };
}

/** At the end, in the order given. Those that are members already stay where they are. */
export function addMembers(album: number, ids: readonly number[]): Change {
  return (db) =>
    insert(
      album,
      ids,
      db.value('SELECT coalesce(max(position), 0) FROM members WHERE album_id = ?', album),
      1,
    )(db);
}

/** Puts photos before another, or last. Only their own rows are written. */
function moveMembers(album: number, ids: readonly number[], before: number | null): Change {
  const place: Change = (db) => {
    const next = db.value<number | undefined>(
      'SELECT position FROM members WHERE album_id = ? AND photo_id = ?',
      album,
      before,
    );
    if (next === undefined) return addMembers(album, ids)(db);
    const previous =
      db.value<number | null>(
        'SELECT max(position) FROM members WHERE album_id = ? AND position < ?',
        album,
        next,
      ) ?? next - ids.length - 1;
    const step = (next - previous) / (ids.length + 1);
    if (step >= LEAST_GAP) return insert(album, ids, previous, step)(db);
    const all = db
      .all<{ id: number }>('SELECT photo_id AS id FROM members WHERE album_id = ? ORDER BY position', album)
      .map(({ id }) => id);
    return together(
      removeMembers(album, all),
      addMembers(
        album,
        all.flatMap((id) => (id === before ? [...ids, id] : [id])),
      ),
    )(db);
  };
  return together(removeMembers(album, ids), place);
}

/** Moves photos within a view. The first move freezes the order that the view has, and later ones give newcomers their place. */
export function reorder(
  db: Connection,
  lister: Lister,
  { scope, sort, reversed, ids, before, withVideos }: RequestBody<'reorder'>,
): Change {
  const known = orderAlbumOf(db, scope);
  const album = known ?? nextId(db, 'albums');
  const listing = lister.list({ ...scope, withVideos }, known === undefined ? sort : 'custom');
  const shown = (reversed && known === undefined ? listing.reversed() : listing).ids;
  const isPlaced = (id: number): boolean =>
    db.value('SELECT 1 FROM members WHERE photo_id = ? AND album_id = ?', id, album) === 1;
  const newcomers = known === undefined ? shown : shown.subarray(shown.findLastIndex(isPlaced) + 1);
  return together(
    ...(known === undefined ? [createAlbum(album, { scope })] : []),
    addMembers(album, [...newcomers]),
    moveMembers(album, ids, before),
  );
}
