import type { View } from '../../shared/api/view.ts';
import type { Connection } from '../library/connection.ts';
import { connect } from '../library/database.ts';
import type { Report } from '../processes/protocol.ts';
import { serveJobs } from '../processes/serve-jobs.ts';
import { calibrateLibrary, faceInsightsOf, insightsOf, lineInsightsOf, spreadsOf } from './statistics.ts';
import { writeCsvArchive } from './write-csv.ts';

const TASKS = {
  insights: (db: Connection, { view }: { view: View }) => insightsOf(db, view),
  faces: (db: Connection, { view }: { view: View }) => faceInsightsOf(db, view),
  spreads: (db: Connection, { view }: { view: View }) => spreadsOf(db, view),
  lines: (db: Connection, { view, line }: { view: View; line: number }) => lineInsightsOf(db, view, line),
  calibrate: (db: Connection, { name }: { name: string }) => calibrateLibrary(db, name),
  archive: (
    db: Connection,
    { view, path, draft }: { view: View; path: string; draft: string },
    onProgress: Report,
  ) => writeCsvArchive(db, view, path, draft, { onProgress }),
};

export type Tasks = typeof TASKS;

export interface InsightsJob {
  library: string;
  task: keyof Tasks;
  details: unknown;
}

serveJobs(async ({ library, task, details }: InsightsJob, report) => {
  const db = connect(library, { isChecked: true });
  try {
    // A scan then touches only the bytes that it needs, and copies no pages.
    db.value('PRAGMA cache.mmap_size = 2000000000');
    return await TASKS[task](db, details as never, report);
  } finally {
    db.close();
  }
});
