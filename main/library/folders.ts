import { dirname } from 'node:path';
import { keyOf } from '../../shared/api/view.ts';
import { UserError } from '../../shared/errors.ts';
import { IS_WITHIN, within } from '../paths.ts';
import type { Connection } from './connection.ts';
import type { Root } from './roots.ts';

/** The id of a folder on the disk, given to it when first asked for. */
export function folderId(db: Connection, path: string): number {
  return (
    db.value<number | undefined>('SELECT id FROM folders WHERE path = ?', path) ??
    db.value<number>('INSERT INTO folders (path) VALUES (?) RETURNING id', path)
  );
}

export function folderPath(db: Connection, id: number): string {
  const path = db.value<string | undefined>('SELECT path FROM folders WHERE id = ?', id);
  if (path === undefined) throw new UserError('That folder is no longer in the library.');
  return path;
}

export function excludedFolders(db: Connection): string[] {
  return db.all<{ path: string }>('SELECT path FROM folders WHERE excluded').map(({ path }) => path);
}

/** Those on another disk than their root. */
export function mountedFolders(db: Connection): string[] {
  return db.all<{ path: string }>('SELECT path FROM folders WHERE mounted').map(({ path }) => path);
}

export function setMounted(db: Connection, root: Root, path: string, isMounted: boolean): void {
  db.run('UPDATE folders SET mounted = ? WHERE id = ?', Number(isMounted), folderIdWithin(db, path, root));
}

/** Gives ids to a folder and to those between it and its root, so that the tree has no gaps. */
export function folderIdWithin(db: Connection, path: string, root: Root): number {
  const known = db.value<number | undefined>('SELECT id FROM folders WHERE path = ?', path);
  if (known !== undefined) return known;
  const above = dirname(path);
  if (root.kind === 'folder' && path !== root.path && above !== path) folderIdWithin(db, above, root);
  return folderId(db, path);
}

export function foldersWithin(db: Connection, path: string): string[] {
  return db
    .all<{ path: string }>(`SELECT path FROM folders WHERE ${IS_WITHIN}`, within(path))
    .map((row) => row.path);
}

/** A renamed folder takes its custom order with it. */
export function moveFolderOrder(db: Connection, from: number, to: number): void {
  db.run(
    'UPDATE OR IGNORE albums SET scope = ? WHERE scope = ?',
    keyOf({ kind: 'folder', id: to }),
    keyOf({ kind: 'folder', id: from }),
  );
}
