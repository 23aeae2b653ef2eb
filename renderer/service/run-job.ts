import type { Normalized } from '../../shared/units.ts';
import { roughly } from '../../shared/words.ts';
import { dismissNotice, showFailure, showNotice, type Notice } from '../ui/notice-store.ts';

/** Who wants to hear how each running job goes, by its id. */
export const jobWatchers = new Map<string, (progress: Normalized) => void>();

export interface Job {
  job: string;
  signal: AbortSignal;
  /** For work that the page does itself. The service reports its own. */
  report: (progress: Normalized) => void;
}

/** Keeps a notice with progress, time left and Cancel up to date during long work, then shows what `work` says of it. */
export async function runJob(
  doing: string,
  work: (job: Job) => Promise<Pick<Notice, 'text' | 'action'>>,
): Promise<void> {
  const id = crypto.randomUUID();
  const cancel = new AbortController();
  let first: { ms: number; progress: number } | undefined;
  const report = (progress: Normalized): void => {
    if (progress > 0) first ??= { ms: performance.now(), progress };
    const pace =
      first && progress - first.progress > 0.05
        ? (performance.now() - first.ms) / 1000 / (progress - first.progress)
        : 0;
    const left = pace ? `, ${roughly(pace * (1 - progress))} left` : '';
    showNotice({
      id,
      kind: 'working',
      text: doing + left,
      progress,
      action: { label: 'Cancel', run: () => cancel.abort() },
    });
  };
  jobWatchers.set(id, report);
  report(0);
  try {
    showNotice({ id, kind: 'done', ...(await work({ job: id, signal: cancel.signal, report })) });
  } catch (error) {
    dismissNotice(id);
    if (!cancel.signal.aborted) showFailure(error);
  } finally {
    jobWatchers.delete(id);
  }
}
