// The disk tier of the picture cache.
import { setImmediate } from 'node:timers/promises';
import type { PictureSize } from '../../shared/api/pictures.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import type { Connection } from './connection.ts';

const LARGE_LIFE_MS = 14 * 86_400_000;
const BATCH = 500;

/** A thumbnail is the only picture there is of a photo whose file is out of reach. */
const MAY_GO = `(size != 'tile' OR fingerprint NOT IN (
  SELECT fingerprint FROM photos WHERE missing OR away NOTNULL OR root_id IN (SELECT id FROM roots WHERE NOT online)))`;

export function storePicture(
  db: Connection,
  fingerprint: Fingerprint,
  size: PictureSize,
  jpeg: Uint8Array,
): void {
  const id = db.value<number>(
    `INSERT INTO cache.pictures (fingerprint, size, bytes, used_ms) VALUES (?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET bytes = excluded.bytes, used_ms = excluded.used_ms RETURNING id`,
    fingerprint,
    size,
    jpeg.length,
    Date.now(),
  );
  db.run('REPLACE INTO cache.jpegs VALUES (?, ?)', id, jpeg);
}

export function storedPicture(
  db: Connection,
  fingerprint: Fingerprint,
  size: PictureSize,
): Buffer | undefined {
  return db.value(
    'SELECT jpeg FROM cache.pictures JOIN cache.jpegs USING (id) WHERE fingerprint = ? AND size = ?',
    fingerprint,
    size,
  );
}

export function hasPicture(db: Connection, fingerprint: Fingerprint, size: PictureSize): boolean {
  return db.value('SELECT 1 FROM cache.pictures WHERE fingerprint = ? AND size = ?', fingerprint, size) === 1;
}

export function noteUse(db: Connection, fingerprint: Fingerprint, size: PictureSize, ms: number): void {
  db.run('UPDATE cache.pictures SET used_ms = ? WHERE fingerprint = ? AND size = ?', ms, fingerprint, size);
}

export function storedBytes(db: Connection): number {
  return db.value('SELECT total(bytes) FROM cache.pictures');
}

/** Drops large pictures that have expired, then the least recently used of any size until the rest fit. */
export async function evict(db: Connection, limit: number, signal?: AbortSignal): Promise<void> {
  db.run("DELETE FROM cache.pictures WHERE used_ms < ? AND size != 'tile'", Date.now() - LARGE_LIFE_MS);
  let excess = storedBytes(db) - limit;
  if (excess <= 0) return;
  const oldest = JSON.parse(
    db.value(
      `SELECT json_group_array(json_array(id, bytes)) FROM (SELECT id, bytes FROM cache.pictures WHERE ${MAY_GO} ORDER BY used_ms, id)`,
    ),
  ) as [id: number, bytes: number][];
  for (let at = 0; at < oldest.length && excess > 0 && !signal?.aborted; at += BATCH) {
    db.transaction(() => {
      for (const [id, bytes] of oldest.slice(at, at + BATCH)) {
        if (excess > 0) excess -= bytes * db.run('DELETE FROM cache.pictures WHERE id = ?', id);
      }
      // Gives the space back to the disk.
      db.script('PRAGMA cache.incremental_vacuum');
    });
    await setImmediate();
  }
}
