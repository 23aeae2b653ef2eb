import { basename } from 'node:path';
import type { Folder } from '../../shared/api/library.ts';
import { isWithin } from '../paths.ts';
import type { Connection } from './connection.ts';

/** A folder or a single file that the user gave. No root lies within another. */
export interface Root {
  id: number;
  path: string;
  kind: 'folder' | 'file';
}

export function allRoots(db: Connection): Root[] {
  return db.all('SELECT id, path, kind FROM folders ORDER BY id');
}

export function rootHolding(db: Connection, path: string): Root | undefined {
  return allRoots(db).find((root) => isWithin(path, root.path));
}

/** The root that holds a path, made if there is none. A new root takes over any that lie within it. */
export function addRoot(db: Connection, path: string, kind: Root['kind']): Root {
  return db.transaction(() => {
    const known = rootHolding(db, path);
    if (known) return known;
    const inner = allRoots(db).filter((root) => isWithin(root.path, path));
    const id = db.value<number>('INSERT INTO folders (path, kind) VALUES (?, ?) RETURNING id', path, kind);
    for (const root of inner) {
      db.run('UPDATE photos SET folder_id = ? WHERE folder_id = ?', id, root.id);
      db.run('UPDATE problems SET folder_id = ? WHERE folder_id = ?', id, root.id);
      db.run('DELETE FROM folders WHERE id = ?', root.id);
    }
    return { id, path, kind };
  });
}

export function setOnline(db: Connection, root: Root, online: boolean): void {
  db.run('UPDATE folders SET online = ? WHERE id = ?', Number(online), root.id);
}

export function listFolders(db: Connection): Folder[] {
  const rows = db.all<{ id: number; path: string; online: number; photos: number }>(
    `SELECT id, path, online, (SELECT count(*) FROM photos WHERE folder_id = folders.id) AS photos
     FROM folders WHERE kind = 'folder' ORDER BY id`,
  );
  return rows.map((row) => ({ ...row, name: basename(row.path) || row.path, online: row.online === 1 }));
}
