import { ALGORITHM_VERSION, type Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import type { Fingerprint } from '../images/fingerprint.ts';
import type { Connection } from './connection.ts';
import { storeExtracts, type Extracts } from './extracts.ts';

/** All of it can be made again from the originals. `digests` and `lines` repeat parts of `results`, in a form that is quick to scan. */
export const CACHE_SCHEMA = `
  CREATE TABLE IF NOT EXISTS thumbnails (fingerprint TEXT PRIMARY KEY, jpeg BLOB NOT NULL) STRICT;
  CREATE TABLE IF NOT EXISTS results (fingerprint TEXT PRIMARY KEY, version INTEGER NOT NULL, features BLOB NOT NULL) STRICT;
  CREATE INDEX IF NOT EXISTS results_by_version ON results (fingerprint, version);
  CREATE TABLE IF NOT EXISTS digests (fingerprint TEXT PRIMARY KEY, digest BLOB NOT NULL) STRICT, WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS lines (fingerprint TEXT PRIMARY KEY, lines BLOB NOT NULL) STRICT, WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS faces (fingerprint TEXT PRIMARY KEY, count INTEGER NOT NULL, share INTEGER NOT NULL) STRICT, WITHOUT ROWID;
`;

export interface CacheEntry extends Extracts {
  fingerprint: Fingerprint;
  thumbnail: Uint8Array;
  packedFeatures: Uint8Array;
}

export function storeInCache(db: Connection, entry: CacheEntry): void {
  const { fingerprint, thumbnail, packedFeatures } = entry;
  storeExtracts(db, fingerprint, entry);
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
