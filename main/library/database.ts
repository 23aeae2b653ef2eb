import { accessSync, constants, mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database, type Statement } from 'better-sqlite3';
import { UserError } from '../../shared/errors.ts';
import { folded } from '../../shared/words.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import { CACHE_SCHEMA } from './cache.ts';
import type { Connection } from './connection.ts';
import { migrate } from './migrations.ts';

/** A library up to this size is checked through before anything is written to it. A larger one would take too long. */
const CHECKED_BYTES = 32 * 2 ** 20;

const WRITE = /^\s*(INSERT|UPDATE|DELETE|REPLACE)/;
/** These change nothing that a listing shows. */
const UNVERSIONED_WRITE = /^\s*\w+( \w+)? (cache\.|settings)/;

/** Opens `library.db` with `cache.db` attached as `cache`, making or upgrading them as needed. */
export function connect(folder: string, { isChecked = false } = {}): Connection {
  let db: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    db = new Sqlite(join(folder, 'library.db'), { timeout: 15_000 });
    if (!isChecked && statSync(db.name).size < CHECKED_BYTES && !isSound(db))
      throw Object.assign(new Error(), { code: 'SQLITE_CORRUPT' });
    migrate(db);
    db.pragma('journal_mode = WAL');
    // The usual setting for a log loses the last commits in a power cut.
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    db.pragma('cache_size = -48000');
    db.function('folded', { deterministic: true }, (text) => folded(String(text)));
    attachCache(db, join(folder, 'cache.db'));
    return connectionTo(db, join(folder, 'cache.db'));
  } catch (error) {
    db?.close();
    throw error instanceof UserError
      ? error
      : new UserError(`The library in ${folder} cannot be used, because ${causeOf(error)}.`, {
          cause: error,
        });
  }
}

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error));
}

function isSound(db: Database): boolean {
  return db.pragma('main.quick_check(1)', { simple: true }) === 'ok';
}

function removeCache(path: string): void {
  for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix, { force: true });
}

function attachCache(db: Database, path: string): void {
  try {
    prepareCache(path);
  } catch (error) {
    if (!isDamage(error)) throw error;
    removeCache(path);
    prepareCache(path);
  }
  db.prepare('ATTACH ? AS cache').run(path);
  db.pragma('cache.synchronous = NORMAL');
  db.pragma('wal_autocheckpoint = 8000');
  db.pragma('cache.journal_size_limit = 67108864');
}

function prepareCache(path: string): void {
  const cache = new Sqlite(path, { timeout: 15_000 });
  try {
    cache.pragma('page_size = 8192');
    // Setting it on a file that has tables would wait for the write lock.
    if (cache.pragma('page_count', { simple: true }) === 0) cache.pragma('auto_vacuum = INCREMENTAL');
    cache.pragma('journal_mode = WAL');
    cache.exec(CACHE_SCHEMA);
  } finally {
    cache.close();
  }
}

function connectionTo(db: Database, cachePath: string): Connection {
  const prepared = new Map<string, Statement<unknown[]>>();
  let writes = 0;
  const statement = (sql: string): Statement<unknown[]> => {
    // Searches make statements of many shapes.
    if (prepared.size > 500) prepared.clear();
    return prepared.get(sql) ?? prepared.set(sql, db.prepare(sql)).get(sql)!;
  };
  const transaction = <Result>(work: () => Result): Result => db.transaction(work).immediate();
  /** Outside a transaction, a write that returns a row commits unseen as it is reset, and a failure there is dropped. */
  const execute = <Result>(sql: string, work: (prepared: Statement<unknown[]>) => Result): Result => {
    if (!WRITE.test(sql)) return work(statement(sql));
    const result = db.inTransaction ? work(statement(sql)) : transaction(() => work(statement(sql)));
    if (!UNVERSIONED_WRITE.test(sql) && result !== 0) writes++;
    return result;
  };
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
    script: (sql) => void db.exec(sql),
    get version() {
      return `${db.pragma('main.data_version', { simple: true })} ${writes}`;
    },
    mendCache(error) {
      if (!isDamage(error) || !isSound(db)) return false;
      prepared.clear();
      db.exec('DETACH cache');
      removeCache(cachePath);
      attachCache(db, cachePath);
      return true;
    },
    close: () => void db.close(),
  };
}
