import { dirname, relative, sep } from 'node:path';
import { withoutSuffix } from '../../shared/file-names.ts';
import { DEVELOPED_SUFFIXES, isDeveloped, kindOfName, RAW_SUFFIXES } from '../images/formats.ts';
import type { Connection } from '../library/connection.ts';
import { excludedFolders, foldersWithin, mountedFolders, setMounted } from '../library/folders.ts';
import { photosOfFolder, restamp, type FileState, type KnownPhoto } from '../library/photos.ts';
import { forgetProblem, problemsWithin, saveProblem, type ProblemRecord } from '../library/problems.ts';
import { allRoots, setOnline, type Root } from '../library/roots.ts';
import { inside, isWithin } from '../paths.ts';
import { confirmed } from './confirm.ts';
import { Drives } from './drives.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import { stemOf, walk, type FoundFile } from './walk.ts';

/** A part of a root to look at: all of it, or some names in one of its folders. */
export interface Place {
  root: Root;
  part?: { folder: string; stems: ReadonlySet<string> };
}

export interface SurveyOptions {
  /** Read files that failed before, even if they have not changed. */
  retry?: boolean;
  /** Read files that are only in a cloud, which downloads them. */
  download?: boolean;
  onFolder?: (path: string) => void;
}

/** What a scan knows before it starts, and where the survey sends what it finds. */
export interface Findings {
  /** Photos after this one came in during the scan, so they cannot be missing. */
  lastKnownId: number;
  isStale: (id: number) => boolean;
  /** Photos whose files are not where they were. */
  gone: Set<number>;
  /** For each root where another drive seems to stand, the photos of the one before. */
  swapped: number[][];
  onNeedsReading: (reading: Reading) => void;
}

/** Holds the files of one place against the library. */
export async function survey(
  context: ScanContext,
  { root, part: asked }: Place,
  options: SurveyOptions,
  findings: Findings,
): Promise<void> {
  const { db, report, signal } = context;
  const drives = new Drives(db);
  const part = drives.isReplaced(root) ? undefined : asked;
  const start = part?.folder ?? root.path;
  const isInPlace = (path: string): boolean =>
    !part || (path !== start && part.stems.has(stemOf(relative(start, path).split(sep)[0])));
  const excluded = excludedFolders(db);
  const oldProblems = new Map(
    problemsWithin(db, start)
      .filter(({ path }) => isInPlace(path))
      .map((problem) => [problem.path, problem]),
  );
  const [visited, closed] = [new Set<string>(), [...excluded]];
  const gone: { id: number; path: string }[] = [];
  const writes: (() => void)[] = [];
  const mounted = new Set(mountedFolders(db));
  /** Files with a known photo's name, size and time, which the disk says are not the files that they were. */
  const doubted: { path: string; id: number; file: FoundFile; known: KnownPhoto; problem?: ProblemRecord }[] =
    [];
  let stayed = 0;

  const note = (problem: ProblemRecord): void => {
    const { path, kind, reason } = problem;
    report[kind === 'failed' ? kind : 'skipped'].push({ path, reason });
    if (oldProblems.get(path)?.reason !== reason) writes.push(() => saveProblem(db, root.id, problem));
  };
  const compare = (file: FoundFile, known: KnownPhoto | undefined): void => {
    if (file.kind === 'video') return note({ ...file, kind: 'skipped', reason: 'It is a video.' });
    const problem = oldProblems.get(file.path);
    const isSame = known?.name === file.name && isUnchanged(file, known);
    if (!isSame || isUntouched(file, known)) return decide(file, known, isSame, problem);
    if (!file.isRemote) return void doubted.push({ path: file.path, id: known.id, file, known, problem });
    writes.push(() => restamp(db, known, file));
    decide(file, known, true, problem);
  };
  const decide = (
    file: FoundFile,
    known: KnownPhoto | undefined,
    isSame: boolean,
    problem?: ProblemRecord,
  ): void => {
    if (isSame && !known!.missing) stayed++;
    if (isSame && (!findings.isStale(known!.id) || file.isRemote)) {
      report.unchanged++;
      if (problem) writes.push(() => forgetProblem(db, file.path));
    } else if (file.isRemote && !options.download)
      note({ ...file, kind: 'remote', reason: 'It is online only, and has not been downloaded.' });
    else if (problem?.kind === 'failed' && isUnchanged(file, problem) && !options.retry) note(problem);
    else
      findings.onNeedsReading({
        file,
        root,
        id: known?.id,
        outcome: !known ? 'added' : isSame ? 'unchanged' : 'updated',
      });
  };
  const knownIn = (folder: string): KnownPhoto[] =>
    photosOfFolder(db, folder, root.id).filter(({ name }) => !part || isInPlace(inside(folder, name)));

  let files = 0;
  let unseen: Map<string, KnownPhoto> | undefined;
  for await (const batch of walk(start, {
    elsewhere: allRoots(db).map(({ path }) => path),
    excluded,
    only: part?.stems,
    onFolder: options.onFolder,
  })) {
    if (signal.aborted) return;
    visited.add(batch.folder);
    unseen ??= new Map(knownIn(batch.folder).map((photo) => [photo.name, photo]));
    for (const { path, reason } of batch.unreadable) {
      closed.push(path);
      note({ path, reason, kind: 'failed', size: 0, modifiedMs: 0 });
      oldProblems.delete(path);
    }
    for (const file of batch.files) {
      const known = unseen.get(file.name) ?? twinOf(file, unseen);
      if (known) unseen.delete(known.name);
      compare(file, known);
      oldProblems.delete(file.path);
    }
    files += batch.files.length;
    const isMounted = drives.deviceAt(batch.folder) !== drives.deviceOf(root);
    if (batch.files.length > 0 && isMounted !== mounted.has(batch.folder))
      writes.push(() => setMounted(db, root, batch.folder, isMounted));
    if (!batch.isLast) continue;
    for (const { id, name } of unseen.values()) gone.push({ id, path: inside(batch.folder, name) });
    unseen = undefined;
  }
  const cleared = await confirmed(context, doubted);
  if (signal.aborted) return;
  for (const doubt of doubted) {
    if (cleared.has(doubt)) writes.push(() => restamp(db, doubt.known, doubt.file));
    decide(doubt.file, doubt.known, cleared.has(doubt), doubt.problem);
  }

  // Asked anew, and last: a drive that left during the walk has not lost its files.
  const now = new Drives(db);
  const isOnline =
    (files > 0 && gone.length === 0 && now.deviceOf(root) === drives.deviceOf(root)) ||
    (await now.isOnline(root));
  const folders =
    root.kind === 'file'
      ? [dirname(start)]
      : foldersWithin(db, start).filter((folder) => folder === start || isInPlace(folder));
  for (const folder of folders.filter((each) => isOnline && !visited.has(each))) {
    for (const { id, name } of knownIn(folder)) gone.push({ id, path: inside(folder, name) });
  }

  const absent = gone.filter(
    ({ id, path }) => id <= findings.lastKnownId && !closed.some((place) => isWithin(path, place)),
  );

  db.transaction(() => {
    setOnline(db, root, isOnline);
    for (const write of writes) write();
    if (!isOnline) return;
    for (const path of oldProblems.keys()) forgetProblem(db, path);
    for (const { id, path } of absent) {
      if (now.isUnplugged(root, path))
        db.run("UPDATE photos SET away = 'unplugged' WHERE id = ? AND NOT missing AND away ISNULL", id);
      else findings.gone.add(id);
    }
    if (part) return;
    if (stayed === 0 && files > 0 && (!root.online || drives.mayBeSwapped(root)))
      findings.swapped.push(setSwapped(db, root, findings.lastKnownId));
    drives.noteSeen(root);
  });
  if (!isOnline) report.offline.push(root.path);
}

/** Another folder stands at the root's path, with none of its files. Returns the photos that are taken to have left with their drive. */
function setSwapped(db: Connection, root: Root, lastKnownId: number): number[] {
  return db
    .all<{ id: number }>(
      "UPDATE photos SET away = 'swapped' WHERE root_id = ? AND id <= ? AND NOT missing AND away ISNULL RETURNING id",
      root.id,
      lastKnownId,
    )
    .map(({ id }) => id);
}

function isUntouched(file: FileState, known: KnownPhoto): boolean {
  return known.inode === file.inode && known.changedMs === file.changedMs && !known.missing && !known.isAway;
}

function isUnchanged(file: FileState, before: { size: number; modifiedMs: number }): boolean {
  return before.size === file.size && before.modifiedMs === file.modifiedMs;
}

/** A photo goes on as the same one when a JPEG appears beside its RAW, or leaves it alone. */
function twinOf({ name }: FoundFile, unseen: Map<string, KnownPhoto>): KnownPhoto | undefined {
  const isRaw = kindOfName(name) === 'raw';
  if (unseen.size === 0 || !(isRaw || isDeveloped(name))) return undefined;
  const suffixes = isRaw ? DEVELOPED_SUFFIXES : RAW_SUFFIXES;
  return suffixes
    .flatMap((suffix) => [suffix, suffix.toUpperCase()])
    .map((suffix) => unseen.get(`${withoutSuffix(name)}.${suffix}`))
    .find(Boolean);
}
