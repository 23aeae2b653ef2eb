// Where each photo was taken, and the names of those places.
import type { Database } from 'better-sqlite3';
import type { Details } from '../../shared/api/library.ts';
import type { PlaceName, Visit } from '../../shared/moments/place-name.ts';
import { wordsOfPlace } from '../towns/other-names.ts';
import { townNear } from '../towns/town-near.ts';
import type { Connection } from './connection.ts';
import type { Filter } from './filters.ts';

const ADD_TOWN = 'INSERT OR IGNORE INTO towns VALUES (:id, :town, :region, :country, :words)';
const NAMES = 'town, region, country';

type Row = Omit<PlaceName, 'region'> & { region: string | null };

/** The id for `positions`, having had its town added. */
function townIdAt(north: number, east: number, addTown: (row: object) => unknown): number {
  const found = townNear(north, east);
  if (!found) return 0;
  addTown({ ...found, region: found.region ?? null, words: wordsOfPlace(found) });
  return found.id;
}

export function storePosition(db: Connection, id: number, location: Details['location']): void {
  if (!location) return void db.run('DELETE FROM positions WHERE photo_id = ?', id);
  const town = townIdAt(...location, (row) => db.run(ADD_TOWN, row));
  db.run('REPLACE INTO positions VALUES (?, ?, ?, ?)', id, ...location, town);
}

/** Names the places of a library that has just been upgraded. */
export function namePositions(db: Database): void {
  const waiting = db.prepare('SELECT photo_id, north, east FROM positions WHERE town_id ISNULL').raw();
  if (!waiting.get()) return;
  const [add, name] = [ADD_TOWN, 'UPDATE positions SET town_id = ? WHERE photo_id = ?'].map((sql) =>
    db.prepare(sql),
  );
  db.transaction(() => {
    for (const [id, north, east] of waiting.all() as number[][])
      name.run(
        townIdAt(north, east, (row) => add.run(row)),
        id,
      );
  }).immediate();
}

function nameOf({ town, region, country }: Row): PlaceName {
  return { town, ...(region && { region }), country };
}

export function placeOf(db: Connection, id: number): PlaceName | undefined {
  const row = db.one<Row>(`SELECT ${NAMES} FROM positions JOIN towns ON id = town_id WHERE photo_id = ?`, id);
  return row && nameOf(row);
}

export function allTowns(db: Connection): Map<number, { place: PlaceName; words: string }> {
  return new Map(
    db
      .all<Row & { id: number; words: string }>(`SELECT id, ${NAMES}, words FROM towns`)
      .map((row) => [row.id, { place: nameOf(row), words: row.words }]),
  );
}

/** Where some photos were taken in a month, such as "2023-04". */
export function visitsIn(db: Connection, { where, values }: Filter, month: string): Visit[] {
  return db
    .all<Row & { photos: number }>(
      `SELECT ${NAMES}, count(*) AS photos FROM positions JOIN towns ON towns.id = town_id WHERE photo_id IN
         (SELECT id FROM photos INDEXED BY photos_by_time WHERE taken_at BETWEEN :month AND :month || '~' AND ${where})
       GROUP BY town_id`,
      { ...values, month },
    )
    .map((row) => ({ place: nameOf(row), photos: row.photos }));
}
