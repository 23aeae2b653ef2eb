import type { Problem } from '../../shared/api/library.ts';
import { allRoots, setOnline, type Root } from '../library/folders.ts';
import { eachPhotoOfRoot, photoAt, setMissing } from '../library/photos.ts';
import { forgetProblem, problemsOfRoot, saveProblem } from '../library/problems.ts';
import { isWithin } from '../paths.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import { walk, type Found } from './walk.ts';

export interface SurveyOptions {
  /** Read files that failed before, even if they have not changed. */
  retry: boolean;
  /** Photos after this one came in during the scan, so they cannot be missing. */
  lastKnownId: number;
  onNeedsReading: (reading: Reading) => void;
}

/** Holds one root's files against the library. Returns the ids of the photos whose files are gone. */
export async function survey(
  { db, report, signal }: ScanContext,
  root: Root,
  options: SurveyOptions,
): Promise<number[]> {
  const oldProblems = new Map(problemsOfRoot(db, root.id).map((problem) => [problem.path, problem]));
  const seen = new Set<number>();
  const closed: string[] = [];
  const writes: (() => void)[] = [];
  let files = 0;

  const note = ({ path, size, modifiedMs }: Found, kind: Problem['kind'], reason: string): void => {
    report[kind].push({ path, reason });
    if (oldProblems.get(path)?.reason !== reason)
      writes.push(() => saveProblem(db, { path, size, modifiedMs, folderId: root.id, kind, reason }));
  };

  const compare = (found: Found): void => {
    if (found.kind === 'unreadable') {
      closed.push(found.path);
      return note(found, 'failed', found.reason);
    }
    files++;
    if (found.kind === 'video') return note(found, 'skipped', 'It is a video.');
    const { path, size, modifiedMs } = found;
    const asBefore = (before?: { size: number; modifiedMs: number }): boolean =>
      before?.size === size && before.modifiedMs === modifiedMs;
    const known = photoAt(db, path);
    const problem = oldProblems.get(path);
    if (known) seen.add(known.id);
    if (known?.missing) writes.push(() => setMissing(db, known.id, false));
    if (asBefore(known) && known?.cached) {
      report.unchanged++;
      if (problem) writes.push(() => forgetProblem(db, path));
    } else if (problem && asBefore(problem) && !options.retry) note(found, problem.kind, problem.reason);
    else
      options.onNeedsReading({
        path,
        size,
        modifiedMs,
        folderId: root.id,
        outcome: !known ? 'added' : asBefore(known) ? 'unchanged' : 'updated',
      });
  };

  for await (const batch of walk(
    root.path,
    allRoots(db).map(({ path }) => path),
  )) {
    if (signal.aborted) return [];
    for (const found of batch) {
      compare(found);
      oldProblems.delete(found.path);
    }
  }

  const gone: number[] = [];
  for (const { id, path } of eachPhotoOfRoot(db, root.id, options.lastKnownId)) {
    if (!seen.has(id) && !closed.some((folder) => isWithin(path, folder))) gone.push(id);
  }
  const offline = files === 0 && root.kind === 'folder';
  db.transaction(() => {
    setOnline(db, root, !offline);
    for (const write of writes) write();
    if (offline) return;
    for (const path of oldProblems.keys()) forgetProblem(db, path);
    for (const id of gone) setMissing(db, id, true);
  });
  if (offline) report.offline.push(root.path);
  return offline ? [] : gone;
}
