import { messageOf, UserError } from '../../shared/errors.ts';
import { codeOf } from '../file-errors.ts';
import type { Reply, Report } from './protocol.ts';

/** The child's side of a `ProcessPool`. The process lives as long as its parent listens. */
export function serveJobs<Job, Result>(work: (job: Job, report: Report) => Promise<Result> | Result): void {
  const reply = (message: Reply<Result>): void => void process.send?.(message, () => {});
  process.on('message', async (job: Job) => {
    try {
      reply({ type: 'result', result: await work(job, (progress) => reply({ type: 'progress', progress })) });
    } catch (error) {
      reply({
        type: 'error',
        message: messageOf(error),
        code: codeOf(error),
        forUser: error instanceof UserError,
      });
    }
  });
  process.on('disconnect', () => process.exit());
  // A terminal sends Ctrl+C to the whole group. The parent decides what it means.
  process.on('SIGINT', () => {});
}
