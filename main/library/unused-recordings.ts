import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import type { UnusedRecordings } from '../../shared/api/tracks.ts';
import { sum } from '../../shared/arithmetic.ts';
import type { Score } from '../../shared/music/score.ts';
import { recordingsOf } from '../../shared/music/track-file.ts';
import type { Connection } from './connection.ts';
import { recordingPath } from './places.ts';

/** One that was written to this lately may be under way, in any window. */
const FRESH_MS = 10_000;

function usedRecordings(db: Connection): string[] {
  const used = db
    .all<{ id: string }>('SELECT DISTINCT value AS id FROM versions, json_each(recordings)')
    .map(({ id }) => id);
  for (const column of ['score', 'original'])
    for (const { json } of db.each<{ json: string }>(
      `SELECT ${column} AS json FROM tracks WHERE instr(${column}, '"recording"')`,
    ))
      used.push(...recordingsOf(JSON.parse(json) as Score));
  return used;
}

function unusedFiles(
  db: Connection,
  folder: string,
  keep: readonly string[],
): { path: string; size: number }[] {
  // Some disks do not tell case apart.
  const used = new Set([...usedRecordings(db), ...keep].map((id) => id.toLowerCase()));
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const id = /^([0-9a-f-]{36})\.wav$/.exec(name)?.[1];
    if (!id || used.has(id)) return [];
    const { size, mtimeMs } = statSync(recordingPath(folder, id));
    return Math.abs(Date.now() - mtimeMs) < FRESH_MS ? [] : [{ path: recordingPath(folder, id), size }];
  });
}

function totalOf(files: { size: number }[]): UnusedRecordings {
  return { count: files.length, bytes: sum(files.map(({ size }) => size)) };
}

export function unusedRecordings(
  db: Connection,
  folder: string,
  keep: readonly string[] = [],
): UnusedRecordings {
  return totalOf(unusedFiles(db, folder, keep));
}

export function clearRecordings(
  db: Connection,
  folder: string,
  keep: readonly string[] = [],
): UnusedRecordings {
  // Under the write lock, so that no other process gives one of them to a track meanwhile.
  return db.transaction(() => {
    const files = unusedFiles(db, folder, keep);
    for (const { path } of files) rmSync(path);
    return totalOf(files);
  });
}
