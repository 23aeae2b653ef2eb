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
    const found = prepared.get(sql) ?? prepared.set(sql, db.prepare(sql)).get(sql)!;
    if (sql.includes('RETURNING')) noteWrite(sql);
    return found;
  };
  // Anything that is written to the library's own tables, but not to the cache, gives it a new version.
  const noteWrite = (sql: string): void =>
    void (/^(INSERT|UPDATE|DELETE|REPLACE)(?!( \w+)? (cache\.|settings))/.test(sql) && writes++);
  return {
    run(sql, ...values) {
      const { changes } = statement(sql).run(...values);
      if (changes > 0) noteWrite(sql);
      return changes;
    },
    one: <Row>(sql: string, ...values: unknown[]) =>
      statement(sql)
        .pluck(false)
        .get(...values) as Row | undefined,
    all: <Row>(sql: string, ...values: unknown[]) =>
      statement(sql)
        .pluck(false)
        .all(...values) as Row[],
    each: <Row>(sql: string, ...values: unknown[]) =>
      statement(sql)
        .pluck(false)
        .iterate(...values) as IterableIterator<Row>,
    value: <Value>(sql: string, ...values: unknown[]) =>
      statement(sql)
        .pluck()
        .get(...values) as Value,
    transaction: (work) => db.transaction(work).immediate(),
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
