import type { Album } from '../../shared/api/library.ts';
import { keyOf, type Scope, type Search } from '../../shared/api/view.ts';
import { UserError } from '../../shared/errors.ts';
import type { Connection } from '../library/connection.ts';
import { filterOf } from '../library/filters.ts';
import { isListed, unlistedRows } from '../library/videos.ts';
import { together, type Change } from './history.ts';
import { deleteRows, setColumn } from './rows.ts';

export function listAlbums(db: Connection, withVideos = false): Album[] {
  const rows = db.all<{ id: number; name: string; search: string | null; coverId: number | null }>(
    'SELECT id, name, search, cover_id AS coverId FROM albums WHERE scope ISNULL ORDER BY position',
  );
  return rows.map(({ id, name, search, coverId }) => {
    const { where, values } = filterOf(db, { kind: 'album', id, withVideos });
    const isShown = `NOT hidden AND ${isListed(withVideos)}`;
    const members = `members CROSS JOIN photos ON id = photo_id WHERE album_id = :id AND ${isShown}`;
    const unshown = `SELECT id FROM photos WHERE hidden = 1 UNION SELECT id FROM ${unlistedRows(withVideos)}`;
    const { photos, first } = db.one<{ photos: number; first: number | null }>(
      search
        ? `SELECT count(*) AS photos, max(id) AS first FROM photos WHERE ${where}`
        : `SELECT (SELECT count(*) FROM members WHERE album_id = :id) - (SELECT count(*) FROM (${unshown}) CROSS JOIN members ON photo_id = id WHERE album_id = :id) AS photos,
           (SELECT id FROM ${members} ORDER BY position LIMIT 1) AS first`,
      { ...values, id },
    )!;
    const cover = db.one<Album['cover']>(
      `SELECT id, fingerprint FROM photos WHERE id IN (:coverId, :first) AND ${isShown} ORDER BY id IS :coverId DESC`,
      { coverId, first },
    );
    return { id, name, photos, cover: cover ?? null, search: search ? (JSON.parse(search) as Search) : null };
  });
}

export function albumName(db: Connection, id: number): string {
  const name = db.value<string | undefined>('SELECT name FROM albums WHERE id = ?', id);
  if (name === undefined) throw new UserError('That album is no longer in the library.');
  return name;
}

export function nextId(db: Connection, table: 'albums' | 'tracks'): number {
  return (db.value<number | undefined>('SELECT seq FROM sqlite_sequence WHERE name = ?', table) ?? 0) + 1;
}

export function createAlbum(
  id: number,
  { name = '', search, scope }: { name?: string; search?: Search; scope?: Scope },
): Change {
  return (db) => {
    db.run(
      'INSERT INTO albums (id, name, position, search, scope) VALUES (?, ?, (SELECT coalesce(max(position), 0) + 1 FROM albums), ?, ?)',
      id,
      name,
      search ? JSON.stringify(search) : null,
      scope ? keyOf(scope) : null,
    );
    return deleteAlbum(id);
  };
}

export function deleteAlbum(id: number): Change {
  return together(deleteRows('members', 'album_id = ?', id), deleteRows('albums', 'id = ?', id));
}

/** Puts an album before another, or last. */
export function moveAlbum(id: number, before: number | null): Change {
  return (db) => {
    const ids = db
      .all<{ id: number }>('SELECT id FROM albums WHERE scope ISNULL AND id != ? ORDER BY position', id)
      .map((row) => row.id);
    const at = ids.indexOf(before ?? -1);
    return together(
      ...ids
        .toSpliced(at < 0 ? ids.length : at, 0, id)
        .map((each, position) => setColumn('albums', 'position', [each], position)),
    )(db);
  };
}
