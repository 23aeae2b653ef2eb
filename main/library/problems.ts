import type { Problem } from '../../shared/api/library.ts';
import type { Connection } from './connection.ts';
import type { FileState } from './photos.ts';

export interface ProblemRecord extends Problem, FileState {
  folderId: number;
}

export function saveProblem(db: Connection, problem: ProblemRecord): void {
  db.run('REPLACE INTO problems VALUES (:path, :folderId, :size, :modifiedMs, :kind, :reason)', problem);
}

export function forgetProblem(db: Connection, path: string): void {
  db.run('DELETE FROM problems WHERE path = ?', path);
}

export function problemsOfRoot(db: Connection, folderId: number): ProblemRecord[] {
  return db.all(
    'SELECT path, folder_id AS folderId, size, modified_ms AS modifiedMs, kind, reason FROM problems WHERE folder_id = ?',
    folderId,
  );
}

/** Failures come first. */
export function listProblems(db: Connection, limit: number): Problem[] {
  return db.all('SELECT path, kind, reason FROM problems ORDER BY kind, path LIMIT ?', limit);
}

export function countProblems(db: Connection, kind: Problem['kind']): number {
  return db.value('SELECT count(*) FROM problems WHERE kind = ?', kind);
}
