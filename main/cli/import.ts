import type { ImportProgress } from '../../shared/api/library.ts';
import { grouped, roughly } from '../../shared/words.ts';
import { Decoders } from '../decoding/decoders.ts';
import { findFaces } from '../faces/find-faces.ts';
import { addRoots } from '../indexer/add-roots.ts';
import { foldedInWords, type ScanReport } from '../indexer/report.ts';
import { scan } from '../indexer/scan.ts';
import { connect } from '../library/database.ts';
import { newestPhotoId } from '../library/photos.ts';
import { readSettings } from '../library/settings.ts';
import { evict } from '../library/stored-pictures.ts';
import { libraryFolder } from '../locations.ts';
import { EXIT, interruption } from './exit.ts';
import { print, printError } from './print.ts';
import { showProgress, showStatus } from './status-line.ts';

export async function main(
  paths: string[],
  options: { library?: string; json?: boolean; faces?: boolean; download?: boolean },
): Promise<number> {
  const db = connect(libraryFolder(options.library));
  const decoders = new Decoders();
  if (newestPhotoId(db) === 0) decoders.prepare();
  const signal = interruption();
  try {
    const places = (await addRoots(db, paths)).map((root) => ({ root }));
    let folded = 0;
    const context = { db, decoders, signal, onChange: showImport, onFold: () => folded++ };
    const report = await scan(context, places, {
      retry: true,
      download: options.download,
    }).finally(showStatus);
    await evict(db, readSettings(db).cacheLimit, signal);
    if (options.faces)
      await findFaces({ db, decoders }, signal, (done) =>
        showStatus(`Looked for faces in ${grouped(done)}`),
      ).finally(showStatus);
    signal.throwIfAborted();
    for (const { path, reason } of report.failed) printError(`${path}: ${reason}`);
    for (const path of report.offline)
      printError(`${path} is gone or empty, so its photos are kept as offline.`);
    if (folded > 0) printError(foldedInWords(folded));
    print(options.json ? JSON.stringify(report) : summary(report));
    return EXIT.ok;
  } finally {
    decoders.close();
    db.close();
  }
}

function showImport({ done, total, secondsLeft }: ImportProgress): void {
  showProgress(
    `Importing ${grouped(done)} of ${grouped(total)}${secondsLeft ? `, ${roughly(secondsLeft)} left` : ''}`,
    done / total,
  );
}

function summary({ added, updated, moved, unchanged, missing, videos, failed, skipped }: ScanReport): string {
  const counts = {
    added,
    updated,
    moved,
    unchanged,
    missing,
    [videos === 1 ? 'video' : 'videos']: videos,
    failed: failed.length,
    skipped: skipped.length,
  };
  return Object.entries(counts)
    .filter(([name, count]) => count > 0 || name === 'added')
    .map(([name, count]) => `${grouped(count)} ${name}`)
    .join(', ');
}
