import type { Connection } from '../library/connection.ts';
import { folderPath } from '../library/folders.ts';
import { currentIds } from '../library/merge.ts';
import { HOLDS_WORK } from '../library/photos.ts';
import { addRoot, allRoots, rootHolding, type Root } from '../library/roots.ts';
import { isListed } from '../library/videos.ts';
import { IS_WITHIN, within } from '../paths.ts';
import { together, unless, type Change } from './history.ts';
import { AMONG, deleteRows, setColumn } from './rows.ts';

const IN_FOLDER = `folder_id IN (SELECT id FROM folders WHERE ${IS_WITHIN})`;

function idsOf(db: Connection, sql: string, ...values: unknown[]): number[] {
  return JSON.parse(db.value(`SELECT json_group_array(id) FROM ${sql}`, ...values)) as number[];
}

/** How many photos of a folder, or else how many missing ones, have something of the user's on them. */
export function photosWithWork(db: Connection, folder?: number, withVideos = false): number {
  return db.value(
    `SELECT count(*) FROM photos WHERE ${folder === undefined ? 'missing' : IN_FOLDER} AND ${isListed(withVideos)} AND ${HOLDS_WORK}`,
    folder === undefined ? {} : within(folderPath(db, folder)),
  );
}

/** Takes photos out of the library, with their places in albums. Their files are untouched, and their tracks stay. */
export function forgetPhotos(where: string, values: object = {}): Change {
  return (db) => {
    const json = JSON.stringify(idsOf(db, `photos WHERE ${where}`, values));
    return together(
      setColumn('tracks', 'photo_id', idsOf(db, `tracks WHERE photo_id ${AMONG}`, json), null),
      setColumn('albums', 'cover_id', idsOf(db, `albums WHERE cover_id ${AMONG}`, json), null),
      deleteRows('members', `photo_id ${AMONG}`, json),
      deleteRows('details', `photo_id ${AMONG}`, json),
      deleteRows('positions', `photo_id ${AMONG}`, json),
      deleteRows('photos', `id ${AMONG}`, json),
    )(db);
  };
}

/** Tracks are made outside the history, so a redo must see that it takes no photo from a new one. */
function sparingNewTracks(
  db: Connection,
  where: (db: Connection) => [sql: string, values: object],
  change: Change,
): Change {
  const newest = db.value<number>('SELECT coalesce(max(id), 0) FROM tracks');
  return unless((later) => {
    const [sql, values] = where(later);
    const isTaking = later.value(
      `SELECT 1 FROM tracks WHERE id > :newest AND deleted_ms ISNULL AND photo_id IN (SELECT id FROM photos WHERE ${sql})`,
      { ...values, newest },
    );
    return isTaking === 1 && 'a track has since been made for one of its photos';
  }, change);
}

/** A redo clears the same photos, and of those only the ones that are still missing. */
export function forgetMissing(only?: readonly number[]): Change {
  return (db) => {
    const ids = only ?? idsOf(db, 'photos WHERE missing');
    const where = (now: Connection): [string, object] => [
      'missing AND id IN (SELECT value FROM json_each(:ids))',
      { ids: JSON.stringify(currentIds(now, ids)) },
    ];
    const back = forgetPhotos(...where(db))(db);
    return (later) => {
      back(later);
      const areAllBack = (now: Connection): boolean =>
        ids.length > 0 && idsOf(now, `photos WHERE ${where(now)[0]}`, where(now)[1]).length === 0;
      return unless(
        (now) => areAllBack(now) && 'its photos are no longer missing',
        sparingNewTracks(later, where, forgetMissing(ids)),
      );
    };
  };
}

/** The root comes back as it was, unless its folder has been added again, by itself or within another. */
function dropRoot({ id, path }: Root): Change {
  return (db) => {
    const was = db.one<object>('SELECT online, mark FROM roots WHERE id = ?', id);
    db.run('DELETE FROM roots WHERE id = ?', id);
    return (later) => {
      if (!rootHolding(later, path))
        later.run('UPDATE roots SET online = :online, mark = :mark WHERE id = :id', {
          ...was,
          id: addRoot(later, path, 'folder').id,
        });
      return together();
    };
  };
}

/** Removes a root, or leaves out a folder inside one. */
export function forgetFolder(_db: Connection, id: number): Change {
  const where = (db: Connection): [string, object] => [IN_FOLDER, within(folderPath(db, id))];
  const forget: Change = (db) => {
    const root = allRoots(db).find(({ path }) => path === folderPath(db, id));
    const back = together(
      forgetPhotos(...where(db)),
      root ? dropRoot(root) : setColumn('folders', 'excluded', [id], 1),
    )(db);
    return (later) => {
      back(later);
      // What the folder holds may differ by then, so a redo looks afresh.
      return sparingNewTracks(later, where, forget);
    };
  };
  return forget;
}

/** Undoing it takes out the photos that have come in since, unless they hold work. */
export function includeFolder(id: number): Change {
  return (db) => {
    if (db.run('UPDATE folders SET excluded = 0 WHERE id = ? AND excluded', id) === 0) return together();
    return unless(
      (later) => photosWithWork(later, id) > 0 && 'its photos now hold work of yours',
      forgetFolder(db, id),
    );
  };
}
