import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { IS_WITHIN, isWithin, rebased, within } from '../paths.ts';
import type { Connection } from './connection.ts';
import { folderId, foldersWithin } from './folders.ts';

/** A folder or a single file that the user gave. No root lies within another. */
export interface Root {
  id: number;
  path: string;
  kind: 'folder' | 'file';
  online: 0 | 1;
}

export function allRoots(db: Connection): Root[] {
  return db.all('SELECT id, path, kind, online FROM roots ORDER BY id');
}

export function rootHolding(db: Connection, path: string): Root | undefined {
  return allRoots(db).find((root) => isWithin(path, root.path));
}

/** The root that holds a path, made if there is none. A new root takes over any that lie within it. */
export function addRoot(db: Connection, path: string, kind: Root['kind']): Root {
  return db.transaction(() => {
    db.run('UPDATE folders SET excluded = 0 WHERE path = ?', path);
    const known = rootHolding(db, path);
    if (known) return known;

    const inner = allRoots(db).filter((root) => isWithin(root.path, path));
    const id = db.value<number>('INSERT INTO roots (path, kind) VALUES (?, ?) RETURNING id', path, kind);
    if (kind === 'folder') folderId(db, path);
    for (const root of inner) {
      for (let above = dirname(root.path); isWithin(above, path) && above !== path; above = dirname(above))
        folderId(db, above);
      if (!root.online || !existsSync(root.kind === 'file' ? dirname(root.path) : root.path))
        noteUnplugged(db, root);
      db.run('UPDATE photos SET root_id = ? WHERE root_id = ?', id, root.id);
      db.run('DELETE FROM roots WHERE id = ?', root.id);
    }
    return { id, path, kind, online: 1 };
  });
}

/** Inside a wider root that is online, its photos would otherwise seem deleted. */
function noteUnplugged(db: Connection, { id }: Root): void {
  db.run('UPDATE folders SET mounted = 1 WHERE id IN (SELECT folder_id FROM photos WHERE root_id = ?)', id);
  db.run("UPDATE photos SET away = 'unplugged' WHERE root_id = ? AND NOT missing", id);
}

export function setOnline(db: Connection, root: Root, online: boolean): void {
  db.run('UPDATE roots SET online = :online WHERE id = :id AND online != :online', {
    online: Number(online),
    id: root.id,
  });
}

/** An offline root whose photos have all turned up elsewhere was moved, and is no more. */
export function dropEmptiedRoots(db: Connection, ids: Iterable<number>): void {
  for (const id of ids)
    db.run('DELETE FROM roots WHERE id = :id AND NOT EXISTS (SELECT 1 FROM photos WHERE root_id = :id)', {
      id,
    });
}

/** Another root that lies within a path, or holds it. */
export function otherRootAt(db: Connection, root: Root, path: string): Root | undefined {
  return allRoots(db).find(
    (each) => each.id !== root.id && (isWithin(path, each.path) || isWithin(each.path, path)),
  );
}

/** Points a root at its new place. Its photos and folders keep their ids. */
export function relocateRoot(db: Connection, root: Root, path: string): void {
  const other = otherRootAt(db, root, path);
  if (other)
    throw new UserError(`${other.path} is already in the library. Remove it first, or choose another place.`);
  db.transaction(() => {
    db.run(
      `DELETE FROM folders WHERE ${IS_WITHIN} AND NOT EXISTS (SELECT 1 FROM photos WHERE folder_id = folders.id)`,
      within(path),
    );
    for (const folder of foldersWithin(db, root.path))
      db.run('UPDATE folders SET path = ? WHERE path = ?', rebased(folder, root.path, path), folder);
    db.run('DELETE FROM problems WHERE root_id = ?', root.id);
    db.run('UPDATE roots SET path = ?, online = 1 WHERE id = ?', path, root.id);
    folderId(db, path);
  });
}
