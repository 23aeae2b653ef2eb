import type { Moment } from '../../shared/api/moments.ts';
import { dayInWords, monthsInWords } from '../../shared/moments/date-words.ts';
import { gather } from '../../shared/moments/gather.ts';
import { nameForAll } from '../../shared/moments/place-name.ts';
import { clockAt } from '../metadata/wall-clock.ts';
import type { Connection } from './connection.ts';
import { newestPhotoId } from './photos.ts';
import { allTowns } from './towns.ts';

/** Positions cross from SQLite as whole numbers of this part of a degree, which are quicker to write and to read. */
const PARTS = 10_000;

/** Each column of a query as one list. One string crosses from SQLite far quicker than many rows do. */
function columnsOf(db: Connection, columns: string[], from: string): number[][] {
  const row = db.one<Record<string, string>>(
    `SELECT ${columns.map((column) => `json_group_array(${column})`).join()} FROM ${from}`,
  )!;
  return Object.values(row).map((json) => JSON.parse(json) as number[]);
}

/** The library's trips and days, from the newest, each with its photos from the oldest. Hidden photos and screenshots are in none. */
export function listMoments(db: Connection): (Moment & { ids: Uint32Array })[] {
  const [all, clocks] = columnsOf(
    db,
    ['id', 'unixepoch(taken_at)'],
    '(SELECT id, taken_at FROM photos ORDER BY taken_at DESC, sort_name)',
  );
  const left = new Set(
    columnsOf(db, ['id'], 'photos INDEXED BY photos_by_flags WHERE hidden OR screenshot')[0],
  );
  const [placed, north, east, towns] = columnsOf(
    db,
    ['photo_id', `CAST(north * ${PARTS} AS INTEGER)`, `CAST(east * ${PARTS} AS INTEGER)`, 'town_id'],
    'positions',
  );
  const rowOf = new Int32Array(newestPhotoId(db) + 1).fill(-1);
  for (let row = 0; row < placed.length; row++) rowOf[placed[row]] = row;

  const order = Uint32Array.from(all.keys())
    .filter((at) => !left.has(all[at]))
    .sort((a, b) => clocks[a] - clocks[b] || a - b);
  const ids = order.map((at) => all[at]);
  const times = Float64Array.from(order, (at) => clocks[at]);
  const [norths, easts] = [north, east].map((degrees) =>
    new Float64Array(ids).map((id) => (rowOf[id] < 0 ? NaN : degrees[rowOf[id]] / PARTS)),
  );
  const names = allTowns(db);

  const moments = gather({ times, norths, easts }).map(({ kind, start, end }) => {
    const own = ids.subarray(start, end);
    const counts = new Map<number, number>();
    for (const id of own) {
      const town = rowOf[id] < 0 ? 0 : towns[rowOf[id]];
      if (names.has(town)) counts.set(town, (counts.get(town) ?? 0) + 1);
    }
    const visits = [...counts].map(([town, photos]) => ({ ...names.get(town)!, photos }));
    const [place, words] = [nameForAll(visits), visits.map((visit) => visit.words).join(' ')];
    const [from, to] = [times[start], times[end - 1]].map((time) => clockAt(time));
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
