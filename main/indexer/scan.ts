import { UserError } from '../../shared/errors.ts';
import { causeOf } from '../file-errors.ts';
import { stalePhotos } from '../library/cache.ts';
import { upgradeExtracts } from '../library/extracts.ts';
import { newestPhotoId, setMissing } from '../library/photos.ts';
import { allRoots } from '../library/roots.ts';
import { hasPhotoOfSize, settleMoves } from './moves.ts';
import { ReadingQueue, type Reading, type ScanContext } from './reading-queue.ts';
import { emptyReport, type ScanReport } from './report.ts';
import { survey, type Findings, type Place, type SurveyOptions } from './survey.ts';

/** Brings the library into step with some places: new, changed, moved and missing files. */
export async function scan(
  given: Omit<ScanContext, 'report'>,
  places: readonly Place[],
  options: SurveyOptions,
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
  options: SurveyOptions,
): Promise<ScanReport> {
  const { db, report, signal } = context;
  const isWhole = places.some(({ part }) => !part);
  if (isWhole) await upgradeExtracts(db, signal);
  const queue = new ReadingQueue(context);
  // A changed file, or a new one with the size of a known photo, may be part of a move. It waits until we know what is gone.
  const arrivals: Reading[] = [];
  let stale: Set<number> | undefined;
  const findings: Findings = {
    lastKnownId: newestPhotoId(db),
    isStale: (id) => isWhole && (stale ??= stalePhotos(db)).has(id),
    gone: new Set(),
    onNeedsReading: (reading) => {
      const mayBeMoved =
        reading.outcome === 'updated' ||
        (reading.outcome === 'added' && hasPhotoOfSize(db, reading.file.size, findings.lastKnownId));
      if (mayBeMoved) arrivals.push(reading);
      else queue.add(reading);
    },
  };

  try {
    for (const place of places) await survey(context, place, options, findings);
    const unread = await settleMoves(context, arrivals, findings);
    if (signal.aborted) return report;
    db.transaction(() => findings.gone.forEach((id) => setMissing(db, id, true)));
    report.missing = findings.gone.size;
    for (const reading of unread) queue.add(reading);
  } finally {
    await queue.finish();
  }
  report.failed.sort((a, b) => (a.path < b.path ? -1 : 1));
  return report;
}
