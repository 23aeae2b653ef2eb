import { FORMAT_NAMES, type Delivery, type ExportFormat, type FileKind } from '../../shared/api/exports.ts';
import type { Photo } from '../../shared/api/library.ts';
import type { View } from '../../shared/api/view.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import type { Score } from '../../shared/music/score.ts';
import { host } from '../host/host.ts';
import { call } from '../service/call.ts';
import { runJob } from '../service/run-job.ts';
import { showFailure } from '../ui/notice-store.ts';

export function exportPiece(score: Score, format: ExportFormat): Promise<void> {
  return runExport(score.title, format, (to, signal) => call('export', { ...to, score, format }, signal));
}

export function exportStatistics(view: View): Promise<void> {
  return runExport('Halftone statistics', 'zip', (to, signal) =>
    call('exportStatistics', { ...to, view }, signal),
  );
}

export function saveCopy({ id, name }: Photo, withLocation: boolean): Promise<void> {
  return runExport(`${withoutSuffix(name)} copy`, 'jpg', (to, signal) =>
    call('saveCopy', { ...to, id, withLocation }, signal),
  );
}

/** Asks where to, and has the service write the file. */
async function runExport(
  title: string,
  kind: FileKind,
  write: (to: { job: string; path?: string }, signal: AbortSignal) => Promise<Delivery>,
): Promise<void> {
  const destination = await host.chooseDestination(title, kind).catch(showFailure);
  if (!destination) return;
  const what = `${title} as ${FORMAT_NAMES[kind]}`;
  await runJob(`Exporting ${what}`, async ({ job, signal }) => {
    const { download } = await write({ job, ...destination }, signal);
    if (download) Object.assign(document.createElement('a'), { href: download, download: '' }).click();
    return { text: `Exported ${what}` };
  });
}
