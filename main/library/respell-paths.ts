import type { Database } from 'better-sqlite3';
import { respelt } from '../paths.ts';

const TABLES_OF_PATHS = ['roots', 'folders', 'problems'];

/** Rewrites the paths of a library from another system, so that its folders nest here and can be located. */
export function respellPaths(db: Database): void {
  const roots = db.prepare('SELECT path FROM roots').pluck().all() as string[];
  if (roots.every((path) => respelt(path) === path)) return;
  db.function('respelt', (path) => respelt(String(path)));
  db.transaction(() => {
    for (const table of TABLES_OF_PATHS) db.exec(`UPDATE OR IGNORE ${table} SET path = respelt(path)`);
  }).immediate();
}
