import type { Moment } from '../../shared/api/moments.ts';
import type { CameraRoll } from '../../shared/moments/camera-roll.ts';
import { dayInWords, monthsInWords } from '../../shared/moments/date-words.ts';
import { gather } from '../../shared/moments/gather.ts';
import { nameForAll } from '../../shared/moments/place-name.ts';
import { clockAt } from '../metadata/wall-clock.ts';
import type { Connection } from './connection.ts';
import { newestPhotoId } from './photos.ts';
import { allTowns } from './towns.ts';
import { unlistedRows } from './videos.ts';

/** Positions cross from SQLite as whole numbers of this part of a degree, which are quicker to write and to read. */
const PARTS = 10_000;

/** Each column of a query as one list. One string crosses from SQLite far quicker than many rows do. */
function columnsOf(db: Connection, columns: string[], from: string): number[][] {
  const row = db.one<Record<string, string>>(
    `SELECT ${columns.map((column) => `json_group_array(${column})`).join()} FROM ${from}`,
  )!;
  return Object.values(row).map((json) => JSON.parse(json) as number[]);
}

/** All photos but hidden ones and screenshots, from the oldest. The loops are plain ones, as they are several times quicker. */
function rollOf(db: Connection, withVideos: boolean): CameraRoll & { ids: Uint32Array; towns: Uint32Array } {
  const [all, clocks] = columnsOf(
    db,
    ['id', 'unixepoch(taken_at)'],
    '(SELECT id, taken_at FROM photos ORDER BY taken_at DESC, sort_name)',
  );
  const left = new Set(
    ['photos INDEXED BY photos_by_flags WHERE hidden OR screenshot', unlistedRows(withVideos)].flatMap(
      (rows) => columnsOf(db, ['id'], rows)[0],
    ),
  );
  const count = all.reduce((kept, id) => kept + Number(!left.has(id)), 0);
  const [ids, towns, times] = [new Uint32Array(count), new Uint32Array(count), new Float64Array(count)];
  const placeOf = new Int32Array(newestPhotoId(db) + 1).fill(-1);
  // The index runs from the newest, but by name within a second.
  for (let end = all.length, start = end, place = 0; end > 0; end = start) {
    while (clocks[start - 1] === clocks[end - 1]) start--;
    for (let at = start; at < end; at++) {
      if (left.has(all[at])) continue;
      ids[place] = all[at];
      times[place] = clocks[at];
      placeOf[all[at]] = place++;
    }
  }

  const [placed, north, east, town] = columnsOf(
    db,
    ['photo_id', `CAST(north * ${PARTS} AS INTEGER)`, `CAST(east * ${PARTS} AS INTEGER)`, 'town_id'],
    'positions',
  );
  const [norths, easts] = [new Float64Array(count).fill(NaN), new Float64Array(count).fill(NaN)];
  for (let row = 0; row < placed.length; row++) {
    const place = placeOf[placed[row]];
    if (!(place >= 0)) continue;
    norths[place] = north[row] / PARTS;
    easts[place] = east[row] / PARTS;
    towns[place] = town[row];
  }
  return { ids, towns, times, norths, easts };
}

/** The library's trips and days, from the newest, each with its photos from the oldest. */
export function listMoments(db: Connection, withVideos = false): (Moment & { ids: Uint32Array })[] {
  const { ids, towns, ...roll } = rollOf(db, withVideos);
  const names = allTowns(db);

  const moments = gather(roll).map(({ kind, start, end }) => {
    const own = ids.subarray(start, end);
    const counts = new Map<number, number>();
    for (let at = start; at < end; at++) counts.set(towns[at], (counts.get(towns[at]) ?? 0) + 1);
    const visits = [...counts].flatMap(([town, photos]) =>
      names.has(town) ? { ...names.get(town)!, photos } : [],
    );
    const [place, words] = [nameForAll(visits), visits.map((visit) => visit.words).join(' ')];
    const [from, to] = [roll.times[start], roll.times[end - 1]].map((time) => clockAt(time));
    const when = kind === 'trip' ? monthsInWords(from, to) : dayInWords(from);
    return {
      kind,
      title: place ? `${place}, ${when}` : when,
      place,
      words,
      from,
      to,
      photos: own.length,
      ids: own,
    };
  });
  return moments.reverse();
}

/** Photos of one second, as in a burst or a folder of scans, go by name. */
export function fromOldest(db: Connection, ids: readonly number[]): number[] {
  return db
    .all<{ id: number }>(
      'SELECT id FROM photos WHERE id IN (SELECT value FROM json_each(?)) ORDER BY +taken_at, sort_name',
      JSON.stringify(ids),
    )
    .map(({ id }) => id);
}
