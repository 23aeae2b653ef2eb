// Scans run side by side, so what one has seen is held against the library and the disk again before it is acted on.
import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Connection } from '../library/connection.ts';
import { WITH_PLACE, type FileState } from '../library/photos.ts';
import { inside } from '../paths.ts';
import { stemOf } from './names.ts';

export interface Standing {
  id: number;
  path: string;
  rootId: number;
  folderId: number;
  size: number;
  modifiedMs: number;
  missing: 0 | 1;
  away: string | null;
}

export function standingOf(db: Connection, id: number): Standing | undefined {
  const row = db.one<Standing & { name: string }>(
    `SELECT photos.id, folders.path, name, root_id AS rootId, folder_id AS folderId, size, modified_ms AS modifiedMs, missing, away
     FROM ${WITH_PLACE} WHERE photos.id = ?`,
    id,
  );
  return row && { ...row, path: inside(row.path, row.name) };
}

/** Whether its file is as the library has it. */
export function isThere(photo: Standing): boolean {
  return !photo.missing && isAsSeen(photo);
}

export function isAsSeen({ path, size, modifiedMs }: Omit<FileState, 'inode'>): boolean {
  try {
    const found = statSync(path);
    return found.size === size && Math.floor(found.mtimeMs) === modifiedMs;
  } catch {
    return false;
  }
}

/** The same place, but for the suffix. */
export function isBeside(a: string, b: string): boolean {
  return dirname(a) === dirname(b) && stemOf(basename(a)) === stemOf(basename(b));
}
