import { PRECISION } from '../../shared/deconstruct/deconstruct.ts';
import type { Faces, FoundFaces } from '../../shared/deconstruct/faces.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import type { Connection } from './connection.ts';
import { isListed } from './videos.ts';

/** The columns of `cache.faces`, as `Faces`. */
export const FACE_COLUMNS: string = `count AS faceCount, share / ${PRECISION}.0 AS faceShare`;

export function storeFaces(
  db: Connection,
  fingerprint: Fingerprint,
  { faceCount, faceShare, boxes }: FoundFaces,
): void {
  if (boxes) db.run('REPLACE INTO cache.face_boxes VALUES (?, ?)', fingerprint, JSON.stringify(boxes));
  db.run(
    'REPLACE INTO cache.faces VALUES (?, ?, ?)',
    fingerprint,
    faceCount,
    Math.round(faceShare * PRECISION),
  );
  db.run('UPDATE photos SET people = :people WHERE fingerprint = :fingerprint AND people != :people', {
    fingerprint,
    people: Number(faceCount > 0),
  });
}

export function facesOf(db: Connection, photoId: number): Faces | undefined {
  return db.one(
    `SELECT ${FACE_COLUMNS} FROM photos JOIN cache.faces USING (fingerprint) WHERE id = ?`,
    photoId,
  );
}

/** A photo for each picture not yet looked at, in order of fingerprint from just past `after`. */
export function awaitingFaces(
  db: Connection,
  after: Fingerprint,
  limit: number,
): { id: number; fingerprint: Fingerprint }[] {
  return db.all(
    `SELECT id, fingerprint FROM photos WHERE fingerprint > ? AND fingerprint NOT IN (SELECT fingerprint FROM cache.faces) AND ${isListed(true)}
     GROUP BY fingerprint ORDER BY fingerprint LIMIT ?`,
    after,
    limit,
  );
}

/** Of some photos, in their order, those whose faces have not been placed. */
export function awaitingBoxes(
  db: Connection,
  ids: readonly number[],
): { id: number; fingerprint: Fingerprint }[] {
  return db.all(
    `SELECT photos.id, fingerprint FROM json_each(?) CROSS JOIN photos ON photos.id = value
     WHERE fingerprint NOT IN (SELECT fingerprint FROM cache.face_boxes)`,
    JSON.stringify(ids),
  );
}
