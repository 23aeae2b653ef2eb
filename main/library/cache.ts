import { ALGORITHM_VERSION, type Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import type { Fingerprint } from '../images/fingerprint.ts';
import type { Connection } from './connection.ts';

/** All of it can be made again from the originals. */
export const CACHE_SCHEMA = `
  CREATE TABLE IF NOT EXISTS thumbnails (fingerprint TEXT PRIMARY KEY, jpeg BLOB NOT NULL) STRICT;
  CREATE TABLE IF NOT EXISTS results (fingerprint TEXT PRIMARY KEY, version INTEGER NOT NULL, features BLOB NOT NULL) STRICT;
  CREATE INDEX IF NOT EXISTS results_by_version ON results (fingerprint, version);
`;

export interface CacheEntry {
  fingerprint: Fingerprint;
  thumbnail: Uint8Array;
  packedFeatures: Uint8Array;
}

export function storeInCache(db: Connection, { fingerprint, thumbnail, packedFeatures }: CacheEntry): void {
  db.run('REPLACE INTO cache.thumbnails VALUES (?, ?)', fingerprint, thumbnail);
  db.run('REPLACE INTO cache.results VALUES (?, ?, ?)', fingerprint, ALGORITHM_VERSION, packedFeatures);
}

export function thumbnailOf(db: Connection, photoId: number): Buffer | undefined {
  return db.value('SELECT jpeg FROM photos JOIN cache.thumbnails USING (fingerprint) WHERE id = ?', photoId);
}

/** Results of an older algorithm serve until the original has been read again. */
export function featuresOf(db: Connection, photoId: number): Features | undefined {
  const packed = db.value<Buffer | undefined>(
    'SELECT features FROM photos JOIN cache.results USING (fingerprint) WHERE id = ?',
    photoId,
  );
  return packed && unpackFeatures(packed);
}
