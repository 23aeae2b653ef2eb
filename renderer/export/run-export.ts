import { FORMAT_NAMES, type Delivery, type ExportFormat, type FileKind } from '../../shared/api/exports.ts';
import type { View } from '../../shared/api/view.ts';
import type { Score } from '../../shared/music/score.ts';
import { roughly } from '../../shared/words.ts';
import { host } from '../host/host.ts';
import { call } from '../service/call.ts';
import { exportWatchers } from '../service/events.ts';
import { dismissNotice, showFailure, showNotice } from '../ui/notice-store.ts';

export function exportPiece(score: Score, format: ExportFormat): Promise<void> {
  return runExport(score.title, format, (to, signal) => call('export', { ...to, score, format }, signal));
}

export function exportStatistics(view: View): Promise<void> {
  return runExport('Halftone statistics', 'zip', (to, signal) =>
    call('exportStatistics', { ...to, view }, signal),
  );
}

/** Asks where to, has the service write the file, and keeps a notice up to date meanwhile. */
async function runExport(
  title: string,
  kind: FileKind,
  write: (to: { id: string; path?: string }, signal: AbortSignal) => Promise<Delivery>,
): Promise<void> {
  const id = crypto.randomUUID();
  const cancel = new AbortController();
  const what = `${title} as ${FORMAT_NAMES[kind]}`;
  try {
    const destination = await host.chooseDestination(title, kind);
    if (!destination) return;

    let first: { ms: number; progress: number } | undefined;
    const showProgress = (progress: number): void => {
      if (progress > 0) first ??= { ms: performance.now(), progress };
      const pace =
        first && progress - first.progress > 0.1
          ? (performance.now() - first.ms) / 1000 / (progress - first.progress)
          : 0;
      const left = pace ? `, ${roughly(pace * (1 - progress))} left` : '';
      showNotice({
        id,
        kind: 'working',
        text: `Exporting ${what}${left}`,
        progress,
        action: { label: 'Cancel', run: () => cancel.abort() },
      });
    };
    exportWatchers.set(id, showProgress);
    showProgress(0);

    const { download } = await write({ id, ...destination }, cancel.signal);
    if (download) Object.assign(document.createElement('a'), { href: download, download: '' }).click();
    showNotice({ id, kind: 'done', text: `Exported ${what}` });
  } catch (error) {
    dismissNotice(id);
    if (!cancel.signal.aborted) showFailure(error);
  } finally {
    exportWatchers.delete(id);
  }
}
