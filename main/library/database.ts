import { statSync } from 'node:fs';
import type { Database, Statement } from 'better-sqlite3';
import { UserError } from '../../shared/errors.ts';
import type { Connection } from './connection.ts';
import { damage, isDamage, isSound, openDatabase, refusalToUse, startCacheAgain } from './open-database.ts';
import { databasePath } from './places.ts';

export { isDamage };

const WRITE = /^\s*(INSERT|UPDATE|DELETE|REPLACE)/;
/** These change nothing that a listing shows. */
const UNVERSIONED_WRITE = /^\s*\w+( \w+)? (cache\.|settings|unsettled|likenesses)/;

/** A change that was meant for the library as it was before a restore. */
export class Outdated extends UserError {
  constructor() {
    super('The library has just been restored from a backup, so that was not done.');
  }
}

/** Opens the library in a folder, and makes one if there has never been one. */
export function connect(folder: string, { isChecked = false } = {}): Connection {
  const prepared = new Map<string, Statement<unknown[]>>();
  let db: Database;
  let opened: { inode: number | undefined; era: number };
  let writes = 0;

  const file = (): { ino: number; size: number } | undefined =>
    statSync(databasePath(folder), { throwIfNoEntry: false });
  const statement = (sql: string): Statement<unknown[]> => {
    // Searches make statements of many shapes.
    if (prepared.size > 500) prepared.clear();
    return prepared.get(sql) ?? prepared.set(sql, db.prepare(sql)).get(sql)!;
  };
  const storedEra = (): number | undefined => {
    try {
      return statement('SELECT number FROM main.era').pluck().get() as number;
    } catch {
      // Damage is met, and named, by whatever is asked next.
      return undefined;
    }
  };
  const open = (): void => {
    prepared.clear();
    writes++;
    db = openDatabase(folder, isChecked);
    opened = { inode: file()?.ino, era: storedEra() ?? 0 };
  };
  const isOutdated = (): boolean => {
    const now = file();
    return (
      Boolean(now?.size) &&
      (!db.open || now!.ino !== opened.inode || (storedEra() ?? opened.era) !== opened.era)
    );
  };
  const transaction = <Result>(work: () => Result): Result => {
    if (db.inTransaction) return db.transaction(work)();
    // SQLite would go on writing to a file that has been deleted or emptied, and call that success.
    if (!file()?.size) throw refusalToUse(folder, damage());
    return db
      .transaction(() => {
        if (isOutdated()) throw new Outdated();
        return work();
      })
      .immediate();
  };
  /** Outside a transaction, a write that returns a row commits unseen as it is reset, and a failure there is dropped. */
  const execute = <Result>(sql: string, work: (prepared: Statement<unknown[]>) => Result): Result => {
    if (!WRITE.test(sql)) return work(statement(sql));
    const result = db.inTransaction ? work(statement(sql)) : transaction(() => work(statement(sql)));
    if (result !== 0 && !UNVERSIONED_WRITE.test(sql)) writes++;
    return result;
  };

  open();
  return {
    run: (sql, ...values) => execute(sql, (each) => each.run(...values).changes),
    one: (sql, ...values) => execute(sql, (each) => each.pluck(false).get(...values) as never),
    all: (sql, ...values) => execute(sql, (each) => each.pluck(false).all(...values) as never),
    each: (sql, ...values) =>
      statement(sql)
        .pluck(false)
        .iterate(...values) as never,
    value: (sql, ...values) => execute(sql, (each) => each.pluck().get(...values) as never),
    transaction,
    unflushedTransaction(work) {
      db.pragma('main.synchronous = NORMAL');
      try {
        transaction(work);
      } finally {
        db.pragma('main.synchronous = FULL');
      }
    },
    script: (sql) => void db.exec(sql),
    get version() {
      return `${db.pragma('main.data_version', { simple: true })} ${writes}`;
    },
    mendCache(error) {
      try {
        if (!isDamage(error) || !isSound(db)) return false;
      } catch {
        return false;
      }
      prepared.clear();
      startCacheAgain(db, folder);
      return true;
    },
    get era() {
      return opened.era;
    },
    isOutdated,
    reopen(whileClosed) {
      db.close();
      try {
        whileClosed?.();
      } finally {
        open();
      }
    },
    close: () => void db.close(),
  };
}
