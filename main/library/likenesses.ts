// What the library remembers of each picture, in the form that `isSamePhoto` takes.
import { basename } from 'node:path';
import type { Details } from '../../shared/api/library.ts';
import type { Evidence, Likeness } from '../../shared/identity/same-photo.ts';
import { lookHashOf, type Sketch } from '../../shared/identity/sketch.ts';
import type { Examined } from '../decoding/examine.ts';
import type { Connection } from './connection.ts';

export function storeLikeness(db: Connection, id: number, likeness: Likeness): void {
  const { width, height, shotAt, pixels, sketch } = likeness;
  db.run(
    'REPLACE INTO likenesses VALUES (?, ?, ?, ?, ?, NULL, ?, ?)',
    id,
    width,
    height,
    shotAt,
    pixels,
    sketch && lookHashOf(sketch),
    sketch,
  );
}

export function storeSketch(db: Connection, id: number, sketch: Sketch): void {
  db.run(
    'UPDATE likenesses SET look = ?, sketch = ? WHERE photo_id = ? AND look ISNULL',
    lookHashOf(sketch),
    sketch,
    id,
  );
}

export function setShotAt(db: Connection, id: number, shotAt: string | undefined): void {
  db.run('UPDATE likenesses SET shot_at = ? WHERE photo_id = ?', shotAt, id);
}

export function setFormerName(db: Connection, id: number, name: string): void {
  db.run('UPDATE likenesses SET former_name = ? WHERE photo_id = ?', name, id);
}

/** The name of a photo with a file's very bytes, or of one in the folder of `besides` with its very pixels. */
export function nameOfTwin(
  db: Connection,
  { content, pixels, sketch }: Evidence,
  besides: number,
): string | undefined {
  return db.value(
    `SELECT name FROM photos WHERE fingerprint = :content AND id != :besides
     UNION ALL SELECT name FROM photos INDEXED BY photos_by_folder CROSS JOIN likenesses INDEXED BY likenesses_in_brief ON photo_id = id
     WHERE folder_id = (SELECT folder_id FROM photos WHERE id = :besides) AND id != :besides AND look = :look AND pixels = :pixels`,
    { content, pixels, besides, look: sketch && lookHashOf(sketch) },
  );
}

/** Those of removed photos, once no undo step can want them. */
export function dropSpareLikenesses(db: Connection): void {
  if (db.value('SELECT (SELECT count(*) FROM likenesses) > (SELECT count(*) FROM photos)'))
    db.run('DELETE FROM likenesses WHERE photo_id NOT IN (SELECT id FROM photos)');
}

function statedIn(details: Details): Pick<Evidence, 'camera' | 'settings' | 'isEditedCopy'> {
  const { camera, exposure, aperture, iso, isEditedCopy } = details;
  // Rounded, since editors write these fractions again in their own way.
  const settings =
    exposure && aperture && iso
      ? [exposure, aperture, iso].map((each) => each.toPrecision(2)).join()
      : undefined;
  return { camera, settings, isEditedCopy };
}

/** `examined` must be without edits. */
export function evidenceOfFile(
  { path, size }: { path: string; size: number },
  examined: Pick<Examined, 'likeness' | 'content' | 'damaged' | 'details'>,
): Evidence {
  const { likeness, content, damaged, details } = examined;
  return { ...likeness!, ...statedIn(details), content, damaged, bytes: size, name: basename(path) };
}

export function evidenceOfPhoto(db: Connection, id: number): Evidence | undefined {
  const row = db.one<Omit<Evidence, 'damaged'> & { damaged: 0 | 1; json: string | null }>(
    `SELECT content, size AS bytes, name, damaged, json, shot_at AS shotAt, pixels, sketch, former_name AS formerName, video ->> 'duration' AS duration,
       coalesce(likenesses.width, photos.width) AS width, coalesce(likenesses.height, photos.height) AS height
     FROM photos LEFT JOIN likenesses ON likenesses.photo_id = id LEFT JOIN details ON details.photo_id = id WHERE id = ?`,
    id,
  );
  if (!row) return undefined;
  const { json, damaged, shotAt, pixels, sketch, formerName, duration, ...facts } = row;
  return {
    ...facts,
    ...statedIn(JSON.parse(json ?? '{}') as Details),
    damaged: damaged === 1,
    shotAt: shotAt ?? undefined,
    pixels: pixels ?? undefined,
    sketch: sketch ? new Uint8Array(sketch) : undefined,
    formerName: formerName ?? undefined,
    duration: duration ?? undefined,
  };
}
