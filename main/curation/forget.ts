import type { Connection } from '../library/connection.ts';
import { folderPath } from '../library/folders.ts';
import { allRoots } from '../library/roots.ts';
import { IS_WITHIN, within } from '../paths.ts';
import { together, type Change } from './history.ts';
import { AMONG, deleteRows, setColumn } from './rows.ts';

/** Takes photos out of the library, with their places in albums. Their files are untouched, and their tracks stay. */
export function forgetPhotos(where: string, values: object = {}): Change {
  return (db) => {
    const json = db.value<string>(`SELECT json_group_array(id) FROM photos WHERE ${where}`, values);
    const referring = (table: string, column: string): number[] =>
      db.all<{ id: number }>(`SELECT id FROM ${table} WHERE ${column} ${AMONG}`, json).map(({ id }) => id);
    return together(
      setColumn('tracks', 'photo_id', referring('tracks', 'photo_id'), null),
      setColumn('albums', 'cover_id', referring('albums', 'cover_id'), null),
      deleteRows('members', `photo_id ${AMONG}`, json),
      deleteRows('details', `photo_id ${AMONG}`, json),
      deleteRows('photos', `id ${AMONG}`, json),
    )(db);
  };
}

/** Removes a root, or leaves out a folder inside one. */
export function forgetFolder(db: Connection, id: number): Change {
  const path = folderPath(db, id);
  const root = allRoots(db).find((each) => each.path === path);
  return together(
    forgetPhotos(`folder_id IN (SELECT id FROM folders WHERE ${IS_WITHIN})`, within(path)),
    root ? deleteRows('roots', 'id = ?', root.id) : setColumn('folders', 'excluded', [id], 1),
  );
}
