// The child of the pool's tests. A job names the way in which it should go.
import { existsSync, writeFileSync } from 'node:fs';
import { serveJobs } from '../../../main/processes/serve-jobs.ts';
import { UserError } from '../../../shared/errors.ts';

serveJobs(async ({ act, marker }: { act: string; marker: string }, report) => {
  if (act === 'refuse') throw new UserError('No.');
  if (act === 'crash once' && existsSync(marker)) return process.pid;
  if (act === 'crash once') writeFileSync(marker, '');
  if (act.startsWith('crash')) process.kill(process.pid, 'SIGKILL');
  report(0.5);
  if (act === 'spin') for (;;);
  if (act === 'spin in microtasks') for (;;) await Promise.resolve();
  if (act === 'hang') await new Promise(() => {});
  return process.pid;
});
