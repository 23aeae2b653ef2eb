// A backup is a folder laid out like a library without its cache.
import { existsSync } from 'node:fs';
import {
  chmod,
  copyFile,
  cp,
  mkdir,
  mkdtemp,
  readdir,
  readFile,
  realpath,
  rm,
  writeFile,
} from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { UserError } from '../../shared/errors.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import { namerFor } from '../export/namer.ts';
import { writeWhole } from '../export/write-whole.ts';
import { causeOf } from '../file-errors.ts';
import type { Connection } from './connection.ts';
import { migrate, MIGRATIONS } from './migrations.ts';
import { addedPicturesFolder, recordingsFolder } from './places.ts';
import { allRoots, relocateRoot, rootHolding } from './roots.ts';

/** Says where the library was, since its added pictures are known by their paths. */
const NOTE = 'backup.json';

async function copyDatabase(db: Connection, library: string, folder: string): Promise<void> {
  db.run('VACUUM main INTO ?', join(folder, 'library.db'));
  await writeFile(join(folder, NOTE), JSON.stringify({ library: await realpath(library) }));
}

/** Fills an empty folder with all that the user cannot get back. */
export async function backUp(db: Connection, library: string, folder: string): Promise<void> {
  await copyDatabase(db, library, folder);
  for (const own of [recordingsFolder, addedPicturesFolder])
    if (existsSync(own(library)))
      await cp(own(library), own(folder), { recursive: true, preserveTimestamps: true });
}

/** Copies what is not there yet, and replaces nothing. */
async function addFiles(from: string, to: string): Promise<void> {
  if (!existsSync(from)) return;
  const freePath = await namerFor(to);
  for (const entry of await readdir(from, { withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const source = join(from, entry.name);
    const present = await readFile(join(to, entry.name)).catch(() => undefined);
    if (present?.equals(await readFile(source))) continue;
    await writeWhole(freePath(withoutSuffix(entry.name), extname(entry.name).slice(1)), (path) =>
      cp(source, path, { preserveTimestamps: true }),
    );
  }
}

/** Runs `work` on a copy of a backup's database that is known to be whole, and is of today's version. */
export async function withBackup<Result>(
  backup: string,
  work: (database: string) => Promise<Result>,
): Promise<Result> {
  if (!existsSync(join(backup, 'library.db')))
    throw new UserError(
      `${backup} is not a backup: it holds no library.db. If it is a .zip file, unpack it first.`,
    );
  const scratch = await mkdtemp(join(tmpdir(), 'halftone-'));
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
    await rm(scratch, { recursive: true, force: true });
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
    if (version === 0 || copy.pragma('quick_check(1)', { simple: true }) !== 'ok')
      throw Object.assign(new Error(), { code: 'SQLITE_CORRUPT' });
    migrate(copy);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`The backup in ${backup} cannot be used, because ${causeOf(error)}.`);
  } finally {
    copy.close();
  }
}

/**
 * Makes the library what a backup says, in one transaction. `database` comes from `withBackup`.
 * Returns the folder in which the library as it was is kept.
 */
export async function restore(
  db: Connection,
  library: string,
  backup: string,
  database: string,
): Promise<string> {
  const kept = (await namerFor(library))('Before restore', '');
  await writeWhole(kept, (folder) => mkdir(folder).then(() => copyDatabase(db, library, folder)));
  for (const own of [recordingsFolder, addedPicturesFolder]) await addFiles(own(backup), own(library));
  const note = await readFile(join(backup, NOTE), 'utf8')
    .then((text) => JSON.parse(text) as { library?: unknown })
    .catch(() => undefined);
  const [was, is] = [String(note?.library ?? (await realpath(backup))), await realpath(library)].map(
    addedPicturesFolder,
  );

  db.run('ATTACH ? AS backup', database);
  try {
    db.transaction(() => {
      replaceTables(db);
      const added = allRoots(db).find(({ path }) => path === was);
      if (added && was !== is && !rootHolding(db, is)) relocateRoot(db, added, is);
    });
  } finally {
    db.script('DETACH backup');
  }
  return kept;
}

function replaceTables(db: Connection): void {
  const tables = db.all<{ name: string }>(
    "SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
  );
  db.script('PRAGMA defer_foreign_keys = ON');
  for (const { name } of tables.toReversed()) db.run(`DELETE FROM main.${name}`);
  for (const { name } of tables) {
    const columns = db.value<string>("SELECT group_concat(name) FROM pragma_table_info(?, 'main')", name);
    db.run(`INSERT INTO main.${name} (${columns}) SELECT ${columns} FROM backup.${name}`);
  }
}

export function backupTitle(): string {
  return `Halftone backup ${new Date().toLocaleDateString('sv')}`;
}
