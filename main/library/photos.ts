import { ALGORITHM_VERSION } from '../../shared/deconstruct/deconstruct.ts';
import type { Fingerprint } from '../images/fingerprint.ts';
import type { Connection } from './connection.ts';

/** A file as the walk found it. Its size and time tell whether it has changed. */
export interface FileState {
  path: string;
  size: number;
  modifiedMs: number;
}

export interface KnownPhoto {
  id: number;
  size: number;
  modifiedMs: number;
  missing: 0 | 1;
  /** Whether the cache has its results, from today's algorithm. */
  cached: 0 | 1;
}

export interface PhotoRecord extends FileState {
  folderId: number;
  fingerprint: Fingerprint;
  width: number;
  height: number;
  colour: string;
  takenAt: string;
  damaged: boolean;
}

export function photoAt(db: Connection, path: string): KnownPhoto | undefined {
  return db.one(
    `SELECT id, size, modified_ms AS modifiedMs, missing,
       EXISTS (SELECT 1 FROM cache.results WHERE fingerprint = photos.fingerprint AND version = ?) AS cached
     FROM photos WHERE path = ?`,
    ALGORITHM_VERSION,
    path,
  );
}

/** A photo at a known path keeps its id. */
export function savePhoto(db: Connection, photo: PhotoRecord): void {
  db.run(
    `INSERT INTO photos (folder_id, path, size, modified_ms, fingerprint, width, height, colour, taken_at, damaged, added_ms)
     VALUES (:folderId, :path, :size, :modifiedMs, :fingerprint, :width, :height, :colour, :takenAt, :damaged, :now)
     ON CONFLICT (path) DO UPDATE SET
       (size, modified_ms, fingerprint, width, height, colour, taken_at, damaged, missing) =
       (:size, :modifiedMs, :fingerprint, :width, :height, :colour, :takenAt, :damaged, 0)`,
    { ...photo, damaged: Number(photo.damaged), now: Date.now() },
  );
}

export function newestPhotoId(db: Connection): number {
  return db.value('SELECT coalesce(max(id), 0) FROM photos');
}

export function hasPhotoOfSize(db: Connection, size: number, upToId: number): boolean {
  return db.value('SELECT 1 FROM photos WHERE size = ? AND id <= ?', size, upToId) === 1;
}

export function eachPhotoOfRoot(
  db: Connection,
  folderId: number,
  upToId: number,
): IterableIterator<{ id: number; path: string }> {
  return db.each('SELECT id, path FROM photos WHERE folder_id = ? AND id <= ?', folderId, upToId);
}

export function setMissing(db: Connection, id: number, missing: boolean): void {
  db.run('UPDATE photos SET missing = ? WHERE id = ?', Number(missing), id);
}

export function missingPhotos(
  db: Connection,
): { id: number; path: string; size: number; fingerprint: Fingerprint }[] {
  return db.all('SELECT id, path, size, fingerprint FROM photos WHERE missing');
}

export function movePhoto(
  db: Connection,
  id: number,
  folderId: number,
  { path, modifiedMs }: FileState,
): void {
  db.run(
    'UPDATE OR IGNORE photos SET folder_id = ?, path = ?, modified_ms = ?, missing = 0 WHERE id = ?',
    folderId,
    path,
    modifiedMs,
    id,
  );
}
