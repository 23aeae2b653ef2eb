import { ALGORITHM_VERSION, type Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import type { IndexEntry } from '../../shared/insights/index-entry.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import type { Connection } from './connection.ts';
import { storeIndexEntry } from './insight-index.ts';
import { storePicture } from './stored-pictures.ts';
import { isListed } from './videos.ts';

/** All of it can be made again from the originals. `digests` and `lines` repeat parts of `results`, in a form that is quick to scan. */
export const CACHE_SCHEMA = `
  CREATE TABLE IF NOT EXISTS pictures (
    id INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL, size TEXT NOT NULL, bytes INTEGER NOT NULL, used_ms INTEGER NOT NULL,
    UNIQUE (fingerprint, size)
  ) STRICT;
  CREATE INDEX IF NOT EXISTS pictures_by_use ON pictures (used_ms, bytes);
  -- Apart from the rest, so that noting a use does not write the picture again.
  CREATE TABLE IF NOT EXISTS jpegs (id INTEGER PRIMARY KEY REFERENCES pictures ON DELETE CASCADE, jpeg BLOB NOT NULL) STRICT;
  CREATE TABLE IF NOT EXISTS results (fingerprint TEXT PRIMARY KEY, version INTEGER NOT NULL, features BLOB NOT NULL) STRICT;
  CREATE INDEX IF NOT EXISTS results_by_version ON results (fingerprint, version);
  CREATE TABLE IF NOT EXISTS digests (fingerprint TEXT PRIMARY KEY, digest BLOB NOT NULL) STRICT, WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS lines (fingerprint TEXT PRIMARY KEY, lines BLOB NOT NULL) STRICT, WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS faces (fingerprint TEXT PRIMARY KEY, count INTEGER NOT NULL, share INTEGER NOT NULL) STRICT, WITHOUT ROWID;
  -- Where faces may be, as a JSON list. A picture that an older Halftone looked at has no row.
  CREATE TABLE IF NOT EXISTS face_boxes (fingerprint TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT, WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS appraisals (fingerprint TEXT PRIMARY KEY, version INTEGER NOT NULL, json TEXT NOT NULL) STRICT, WITHOUT ROWID;
  -- A clip's motion, cuts and frames, for the stretch of it that was last looked at.
  CREATE TABLE IF NOT EXISTS studies (fingerprint TEXT PRIMARY KEY, version INTEGER NOT NULL, json TEXT NOT NULL) STRICT;
  -- Whether a RAW of this size and time is the same shot as the picture with this content.
  CREATE TABLE IF NOT EXISTS twins (content TEXT, raw TEXT, is_twin INTEGER NOT NULL, PRIMARY KEY (content, raw)) STRICT, WITHOUT ROWID;
`;

export interface CacheEntry extends IndexEntry {
  fingerprint: Fingerprint;
  thumbnail: Uint8Array;
  packedFeatures: Uint8Array;
}

export function storeInCache(db: Connection, entry: CacheEntry): void {
  const { fingerprint, thumbnail, packedFeatures } = entry;
  storeIndexEntry(db, fingerprint, entry);
  storePicture(db, fingerprint, 'tile', thumbnail);
  db.run('REPLACE INTO cache.results VALUES (?, ?, ?)', fingerprint, ALGORITHM_VERSION, packedFeatures);
}

/** Where a file now decodes to other colours, drops what was made from the old ones. */
export function dropIfRedrawn(db: Connection, { fingerprint, packedFeatures }: CacheEntry): void {
  const old = db.value<Buffer | undefined>(
    'SELECT features FROM cache.results WHERE fingerprint = ?',
    fingerprint,
  );
  const isSame = old?.equals(packedFeatures);
  // A HEIC's or a RAW's large pictures come from other data than its results.
  db.run("DELETE FROM cache.pictures WHERE fingerprint = ? AND size != 'tile'", fingerprint);
  if (isSame) return;
  for (const table of ['faces', 'face_boxes', 'appraisals'])
    db.run(`DELETE FROM cache.${table} WHERE fingerprint = ?`, fingerprint);
}

/** The photos whose results are absent, or from an older algorithm. A clip's come from the page, and not from a scan. */
export function stalePhotos(db: Connection): Set<number> {
  const json = db.value<string>(
    `SELECT json_group_array(id) FROM photos INDEXED BY photos_by_content
     WHERE ${isListed()} AND NOT EXISTS (SELECT 1 FROM cache.results INDEXED BY results_by_version WHERE fingerprint = photos.fingerprint AND version = ?)`,
    ALGORITHM_VERSION,
  );
  return new Set(JSON.parse(json) as number[]);
}

/** Results of an older algorithm serve until the original has been read again. */
export function featuresOf(db: Connection, photoId: number): Features | undefined {
  const packed = db.value<Buffer | undefined>(
    'SELECT features FROM photos JOIN cache.results USING (fingerprint) WHERE id = ?',
    photoId,
  );
  return packed && unpackFeatures(packed);
}

export function featuresOfContent(db: Connection, fingerprint: Fingerprint): Features | undefined {
  const packed = db.value<Buffer | undefined>(
    'SELECT features FROM cache.results WHERE fingerprint = ?',
    fingerprint,
  );
  return packed && unpackFeatures(packed);
}
