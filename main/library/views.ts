import type { Overview, Photo, PhotoInfo } from '../../shared/api/library.ts';
import { keyOf, type Scope, type View } from '../../shared/api/view.ts';
import { sum } from '../../shared/arithmetic.ts';
import { NO_EDITS } from '../../shared/photo/edits.ts';
import type { Direction } from '../../shared/music/direction.ts';
import { inside } from '../paths.ts';
import { featuresOf } from './cache.ts';
import type { Connection } from './connection.ts';
import { datesOf, detailsOf } from './descriptions.ts';
import { filterOf } from './filters.ts';
import { originalOf, STATUS, WITH_PLACE } from './photos.ts';
import { placeOf } from './towns.ts';
import { unlistedRows } from './videos.ts';

export interface PhotoWithPath extends Photo {
  path: string;
}

const PHOTO = `
  SELECT photos.id, folders.path, name, width, height, taken_at AS takenAt, colour, fingerprint, favourite, hidden, take, ${STATUS},
    json_patch('{}', json_object('length', length, 'mood', mood)) AS direction,
    (SELECT id FROM tracks WHERE photo_id = photos.id AND chosen) AS trackId,
    EXISTS (SELECT 1 FROM tracks WHERE photo_id = photos.id AND deleted_ms ISNULL) AS hasTrack,
    json_patch(video, coalesce(treatment, '{}')) AS video,
    (SELECT id FROM photos AS half WHERE half.video NOTNULL AND half.still = photos.id AND NOT half.missing) AS motion
  FROM ${WITH_PLACE}`;

function fromRow({ video, motion, ...row }: PhotoWithPath): PhotoWithPath {
  return {
    ...row,
    path: inside(row.path, row.name),
    favourite: Boolean(row.favourite),
    hidden: Boolean(row.hidden),
    hasTrack: Boolean(row.hasTrack),
    direction: JSON.parse(String(row.direction as unknown)) as Direction,
    ...(video && { video: JSON.parse(String(video as unknown)) as Photo['video'] }),
    ...(motion && { motion }),
  };
}

export function countPhotos(db: Connection, view: View = { kind: 'all' }): number {
  const { where, values } = filterOf(db, view);
  return db.value(`SELECT count(*) FROM photos WHERE ${where}`, values);
}

/** In no order, and without those that have gone. */
export function photosById(db: Connection, ids: readonly number[]): Photo[] {
  return db
    .all<PhotoWithPath>(`${PHOTO} WHERE photos.id IN (SELECT value FROM json_each(?))`, JSON.stringify(ids))
    .map((row) => ({ ...fromRow(row), path: undefined }));
}

export function* eachPhoto(db: Connection, kind: 'photo' | 'video' = 'photo'): Generator<PhotoWithPath> {
  const where = kind === 'video' ? '+video NOTNULL AND +still ISNULL' : 'video ISNULL';
  for (const row of db.each<PhotoWithPath>(`${PHOTO} WHERE ${where} ORDER BY taken_at DESC, sort_name`))
    yield fromRow(row);
}

export function infoOf(db: Connection, id: number): PhotoInfo {
  const { path, edits = NO_EDITS } = originalOf(db, id);
  const { own: _own, ...details } = detailsOf(db, id);
  const { found, corrected } = datesOf(db, id)!;
  return {
    ...details,
    ...(corrected !== null && { dateSource: 'user', uncorrectedAt: found }),
    place: placeOf(db, id),
    path,
    bytes: db.value('SELECT size FROM photos WHERE id = ?', id),
    edits,
    palette: featuresOf(db, id)?.palette ?? [],
  };
}

export function builtInCounts(db: Connection, withVideos = false): Overview['counts'] {
  const flags = 'hidden, favourite, screenshot, panorama, people, missing';
  // Counting all and taking some away needs only an index.
  const groups = db.all<
    Record<'hidden' | 'favourite' | 'screenshot' | 'panorama' | 'people' | 'missing' | 'photos', number>
  >(
    `SELECT ${flags}, count(*) AS photos FROM photos GROUP BY ${flags}
     UNION ALL SELECT ${flags}, -count(*) FROM ${unlistedRows(withVideos)} GROUP BY ${flags}`,
  );
  const total = (holds: (group: (typeof groups)[number]) => unknown): number =>
    sum(groups.filter(holds).map(({ photos }) => photos));
  const shown = (flag: keyof (typeof groups)[number]): number =>
    total((group) => !group.hidden && group[flag]);
  return {
    all: shown('photos'),
    favourites: shown('favourite'),
    recent: countPhotos(db, { kind: 'recent', withVideos }),
    ...(withVideos && { videos: countPhotos(db, { kind: 'videos' }) }),
    screenshots: shown('screenshot'),
    panoramas: shown('panorama'),
    people: shown('people'),
    hidden: total(({ hidden }) => hidden),
    missing: total(({ missing }) => missing),
    tracks: db.value('SELECT count(*) FROM tracks WHERE deleted_ms ISNULL'),
  };
}

/** The album that holds a view's custom order: the album itself, or one kept for the purpose. */
export function orderAlbumOf(db: Connection, scope: Scope): number | undefined {
  return db.value(
    'SELECT id FROM albums WHERE (id = ? AND search ISNULL) OR scope = ?',
    scope.kind === 'album' ? scope.id : null,
    keyOf(scope),
  );
}
