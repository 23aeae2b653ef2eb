import type { ExportResult, FileKind } from '../../../shared/api/exports.ts';
import type { Photo } from '../../../shared/api/library.ts';
import type { View } from '../../../shared/api/view.ts';
import { withoutSuffix } from '../../../shared/file-names.ts';
import { host } from '../../host/host.ts';
import { call, tell } from '../../service/call.ts';
import { runJob, type Job } from '../../service/run-job.ts';
import { showFailure } from '../../ui/notice-store.ts';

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

/** Asks where to, and has the work done in the background. A `folder` is for many files, which a browser gets as one archive. */
export async function runExport(
  title: string,
  kind: FileKind | 'folder',
  write: (
    to: { job: string; path?: string },
    signal: AbortSignal,
    report: Job['report'],
  ) => Promise<ExportResult>,
): Promise<void> {
  const destination = await host.chooseDestination(title, kind).catch(showFailure);
  if (!destination) return;
  await runJob(`Exporting ${title}`, async ({ job, signal, report }) => {
    const { download } = await write({ job, ...destination }, signal, report);
    if (download) Object.assign(document.createElement('a'), { href: download, download: '' }).click();
    return {
      text: `Exported ${title}`,
      action: download ? undefined : { label: 'Show in folder', run: () => tell('showExport', { job }) },
    };
  });
}
