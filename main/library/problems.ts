import type { Problem } from '../../shared/api/library.ts';
import { IS_WITHIN, within } from '../paths.ts';
import type { Connection } from './connection.ts';

export interface ProblemRecord extends Problem {
  size: number;
  modifiedMs: number;
}

export function saveProblem(db: Connection, rootId: number, problem: ProblemRecord): void {
  db.run('REPLACE INTO problems VALUES (:path, :rootId, :size, :modifiedMs, :kind, :reason)', {
    ...problem,
    rootId,
  });
}

export function forgetProblem(db: Connection, path: string): void {
  db.run('DELETE FROM problems WHERE path = ?', path);
}

export function problemsWithin(db: Connection, path: string): ProblemRecord[] {
  return db.all(
    `SELECT path, size, modified_ms AS modifiedMs, kind, reason FROM problems WHERE ${IS_WITHIN}`,
    within(path),
  );
}

/** Failures come first. */
export function listProblems(db: Connection, limit: number): Problem[] {
  return db.all('SELECT path, kind, reason FROM problems ORDER BY kind, path LIMIT ?', limit);
}

export function countProblems(db: Connection): Record<Problem['kind'], number> {
  return db.one(
    `SELECT total(kind = 'failed') AS failed, total(kind = 'skipped') AS skipped, total(kind = 'remote') AS remote FROM problems`,
  )!;
}
