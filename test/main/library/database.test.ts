import Sqlite from 'better-sqlite3';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect } from '../../../main/library/database.ts';
import { migrate, MIGRATIONS } from '../../../main/library/migrations.ts';
import { readSettings, saveSettings } from '../../../main/library/settings.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

function libraryWithVolume(volume: number) {
  const folder = scratch();
  const db = connect(folder);
  saveSettings(db, { volume });
  db.close();
  return folder;
}

function volumeIn(folder: string) {
  const db = connect(folder);
  const { volume } = readSettings(db);
  db.close();
  return volume;
}

test('a migration is preceded by a backup of the old version', () => {
  const path = join(libraryWithVolume(0.3), 'library.db');
  const db = new Sqlite(path);
  migrate(db, [...MIGRATIONS, 'DELETE FROM settings']);
  const backup = new Sqlite(`${path}.v${MIGRATIONS.length}.backup`);
  expect([db, backup].map((each) => each.prepare('SELECT count(*) FROM settings').pluck().get())).toEqual([
    0, 1,
  ]);
  for (const each of [db, backup]) each.close();
});

test('a migration that fails changes nothing', () => {
  const folder = libraryWithVolume(0.3);
  const db = new Sqlite(join(folder, 'library.db'));
  expect(() => migrate(db, [...MIGRATIONS, 'DELETE FROM settings; NONSENSE'])).toThrow('syntax error');
  db.close();
  expect(volumeIn(folder)).toBe(0.3);
});

test('a library from a newer version is refused', () => {
  const folder = libraryWithVolume(0.3);
  const db = new Sqlite(join(folder, 'library.db'));
  db.pragma('user_version = 999');
  db.close();
  expect(() => connect(folder)).toThrow('from a newer Halftone');
});

test('a damaged cache is made again, and a damaged library is left as it is', () => {
  const folder = libraryWithVolume(0.3);
  const rubbish = 'not a database '.repeat(100);
  writeFileIn(folder, 'cache.db', rubbish);
  expect(volumeIn(folder)).toBe(0.3);
  const path = writeFileIn(folder, 'library.db', rubbish);
  expect(() => connect(folder)).toThrow('its database is damaged');
  expect(readFileSync(path, 'utf8')).toBe(rubbish);
});

test('a write that does not wait for the disk leaves every later one flushed, even if it fails', () => {
  const db = connect(scratch());
  const [NORMAL, FULL] = [1, 2];
  const level = () => db.value('PRAGMA main.synchronous');
  db.unflushedTransaction(() => expect(level()).toBe(NORMAL));
  expect(level()).toBe(FULL);
  expect(() => db.unflushedTransaction(() => db.run('DELETE FROM nowhere'))).toThrow('nowhere');
  expect(level()).toBe(FULL);
  db.close();
});
