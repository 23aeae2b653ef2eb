// A photo's date, details and stars, apart from its picture.
import type { Description, StoredDetails } from '../metadata/describe.ts';
import type { WallClock } from '../metadata/wall-clock.ts';
import type { Connection } from './connection.ts';
import { storePosition } from './towns.ts';
import { wordsOf } from './words.ts';

export interface Dates {
  /** What its sidecars, its file, its name or its time say. */
  found: WallClock;
  /** What the user says, which outweighs that. */
  corrected: WallClock | null;
}

export function datesOf(db: Connection, id: number): Dates | undefined {
  return db.one(
    'SELECT coalesce(uncorrected_at, taken_at) AS found, iif(uncorrected_at NOTNULL, taken_at, NULL) AS corrected FROM photos WHERE id = ?',
    id,
  );
}

export function dateColumns({ found, corrected }: Dates): {
  takenAt: WallClock;
  uncorrectedAt: WallClock | null;
} {
  return { takenAt: corrected ?? found, uncorrectedAt: corrected === null ? null : found };
}

export function detailsOf(db: Connection, id: number): StoredDetails {
  return JSON.parse(db.value('SELECT json FROM details WHERE photo_id = ?', id) ?? '{}') as StoredDetails;
}

export function setDates(db: Connection, id: number, dates: Dates): void {
  const columns = dateColumns(dates);
  const name = db.value<string>('SELECT name FROM photos WHERE id = ?', id);
  db.run(
    'UPDATE photos SET taken_at = :takenAt, uncorrected_at = :uncorrectedAt, words = :words WHERE id = :id',
    {
      ...columns,
      words: wordsOf(name, columns.takenAt, detailsOf(db, id)),
      id,
    },
  );
}

/** Stars make a favourite once, so that the user has the last word. */
export function storeDetails(db: Connection, id: number, { details, isStarred }: Partial<Description>): void {
  db.run('REPLACE INTO details VALUES (?, ?)', id, JSON.stringify(details));
  storePosition(db, id, details?.location);
  if (isStarred) db.run('UPDATE photos SET favourite = 1, starred = 1 WHERE id = ? AND NOT starred', id);
}

/** For a photo whose picture is as it was. Returns whether anything is new. */
export function storeDescription(
  db: Connection,
  id: number,
  description: Description,
  stamp: number,
): boolean {
  const [dates, before] = [datesOf(db, id)!, JSON.stringify(detailsOf(db, id))];
  storeDetails(db, id, description);
  setDates(db, id, { ...dates, found: description.takenAt });
  db.run('UPDATE photos SET sidecar_stamp = ? WHERE id = ?', stamp, id);
  return dates.found !== description.takenAt || before !== JSON.stringify(description.details);
}
