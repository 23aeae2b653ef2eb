import { FORMAT_NAMES, type ExportFormat } from '../../shared/api/exports.ts';
import type { Score } from '../../shared/music/score.ts';
import { roughly } from '../../shared/words.ts';
import { host } from '../host/host.ts';
import { call } from '../service/call.ts';
import { exportWatchers } from '../service/events.ts';
import { dismissNotice, showFailure, showNotice } from '../ui/notice-store.ts';

/** Asks where to, has the service write the file, and keeps a notice up to date meanwhile. */
export async function exportPiece(score: Score, format: ExportFormat): Promise<void> {
  const id = crypto.randomUUID();
  const cancel = new AbortController();
  const what = `${score.title} as ${FORMAT_NAMES[format]}`;
  try {
    const destination = await host.chooseDestination(score.title, format);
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

    const { download } = await call('export', { id, score, format, ...destination }, cancel.signal);
    if (download) Object.assign(document.createElement('a'), { href: download, download: '' }).click();
    showNotice({ id, kind: 'done', text: `Exported ${what}` });
  } catch (error) {
    dismissNotice(id);
    if (!cancel.signal.aborted) showFailure(error);
  } finally {
    exportWatchers.delete(id);
  }
}
