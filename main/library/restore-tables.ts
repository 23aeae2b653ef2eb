import Sqlite from 'better-sqlite3';
import type { Connection } from './connection.ts';
import { isDamage } from './open-database.ts';
import { addedPicturesFolder } from './places.ts';
import { allRoots, relocateRoot, rootHolding } from './roots.ts';

const TABLES = "SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'";

/** The library's folder when the backup was made, and now. */
interface Places {
  was: string;
  is: string;
}

function tablesOf(db: Connection): string[] {
  return db.all<{ name: string }>(TABLES).map(({ name }) => name);
}

/** Reads every page, whatever the library's size. */
export function canTakeRestore(db: Connection, database: string): boolean {
  const backup = new Sqlite(database);
  try {
    // Afresh, or pages that are still in memory would hide what has happened to the file.
    db.reopen();
    const tables = tablesOf(db);
    return (
      db.value('PRAGMA main.integrity_check(1)') === 'ok' &&
      (backup.prepare(TABLES).pluck().all() as string[]).every((name) => tables.includes(name))
    );
  } catch (error) {
    if (isDamage(error) || isDamage((error as Error).cause)) return false;
    throw error;
  } finally {
    backup.close();
  }
}

/** Makes restored tables this library's own. Every track gets a revision that no open window can hold. */
export function beginEra(db: Connection, places: Places, before: number): void {
  const era = Math.max(
    Date.now(),
    before + 1,
    db.value<number>('SELECT coalesce(max(revision), 0) + 1 FROM tracks'),
  );
  db.run('UPDATE era SET number = ?', era);
  db.run('UPDATE tracks SET revision = ?', era);
  const [was, is] = [places.was, places.is].map(addedPicturesFolder);
  const added = allRoots(db).find(({ path }) => path === was);
  if (added && was !== is && !rootHolding(db, is)) relocateRoot(db, added, is);
}

export function replaceTables(db: Connection, database: string, places: Places): void {
  db.run('ATTACH ? AS backup', database);
  try {
    db.transaction(() => {
      const tables = tablesOf(db);
      db.script('PRAGMA defer_foreign_keys = ON');
      for (const name of tables.toReversed()) db.run(`DELETE FROM main.${name}`);
      // Putting the photos back fills `unsettled`.
      for (const name of tables.filter((each) => each !== 'unsettled')) {
        const columns = db.value<string>("SELECT group_concat(name) FROM pragma_table_info(?, 'main')", name);
        db.run(`INSERT INTO main.${name} (${columns}) SELECT ${columns} FROM backup.${name}`);
      }
      // No id that either library has given out is given out again.
      db.run(
        'INSERT INTO main.sqlite_sequence SELECT * FROM backup.sqlite_sequence WHERE name NOT IN (SELECT name FROM main.sqlite_sequence)',
      );
      db.run(
        'UPDATE main.sqlite_sequence AS own SET seq = other.seq FROM backup.sqlite_sequence AS other WHERE other.name = own.name AND other.seq > own.seq',
      );
      beginEra(db, places, db.era);
    });
  } finally {
    db.script('DETACH backup');
  }
}
