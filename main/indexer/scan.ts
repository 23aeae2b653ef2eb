import { upgradeExtracts } from '../library/extracts.ts';
import type { Root } from '../library/folders.ts';
import { hasPhotoOfSize, newestPhotoId, photoAt } from '../library/photos.ts';
import { moveFinder } from './moves.ts';
import { ReadingQueue, type Reading, type ScanContext } from './reading-queue.ts';
import { emptyReport, type ScanReport } from './report.ts';
import { survey } from './survey.ts';

/** Brings the library into step with some roots: new, changed, moved and missing files. */
export async function scan(
  given: Omit<ScanContext, 'report'>,
  roots: readonly Root[],
  retry: boolean,
): Promise<ScanReport> {
  const context = { ...given, report: emptyReport() };
  const { db, report, signal } = context;
  await upgradeExtracts(db, signal);
  const queue = new ReadingQueue(context);
  const lastKnownId = newestPhotoId(db);

  // A new file with the size of a known photo may be that photo, moved. It waits until we know what is missing.
  const maybeMoved: Reading[] = [];
  const onNeedsReading = (reading: Reading): void => {
    if (reading.outcome === 'added' && hasPhotoOfSize(db, reading.size, lastKnownId))
      maybeMoved.push(reading);
    else queue.add(reading);
  };

  try {
    const gone = new Set<number>();
    for (const root of roots) {
      for (const id of await survey(context, root, { retry, lastKnownId, onNeedsReading })) gone.add(id);
    }
    const findMove = moveFinder(db);
    for (const reading of maybeMoved) {
      if (signal.aborted) break;
      const id = await findMove(reading);
      if (id !== undefined) gone.delete(id);
      if (id !== undefined && photoAt(db, reading.path)?.cached) report.moved++;
      else queue.add(id === undefined ? reading : { ...reading, outcome: 'moved' });
    }
    report.missing = gone.size;
  } finally {
    await queue.finish();
  }
  report.failed.sort((a, b) => (a.path < b.path ? -1 : 1));
  return report;
}
