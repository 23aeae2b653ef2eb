import { basename, dirname } from 'node:path';
import type { Folder } from '../../shared/api/library.ts';
import { sum } from '../../shared/arithmetic.ts';
import { isWithin } from '../paths.ts';
import type { Connection } from './connection.ts';
import { allRoots } from './roots.ts';
import { isListed } from './videos.ts';

/** Each root folder with the folders inside it that hold photos or are left out. */
export function folderTree(db: Connection, withVideos = false): Folder[] {
  const rows = db.all<{ id: number; path: string; excluded: 0 | 1; photos: number }>(
    `SELECT id, path, excluded, (SELECT count(*) FROM photos WHERE folder_id = folders.id AND hidden = 0 AND ${isListed(withVideos)}) AS photos FROM folders ORDER BY length(path) DESC`,
  );
  const roots = allRoots(db).filter(({ kind }) => kind === 'folder');
  const away = new Set(
    db
      .all<{ id: number }>('SELECT DISTINCT folder_id AS id FROM photos WHERE away NOTNULL')
      .map(({ id }) => id),
  );
  const { compare } = new Intl.Collator('en', { numeric: true });
  const children = new Map<string, Folder[]>();
  const tree: Folder[] = [];
  // The deepest come first, so a folder's children are ready when it is reached.
  for (const { id, path, excluded, photos: own } of rows) {
    const root = roots.find((each) => isWithin(path, each.path));
    if (!root) continue;
    const folders = (children.get(path) ?? []).sort((a, b) => compare(a.name, b.name));
    const photos = own + sum(folders.map((each) => each.photos));
    const folder = {
      id,
      name: basename(path) || path,
      path,
      photos,
      online: root.online === 1,
      hasAway: away.has(id) || folders.some((each) => each.hasAway) || undefined,
      excluded: excluded === 1,
      folders,
    };
    if (path === root.path) tree.push(folder);
    else if (photos > 0 || excluded || folders.length > 0)
      (children.get(dirname(path)) ?? children.set(dirname(path), []).get(dirname(path))!).push(folder);
  }
  return tree.sort((a, b) => compare(a.name, b.name));
}
