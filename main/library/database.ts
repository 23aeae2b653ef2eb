import Sqlite, { type Database, type Statement } from 'better-sqlite3';
import { accessSync, constants, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import { CACHE_SCHEMA } from './cache.ts';
import { migrate } from './migrations.ts';
import type { Connection } from './connection.ts';

/** Opens `library.db` with `cache.db` attached as `cache`, making or upgrading them as needed. */
export function connect(folder: string): Connection {
  let db: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    db = new Sqlite(join(folder, 'library.db'), { timeout: 15_000 });
    migrate(db);
    db.pragma('journal_mode = WAL');
    db.pragma('foreign_keys = ON');
    attachCache(db, join(folder, 'cache.db'));
    return connectionTo(db);
  } catch (error) {
    db?.close();
    throw error instanceof UserError
      ? error
      : new UserError(`The library in ${folder} cannot be used, because ${causeOf(error)}.`);
  }
}

function attachCache(db: Database, path: string): void {
  try {
    prepareCache(path);
  } catch (error) {
    if (!/^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error))) throw error;
    for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix, { force: true });
    prepareCache(path);
  }
  db.prepare('ATTACH ? AS cache').run(path);
  db.pragma('cache.synchronous = NORMAL');
}

function prepareCache(path: string): void {
  const cache = new Sqlite(path, { timeout: 15_000 });
  try {
    cache.pragma('page_size = 16384');
    cache.pragma('journal_mode = WAL');
    cache.exec(CACHE_SCHEMA);
  } finally {
    cache.close();
  }
}

function connectionTo(db: Database): Connection {
  const prepared = new Map<string, Statement<unknown[]>>();
  const statement = (sql: string): Statement<unknown[]> =>
    prepared.get(sql) ?? prepared.set(sql, db.prepare(sql)).get(sql)!;
  return {
    run: (sql, ...values) => statement(sql).run(...values).changes,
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
    close: () => void db.close(),
  };
}
