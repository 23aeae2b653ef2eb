import { create } from 'zustand';
import type { Normalized } from '../../shared/units.ts';
import { roughly } from '../../shared/words.ts';
import { dismissNotice, showFailure, showNotice, type Notice } from '../ui/notice-store.ts';

type Report = (progress: Normalized) => void;

/** Who wants to hear how the service gets on, by the id that it was given. */
export const jobWatchers = new Map<string, Report>();

/** Long work that is under way, by its id. */
export const useJobs = create<{ jobs: Map<string, { doing: string; progress: Normalized }> }>(() => ({
  jobs: new Map(),
}));

function setJob(id: string, job?: { doing: string; progress: Normalized }): void {
  const jobs = new Map(useJobs.getState().jobs);
  if (job) jobs.set(id, job);
  else jobs.delete(id);
  useJobs.setState({ jobs });
}

/** Gives some work for the service an id, and passes on its progress. */
export function withStep<Result>(report: Report, work: (id: string) => Promise<Result>): Promise<Result> {
  const id = crypto.randomUUID();
  jobWatchers.set(id, report);
  return work(id).finally(() => jobWatchers.delete(id));
}

export interface Job {
  job: string;
  signal: AbortSignal;
  /** For work that the page does itself. The service reports its own. */
  report: Report;
}

/** Keeps a notice with progress, time left and Cancel up to date during long work, then shows what `work` says of it, if anything. */
export async function runJob(
  doing: string,
  work: (job: Job) => Promise<Pick<Notice, 'text' | 'action'> | undefined>,
): Promise<void> {
  const id = crypto.randomUUID();
  const cancel = new AbortController();
  let first: { ms: number; progress: number } | undefined;
  const report = (progress: Normalized): void => {
    setJob(id, { doing, progress });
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
  report(0);
  try {
    const outcome = await withStep(report, (job) => work({ job, signal: cancel.signal, report }));
    if (outcome) showNotice({ id, kind: 'done', ...outcome });
    else dismissNotice(id);
  } catch (error) {
    dismissNotice(id);
    if (!cancel.signal.aborted) showFailure(error);
  } finally {
    setJob(id);
  }
}
