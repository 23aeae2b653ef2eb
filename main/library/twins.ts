import type { Connection } from './connection.ts';
import type { FileState } from './photos.ts';

/** A developed picture beside a RAW. */
export interface Namesake {
  id: number;
  content: string;
  /** Null until the two have been compared. */
  isTwin: 0 | 1 | null;
}

/** Undefined unless the picture is there and whole. */
export function namesakeOf(
  db: Connection,
  raw: FileState,
  folder: string,
  name: string,
  path: string,
): Namesake | undefined {
  return db.one(
    `SELECT id, content, (SELECT is_twin FROM cache.twins WHERE twins.content = photos.content AND raw = :raw) AS isTwin FROM photos
     WHERE folder_id = (SELECT id FROM folders WHERE path = :folder) AND name = :name AND NOT missing AND NOT damaged
       AND NOT EXISTS (SELECT 1 FROM problems WHERE path = :path AND kind != 'remote')`,
    { raw: keyOf(raw), folder, name, path },
  );
}

export function storeVerdict(db: Connection, raw: FileState, { content, isTwin }: Namesake): void {
  db.run('REPLACE INTO cache.twins VALUES (?, ?, ?)', content, keyOf(raw), isTwin);
}

function keyOf({ size, modifiedMs }: FileState): string {
  return `${size} ${modifiedMs}`;
}
