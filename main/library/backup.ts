// A backup is a folder laid out like a library without its cache.
import { existsSync } from 'node:fs';
import { chmod, copyFile, cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { UserError } from '../../shared/errors.ts';
import { causeOf } from '../file-errors.ts';
import { flush } from '../files/flush.ts';
import { partPathIn, temporaryFolder } from '../files/leftovers.ts';
import { namerFor } from '../files/namer.ts';
import { writeWhole } from '../files/write-whole.ts';
import { respelt } from '../paths.ts';
import { moveSync, realPath, remove } from '../system/disk.ts';
import type { Connection } from './connection.ts';
import { connect } from './database.ts';
import { migrate, MIGRATIONS } from './migrations.ts';
import { damage } from './open-database.ts';
import { addedPicturesFolder, databasePath, recordingsFolder } from './places.ts';
import { respellPaths } from './respell-paths.ts';
import { keepRecordings, restoreFiles } from './restore-files.ts';
import { beginEra, canTakeRestore, replaceTables } from './restore-tables.ts';

/** Says where the library was, since its added pictures are known by their paths. */
const NOTE = 'backup.json';

async function copyDatabase(db: Connection, library: string, folder: string): Promise<void> {
  db.run('VACUUM main INTO ?', databasePath(folder));
  await writeFile(join(folder, NOTE), JSON.stringify({ library: await realPath(library) }));
}

/** Where the library stood when a backup was made of it. */
async function originOf(backup: string): Promise<string> {
  const note = await readFile(join(backup, NOTE), 'utf8')
    .then((text) => JSON.parse(text.trimStart()) as { library?: unknown })
    .catch(() => undefined);
  return respelt(String(note?.library ?? (await realPath(backup))));
}

/** Fills an empty folder with all that the user cannot get back. */
export async function backUp(db: Connection, library: string, folder: string): Promise<void> {
  await copyDatabase(db, library, folder);
  for (const own of [recordingsFolder, addedPicturesFolder])
    if (existsSync(own(library)))
      await cp(own(library), own(folder), { recursive: true, preserveTimestamps: true });
}

/** Runs `work` on a copy of a backup's database that is known to be whole, and is of today's version and this system's spelling. */
export async function withBackup<Result>(
  backup: string,
  work: (database: string) => Promise<Result>,
): Promise<Result> {
  if (!existsSync(join(backup, 'library.db')))
    throw new UserError(
      `${backup} is not a backup: it holds no library.db. If it is a .zip file, unpack it first.`,
    );
  const scratch = temporaryFolder();
  const database = join(scratch, 'library.db');
  try {
    await copyFile(join(backup, 'library.db'), database);
    await chmod(database, 0o600);
    // A library's own folder serves as a backup too, and may have changes that are only in its log.
    if (existsSync(join(backup, 'library.db-wal')))
      await copyFile(join(backup, 'library.db-wal'), `${database}-wal`);
    checkAndUpgrade(database, backup);
    return await work(database);
  } finally {
    await remove(scratch);
  }
}

function checkAndUpgrade(database: string, backup: string): void {
  const copy = new Sqlite(database);
  try {
    const version = copy.pragma('user_version', { simple: true }) as number;
    if (version > MIGRATIONS.length)
      throw new UserError(
        `The backup in ${backup} is from a newer Halftone, so update Halftone to restore it.`,
      );
    if (version === 0 || copy.pragma('integrity_check(1)', { simple: true }) !== 'ok') throw damage();
    migrate(copy);
    respellPaths(copy);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`The backup in ${backup} cannot be used, because ${causeOf(error)}.`);
  } finally {
    copy.close();
  }
}

/**
 * Makes the library what a backup says, in one step. `database` comes from `withBackup`.
 * Returns the folder in which the library as it was is kept.
 */
export async function restore(
  db: Connection,
  library: string,
  backup: string,
  database: string,
): Promise<string> {
  if (!canTakeRestore(db, database)) return restoreOverDamage(library, backup, database, db);
  const kept = (await namerFor(library))('Before restore', '');
  await writeWhole(kept, async (folder) => {
    await mkdir(folder);
    await copyDatabase(db, library, folder);
    await keepRecordings(library, folder);
  });
  await restoreFiles(backup, library);
  replaceTables(db, database, { was: await originOf(backup), is: await realPath(library) });
  db.reopen();
  return kept;
}

/** Puts the backup's database in the place of one that cannot be written to. `open` is any connection of ours to that. */
export async function restoreOverDamage(
  library: string,
  backup: string,
  database: string,
  open?: Connection,
): Promise<string> {
  const places = { was: await originOf(backup), is: await realPath(library) };
  const fresh = connect(dirname(database), { isChecked: true });
  try {
    fresh.transaction(() => beginEra(fresh, places, open?.era ?? 0));
  } finally {
    fresh.close();
  }
  const [part, path] = [partPathIn(library), databasePath(library)];
  const aside = (await namerFor(library))('Damaged', '');
  try {
    // Nothing is moved until it is known that there is room for what takes its place.
    await copyFile(database, part);
    await flush(part);
    await writeWhole(aside, (folder) => mkdir(folder).then(() => keepRecordings(library, folder)));
    await restoreFiles(backup, library);
    const swap = (): void => {
      for (const file of [path, `${path}-wal`, `${path}-shm`])
        if (existsSync(file)) moveSync(file, join(aside, basename(file)));
      moveSync(part, path);
    };
    if (open) open.reopen(swap);
    else swap();
    await flush(library);
  } finally {
    await remove(part);
  }
  return aside;
}

export function backupTitle(): string {
  return `Halftone backup ${new Date().toLocaleDateString('sv')}`;
}
