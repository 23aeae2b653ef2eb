import { UserError } from '../../shared/errors.ts';
import { causeOf } from '../file-errors.ts';
import { clearSwappedIfAnyStayed } from '../library/away.ts';
import { featuresOf, stalePhotos } from '../library/cache.ts';
import type { Connection } from '../library/connection.ts';
import { rebuildInsightIndex } from '../library/insight-index.ts';
import { currentId } from '../library/merge.ts';
import { findOriginal, newestPhotoId, setMissing } from '../library/photos.ts';
import { allRoots, rootHolding } from '../library/roots.ts';
import { countVideos, isVideo } from '../library/videos.ts';
import { findChanges, type Findings, type Place, type ScanOptions } from './find-changes.ts';
import { foldPreviews } from './fold-previews.ts';
import { pairLivePhotos } from './live-photos.ts';
import { hasPhotoOfSize, settleMoves } from './moves.ts';
import { ReadingQueue, type Reading, type ScanContext } from './reading-queue.ts';
import { emptyReport, type ScanReport } from './report.ts';
import { reunite } from './reunite.ts';
import { settleRaws } from './settle-raws.ts';
import { sketchOldPhotos } from './sketch-old.ts';
import { isThere, standingOf } from './standing.ts';
import { markSwappedMounts } from './swapped-mounts.ts';
import { walk } from './walk.ts';

/** Brings the library into step with some places: new, changed, moved and missing files. */
export async function scan(
  given: Omit<ScanContext, 'report'>,
  places: readonly Place[],
  options: ScanOptions,
): Promise<ScanReport> {
  try {
    return await scanOnce({ ...given, report: emptyReport() }, places, options);
  } catch (error) {
    if (given.db.mendCache(error))
      return scanOnce(
        { ...given, report: emptyReport() },
        allRoots(given.db).map((root) => ({ root })),
        options,
      );
    throw error instanceof UserError
      ? error
      : new UserError(`The import stopped, because ${causeOf(error)}. It will go on at the next scan.`);
  }
}

async function scanOnce(
  context: ScanContext,
  places: readonly Place[],
  options: ScanOptions,
): Promise<ScanReport> {
  const { db, report, signal } = context;
  const isWhole = places.some(({ part }) => !part);
  if (isWhole) await rebuildInsightIndex(db, signal);
  const queue = new ReadingQueue(context);
  // A changed file, or a new one with the size of a known photo, may be part of a move. It waits until we know what is gone.
  const newFiles: Reading[] = [];
  // These wait too, so that what is new is seen first.
  const refreshes: Reading[] = [];
  let stale: Set<number> | undefined;
  const findings: Findings = {
    lastKnownId: newestPhotoId(db),
    isStale: (id) => isWhole && (stale ??= stalePhotos(db)).has(id),
    gone: new Set(),
    swapped: [],
    raws: [],
    previews: [],
    onNeedsReading: (reading) => {
      const mayBeMoved =
        reading.outcome === 'updated' ||
        (reading.outcome === 'added' && hasPhotoOfSize(db, reading.file.size, findings.lastKnownId));
      if (mayBeMoved) newFiles.push(reading);
      else if (reading.isRefresh) refreshes.push(reading);
      else queue.add(reading);
    },
  };

  try {
    for (const place of places) await findChanges(context, place, options, findings);
    const suspects = [...findings.gone, ...newFiles.flatMap(({ id }) => id ?? [])];
    findings.swapped.push(...(await markSwappedMounts(db, suspects, findings.lastKnownId)));
    const unread = await settleMoves(context, newFiles, findings);
    if (signal.aborted) return report;
    db.transaction(() => findings.gone.forEach((id) => isStillGone(db, id) && setMissing(db, id, true)));
    report.missing += [...findings.gone].filter((id) => !isVideo(db, id)).length;
    for (const reading of [...unread, ...refreshes]) queue.add(reading);
  } finally {
    await queue.finish();
  }
  if (isWhole) await sketchOldPhotos(context);
  const heirs = [
    ...(await takeInRaws(context, options, findings)),
    ...(await foldPreviews(context, findings.previews)),
    ...(signal.aborted ? [] : await reuniteAll(context, findings)),
  ];
  await showCarriedEdits(context, heirs);
  await pairLivePhotos(context);
  report.videos = countVideos(
    db,
    places.map(({ root }) => root.id),
  );
  for (const files of [report.failed, report.skipped]) files.sort((a, b) => (a.path < b.path ? -1 : 1));
  return report;
}

function isStillGone(db: Connection, id: number): boolean {
  const photo = standingOf(db, id);
  return photo?.missing === 0 && !isThere(photo);
}

async function takeInRaws(context: ScanContext, options: ScanOptions, findings: Findings): Promise<number[]> {
  if (findings.raws.length === 0) return [];
  const queue = new ReadingQueue(context);
  try {
    return await settleRaws(context, findings.raws, {
      ...options,
      ...findings,
      onNeedsReading: (reading) => queue.add(reading),
    });
  } finally {
    await queue.finish();
  }
}

/** Returns the ids of the photos that were merged. */
async function reuniteAll(context: ScanContext, { gone, swapped, lastKnownId }: Findings): Promise<number[]> {
  const { db, report, signal } = context;
  const reunions = await reunite(db, signal);
  if (swapped.filter((ids) => clearSwappedIfAnyStayed(db, ids)).length > 0)
    reunions.push(...(await reunite(db, signal)));

  const counted = new Set<number>();
  for (const { lost, found } of reunions.filter(({ id }) => !isVideo(db, id))) {
    if (gone.has(lost.id) || lost.path === found.path) report.missing = Math.max(0, report.missing - 1);
    if (found.id <= lastKnownId || counted.has(found.id) || report.added === 0) continue;
    counted.add(found.id);
    report.added--;
    report[lost.path === found.path ? 'updated' : 'moved']++;
  }
  return reunions.map(({ id }) => id);
}

/** Edits that came with a lost photo have yet to be made on the file that it has now. */
async function showCarriedEdits(context: ScanContext, ids: readonly number[]): Promise<void> {
  const { db } = context;
  const queue = new ReadingQueue({ ...context, report: emptyReport() });
  for (const id of new Set(ids.map((merged) => currentId(db, merged)))) {
    const photo = findOriginal(db, id);
    if (!photo?.edits || featuresOf(db, id)) continue;
    for await (const { files } of walk(photo.path))
      for (const file of files)
        queue.add({ file, root: rootHolding(db, photo.path)!, id, outcome: 'unchanged' });
  }
  await queue.finish();
}
