import type { Database } from 'better-sqlite3';
import { rmSync } from 'node:fs';
import { UserError } from '../../shared/errors.ts';

/** Step n brings `library.db` from version n to n + 1. A step that has shipped never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE folders (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL UNIQUE,
    kind TEXT NOT NULL CHECK (kind IN ('folder', 'file')),
    online INTEGER NOT NULL DEFAULT 1
  ) STRICT;

  CREATE TABLE photos (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    folder_id INTEGER NOT NULL REFERENCES folders,
    path TEXT NOT NULL UNIQUE,
    size INTEGER NOT NULL,
    modified_ms INTEGER NOT NULL,
    fingerprint TEXT NOT NULL,
    width INTEGER NOT NULL,
    height INTEGER NOT NULL,
    colour TEXT NOT NULL,
    taken_at TEXT NOT NULL,
    added_ms INTEGER NOT NULL,
    damaged INTEGER NOT NULL,
    missing INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX photos_by_time ON photos (taken_at DESC, path);
  CREATE INDEX photos_by_folder ON photos (folder_id, taken_at DESC, path);
  CREATE INDEX photos_by_size ON photos (size);
  CREATE INDEX photos_by_content ON photos (fingerprint, folder_id);

  CREATE TABLE problems (
    path TEXT PRIMARY KEY,
    folder_id INTEGER NOT NULL REFERENCES folders,
    size INTEGER NOT NULL,
    modified_ms INTEGER NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('failed', 'skipped')),
    reason TEXT NOT NULL
  ) STRICT;

  CREATE TABLE calibrations (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    photos INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE settings (key TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;
  `,
];

/** Brings a database up to date, after copying it to `library.db.v<version>.backup`. */
export function migrate(db: Database, migrations: readonly string[] = MIGRATIONS): void {
  const version = (): number => db.pragma('user_version', { simple: true }) as number;
  const found = version();
  if (found > migrations.length) {
    throw new UserError(`The library ${db.name} is from a newer Halftone, so update Halftone to open it.`);
  }
  if (found === migrations.length) return;
  if (found > 0) {
    const backup = `${db.name}.v${found}.backup`;
    rmSync(backup, { force: true });
    db.prepare('VACUUM INTO ?').run(backup);
  }
  db.transaction(() => {
    // Read again under the write lock: another process may have got here first.
    for (const step of migrations.slice(version())) db.exec(step);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
