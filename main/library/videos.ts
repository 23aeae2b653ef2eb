// Clips are rows of `photos`, so that they have all that photos have. These tell them apart.
import type { Treatment } from '../../shared/video/video.ts';
import type { Connection } from './connection.ts';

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

/** As its column holds it: null where nothing is asked. */
export function packTreatment({ trim, sound }: Treatment): string | null {
  const json = JSON.stringify({ trim, sound: sound === 'keep' ? undefined : sound });
  return json === '{}' ? null : json;
}
