import { accessSync, constants, existsSync, linkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { UserError } from '../../shared/errors.ts';
import { folded } from '../../shared/words.ts';
import { refuseBundle } from '../bundles.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import { partPathIn } from '../files/leftovers.ts';
import { makeFolderSync, moveSync, removeSync } from '../system/disk.ts';
import { CACHE_SCHEMA } from './cache.ts';
import { migrate } from './migrations.ts';
import { databasePath, recordingsFolder } from './places.ts';
import { respellPaths } from './respell-paths.ts';
import { namePositions } from './towns.ts';

/** A library up to this size is checked through before anything is written to it. A larger one would take too long. */
const CHECKED_BYTES = 32 * 2 ** 20;

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error));
}

export function damage(): Error {
  return Object.assign(new Error('The database is damaged'), { code: 'SQLITE_CORRUPT' });
}

export function isSound(db: Database): boolean {
  return db.pragma('main.quick_check(1)', { simple: true }) === 'ok';
}

/** Whether a library has ever been made here, though its database may since have gone. */
export function holdsLibrary(folder: string): boolean {
  const path = databasePath(folder);
  return [`${path}-wal`, join(folder, 'cache.db'), recordingsFolder(folder), path].some((each) =>
    existsSync(each),
  );
}

/** It appears whole, so an empty `library.db` is never one of ours. */
function create(folder: string): void {
  const [part, path] = [partPathIn(folder), databasePath(folder)];
  try {
    const db = new Sqlite(part);
    try {
      migrate(db);
      db.pragma('journal_mode = WAL');
    } finally {
      db.close();
    }
    try {
      // Unlike a rename, this does not replace a library that another process has just made.
      linkSync(part, path);
    } catch {
      if (!existsSync(path)) moveSync(part, path);
    }
  } finally {
    removeSync(part);
  }
}

export function refusalToUse(folder: string, error: unknown): UserError {
  const advice = isDamage(error)
    ? ' It has been left as it is. To bring back a backup, run "halftone restore BACKUP", naming its folder.'
    : '';
  return new UserError(`The library in ${folder} cannot be used, because ${causeOf(error)}.${advice}`, {
    cause: error,
  });
}

/** Opens `library.db` with `cache.db` attached as `cache`, making or upgrading them as needed. */
export function openDatabase(folder: string, isChecked: boolean): Database {
  if (!holdsLibrary(folder)) refuseBundle(folder);
  let db: Database | undefined;
  try {
    makeFolderSync(folder);
    accessSync(folder, constants.W_OK);
    if (!holdsLibrary(folder)) create(folder);
    // Before SQLite sees it: that would take it for new, and delete its log.
    const size = statSync(databasePath(folder), { throwIfNoEntry: false })?.size;
    if (!size) throw damage();
    db = new Sqlite(databasePath(folder), { timeout: 15_000, fileMustExist: true });
    if (db.pragma('user_version', { simple: true }) === 0) throw damage();
    if (!isChecked && size < CHECKED_BYTES && !isSound(db)) throw damage();
    migrate(db);
    db.pragma('journal_mode = WAL');
    // The usual setting for a log loses the last commits in a power cut.
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    db.pragma('cache_size = -48000');
    respellPaths(db);
    namePositions(db);
    db.function('folded', { deterministic: true }, (text) => folded(String(text)));
    attachCache(db, join(folder, 'cache.db'));
    return db;
  } catch (error) {
    db?.close();
    throw error instanceof UserError ? error : refusalToUse(folder, error);
  }
}

export function startCacheAgain(db: Database, folder: string): void {
  db.exec('DETACH cache');
  removeCache(join(folder, 'cache.db'));
  attachCache(db, join(folder, 'cache.db'));
}

function removeCache(path: string): void {
  for (const suffix of ['', '-wal', '-shm']) removeSync(path + suffix);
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
