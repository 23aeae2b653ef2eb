// Clips are rows of `photos`, so that they have all that photos have. These tell them apart.
import { ALGORITHM_VERSION } from '../../shared/deconstruct/deconstruct.ts';
import { STUDY_VERSION, type Study } from '../../shared/video/study.ts';
import type { Treatment } from '../../shared/video/video.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import type { Tint } from '../decoding/tint.ts';
import type { Connection } from './connection.ts';

/** A study has the deconstructors' results in it. */
const VERSION = 1000 * ALGORITHM_VERSION + STUDY_VERSION;

/** For SQL: the rows of all clips, with the moving halves of Live Photos. More conditions can follow. */
export const VIDEO_ROWS = 'photos INDEXED BY photos_videos WHERE video NOTNULL';

/** For SQL: the rows that are left out of an answer, which has clips only if they are asked for. */
export function unlistedRows(withVideos = false): string {
  return withVideos ? `${VIDEO_ROWS} AND still NOTNULL` : VIDEO_ROWS;
}

/** For SQL: whether a row is in such an answer. It needs only the id, so any index will do. */
export function isListed(withVideos = false): string {
  return `+photos.id NOT IN (SELECT id FROM ${unlistedRows(withVideos)})`;
}

export function isVideo(db: Connection, id: number): boolean {
  return db.value('SELECT video NOTNULL FROM photos WHERE id = ?', id) === 1;
}

/** Those that are there, in some roots. */
export function countVideos(db: Connection, rootIds: readonly number[]): number {
  return db.value(
    `SELECT count(*) FROM ${VIDEO_ROWS} AND still ISNULL AND NOT missing AND away ISNULL
     AND root_id IN (SELECT id FROM roots WHERE online AND id IN (SELECT value FROM json_each(?)))`,
    JSON.stringify(rootIds),
  );
}

export function treatmentOf(db: Connection, id: number): Treatment {
  return JSON.parse(
    db.value<string | null>('SELECT treatment FROM photos WHERE id = ?', id) ?? '{}',
  ) as Treatment;
}

/** The column is null where nothing is asked. */
export function changeTreatment(db: Connection, id: number, changes: Treatment): void {
  const { trim, sound } = { ...treatmentOf(db, id), ...changes };
  const json = JSON.stringify({ trim, sound: sound === 'keep' ? undefined : sound });
  db.run('UPDATE photos SET treatment = ? WHERE id = ?', json === '{}' ? null : json, id);
}

/** For SQL: whether a row of `tracks` may be the one that its photo plays. A clip's must be for the trim that it has now. */
export const FITS_TRIM = `NOT EXISTS (
  SELECT 1 FROM photos WHERE photos.id = tracks.photo_id AND video NOTNULL AND 0.002 <
    abs(coalesce(tracks.score ->> '$.video.from', 0) - coalesce(treatment ->> '$.trim.from', 0)) +
    abs(coalesce(tracks.score ->> '$.video.to', video ->> 'duration') - coalesce(treatment ->> '$.trim.to', video ->> 'duration'))
)`;

export function storeTint(db: Connection, fingerprint: Fingerprint, { colour, hue, lightness }: Tint): void {
  db.run(
    'UPDATE photos SET (colour, hue, lightness) = (?, ?, ?) WHERE fingerprint = ?',
    colour,
    hue,
    lightness,
    fingerprint,
  );
}

/** The next clip after an id of which no frame has been measured. */
export function nextUnseen(db: Connection, afterId: number): number | undefined {
  return db.value(
    `SELECT id FROM ${VIDEO_ROWS} AND still ISNULL AND missing = 0 AND id > ?
     AND fingerprint NOT IN (SELECT fingerprint FROM cache.results) ORDER BY id LIMIT 1`,
    afterId,
  );
}

export function storedStudy(db: Connection, content: Fingerprint): Study | undefined {
  const json = db.value<string | undefined>(
    'SELECT json FROM cache.studies WHERE fingerprint = ? AND version = ?',
    content,
    VERSION,
  );
  return json === undefined ? undefined : (JSON.parse(json) as Study);
}

export function storeStudy(db: Connection, content: Fingerprint, study: Study): void {
  db.run('REPLACE INTO cache.studies VALUES (?, ?, ?)', content, VERSION, JSON.stringify(study));
}
