import { dirname, relative, sep } from 'node:path';
import { withoutSuffix } from '../../shared/file-names.ts';
import { DEVELOPED_SUFFIXES, isDeveloped, kindOfName, RAW_SUFFIXES } from '../decoding/formats.ts';
import { setRootSwapped, setUnplugged } from '../library/away.ts';
import { excludedFolders, foldersWithin, mountedFolders, setMounted } from '../library/folders.ts';
import { photosOfFolder, type KnownPhoto } from '../library/photos.ts';
import { problemsWithin } from '../library/problems.ts';
import { allRoots, setOnline, type Root } from '../library/roots.ts';
import { inside, isWithin } from '../paths.ts';
import { withSidecarOwners } from './companions.ts';
import { Drives } from './drives.ts';
import { FileCheck, type CheckOptions, type Reader } from './file-check.ts';
import { stemOf } from './names.ts';
import type { ScanContext } from './reading-queue.ts';
import type { WaitingRaw } from './settle-raws.ts';
import type { FoundFile } from './stat-files.ts';
import { walk } from './walk.ts';

/** A part of a root to look at: all of it, or some names in one of its folders. */
export interface Place {
  root: Root;
  part?: { folder: string; stems: ReadonlySet<string> };
}

export interface ScanOptions extends CheckOptions {
  onFolder?: (path: string) => void;
}

/** What a scan knows before it starts, and where it sends what it finds. */
export interface Findings extends Reader {
  /** Photos after this one came in during the scan, so they cannot be missing. */
  lastKnownId: number;
  /** Photos whose files are not where they were. */
  gone: Set<number>;
  /** For each place where another drive seems to stand, the photos of the one before. */
  swapped: number[][];
  raws: WaitingRaw[];
  /** Photos that are only another program's previews. */
  previews: number[];
}

/** Holds the files of one place against the library. */
export async function findChanges(
  context: ScanContext,
  { root, part: asked }: Place,
  options: ScanOptions,
  findings: Findings,
): Promise<void> {
  const { db, report, signal } = context;
  const drives = new Drives(db);
  const part =
    asked && !drives.isReplaced(root)
      ? { ...asked, stems: await withSidecarOwners(asked.folder, asked.stems) }
      : undefined;
  const start = part?.folder ?? root.path;
  const isInPlace = (path: string): boolean =>
    !part || (path !== start && part.stems.has(stemOf(relative(start, path).split(sep)[0])));
  const excluded = excludedFolders(db);
  const problems = problemsWithin(db, start).filter(({ path }) => isInPlace(path));
  const check = new FileCheck(context, root, problems, { ...options, ...findings });
  const [visited, closed, wasMounted] = [new Set<string>(), [...excluded], new Set(mountedFolders(db))];
  const gone: { id: number; path: string }[] = [];
  const leftOut: string[] = [];
  const remounted = new Set<string>();
  const knownIn = (folder: string): KnownPhoto[] =>
    photosOfFolder(db, folder, root.id).filter(({ name }) => !part || isInPlace(inside(folder, name)));

  let files = 0;
  let unseen: Map<string, KnownPhoto> | undefined;
  for await (const batch of walk(start, {
    root: root.path,
    elsewhere: allRoots(db).map(({ path }) => path),
    excluded,
    only: part?.stems,
    onFolder: options.onFolder,
  })) {
    if (signal.aborted) return;
    visited.add(batch.folder);
    leftOut.push(...(batch.leftOut ?? []));
    unseen ??= new Map(knownIn(batch.folder).map((photo) => [photo.name, photo]));
    for (const { path, reason } of batch.unreadable) {
      closed.push(path);
      check.note({ path, reason, kind: 'failed', size: 0, modifiedMs: 0 });
    }
    if (batch.remark) check.note({ ...batch.remark, kind: 'skipped', size: 0, modifiedMs: 0 });
    for (const file of batch.files) {
      const known = unseen.get(file.name) ?? twinOf(file, unseen);
      if (known) unseen.delete(known.name);
      if (file.namesakes.length > 0 && kindOfName(file.name) === 'raw')
        findings.raws.push({ file, root, known, problem: check.defer(file) });
      else check.add(file, known);
    }
    files += batch.files.length;
    const isMounted = drives.deviceAt(batch.folder) !== drives.deviceOf(root);
    if (batch.files.length > 0 && isMounted !== wasMounted.has(batch.folder)) remounted.add(batch.folder);
    if (!batch.isLast) continue;
    for (const { id, name } of unseen.values()) gone.push({ id, path: inside(batch.folder, name) });
    unseen = undefined;
  }
  await check.settleDoubts();
  if (signal.aborted) return;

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
    check.write(isOnline);
    if (!isOnline) return;
    for (const folder of remounted) setMounted(db, root, folder, !wasMounted.has(folder));
    for (const { id, path } of absent) {
      if (leftOut.some((place) => isWithin(path, place))) findings.previews.push(id);
      else if (now.isUnplugged(root, path)) setUnplugged(db, id);
      else findings.gone.add(id);
    }
    if (part) return;
    if (check.stayed === 0 && files > 0 && (!root.online || drives.mayBeSwapped(root)))
      findings.swapped.push(setRootSwapped(db, root, findings.lastKnownId));
    drives.noteSeen(root);
  });
  if (!isOnline) report.offline.push(root.path);
}

/** A photo goes on as the same one when its JPEG leaves a RAW alone, or takes its place. */
function twinOf({ name, namesakes }: FoundFile, unseen: Map<string, KnownPhoto>): KnownPhoto | undefined {
  const isRaw = kindOfName(name) === 'raw';
  if (unseen.size === 0 || namesakes.length > 0 || !(isRaw || isDeveloped(name))) return undefined;
  const suffixes = isRaw ? DEVELOPED_SUFFIXES : RAW_SUFFIXES;
  return suffixes
    .flatMap((suffix) => [suffix, suffix.toUpperCase()])
    .map((suffix) => unseen.get(`${withoutSuffix(name)}.${suffix}`))
    .find(Boolean);
}
