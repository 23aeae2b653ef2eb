import { basename } from 'node:path';
import type { Month, Photo } from '../../shared/api/library.ts';
import type { View } from '../../shared/api/view.ts';
import type { Connection } from './connection.ts';
import { filterOf } from './filters.ts';

export interface PhotoWithPath extends Omit<Photo, 'name'> {
  path: string;
}

const PHOTO = `
  SELECT photos.id, photos.path, width, height, taken_at AS takenAt, colour, fingerprint,
    CASE WHEN NOT online THEN 'offline' WHEN missing THEN 'missing' WHEN damaged THEN 'damaged' ELSE 'ok' END AS status
  FROM photos CROSS JOIN folders ON folders.id = folder_id`;

const NEWEST_FIRST = 'ORDER BY taken_at DESC, photos.path';

/** The page is never told where a photo is on the disk. */
function forPage({ path, ...photo }: PhotoWithPath): Photo {
  return { ...photo, name: basename(path) };
}

export function countPhotos(db: Connection, view: View = { kind: 'all' }): number {
  const { where, values } = filterOf(view);
  return db.value(`SELECT count(*) FROM photos WHERE ${where}`, values);
}

export function monthsOf(db: Connection, view: View): { month: Month; photos: number }[] {
  const { where, values } = filterOf(view);
  return db.all(
    `SELECT substr(taken_at, 1, 7) AS month, count(*) AS photos FROM photos WHERE ${where} GROUP BY 1 ORDER BY 1 DESC`,
    values,
  );
}

export function photosIn(
  db: Connection,
  view: View,
  page: { month: Month; offset: number; limit: number },
): Photo[] {
  const { where, values } = filterOf(view);
  const inMonth = "taken_at BETWEEN :month || '-00' AND :month || '-99'";
  const ids = `SELECT id FROM photos WHERE ${where} AND ${inMonth} ${NEWEST_FIRST} LIMIT :limit OFFSET :offset`;
  return db
    .all<PhotoWithPath>(`${PHOTO} WHERE photos.id IN (${ids}) ${NEWEST_FIRST}`, { ...values, ...page })
    .map(forPage);
}

/** The photo after (1) or before (-1) another, in a view's order. */
export function neighbourOf(db: Connection, view: View, id: number, step: 1 | -1): Photo | undefined {
  const from = db.one<{ time: string; path: string }>(
    'SELECT taken_at AS time, path FROM photos WHERE id = ?',
    id,
  );
  if (!from) return undefined;
  const { where, values } = filterOf(view);
  const beyond =
    step === 1
      ? `taken_at <= :time AND (taken_at < :time OR photos.path > :path) ${NEWEST_FIRST}`
      : 'taken_at >= :time AND (taken_at > :time OR photos.path < :path) ORDER BY taken_at, photos.path DESC';
  const found = db.one<PhotoWithPath>(`${PHOTO} WHERE ${where} AND ${beyond} LIMIT 1`, {
    ...values,
    ...from,
  });
  return found && forPage(found);
}

export function eachPhoto(db: Connection): IterableIterator<PhotoWithPath> {
  return db.each(`${PHOTO} ${NEWEST_FIRST}`);
}
