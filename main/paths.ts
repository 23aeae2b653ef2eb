import { normalize, sep } from 'node:path';

/** Whether a path is a folder itself or lies under it. Both must be absolute and normalised. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** For SQL: whether `path` is `:within` or lies under it. Bind it with `within`. */
export const IS_WITHIN = '(path = :within OR (path > :firstWithin AND path < :pastWithin))';

export function within(folder: string): Record<'within' | 'firstWithin' | 'pastWithin', string> {
  const stem = folder.endsWith(sep) ? folder.slice(0, -1) : folder;
  return {
    within: folder,
    firstWithin: stem + sep,
    pastWithin: stem + String.fromCharCode(sep.charCodeAt(0) + 1),
  };
}

/** `join` for a folder that is already normalised, at a fraction of the cost. */
export function inside(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Where a path within the folder `from` is once that folder is at `to`. Either may be a drive's root. */
export function rebased(path: string, from: string, to: string): string {
  return path === from ? to : inside(to, path.slice(inside(from, '').length));
}

/** An absolute path from any system, with this one's separators: `C:\Photos` is `C:/Photos`, and back again. */
export function respelt(path: string): string {
  if (sep === '\\') return normalize(path.replaceAll('/', '\\').replace(/^[a-z]:$/i, '$&\\'));
  // In a path of this system's own, a backslash is part of a name.
  return path.startsWith('/') ? path : path.replaceAll('\\', '/').replace(/(?<=.)\/$/, '');
}
