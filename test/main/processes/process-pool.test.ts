import { readdirSync } from 'node:fs';
import { constants, getPriority } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ProcessPool } from '../../../main/processes/process-pool.ts';
import { times } from '../../../shared/arithmetic.ts';
import { UserError } from '../../../shared/errors.ts';
import { scratch } from '../../support/scratch.ts';

function poolOf(size: number, timeLimit?: number) {
  const pool = new ProcessPool<object, number>({
    script: join(import.meta.dirname, 'job-process.ts'),
    size,
    activity: 'Working',
    timeLimit,
    priority: 'PRIORITY_LOW',
  });
  onTestFinished(() => pool.close());
  return pool;
}

test('many jobs share as many processes as the pool has', async () => {
  const pool = poolOf(2);
  expect(new Set(await Promise.all(times(20, () => pool.run({ act: 'work' })))).size).toBe(2);
});

test('a crash is tried once more, then reported, and the other jobs go on', async () => {
  const pool = poolOf(1);
  const jobs = [
    { act: 'crash' },
    { act: 'crash once', marker: join(scratch(), 'crashed') },
    { act: 'refuse' },
    { act: 'work' },
  ];
  const [crash, once, refusal, work] = await Promise.all(
    jobs.map((job) => pool.run(job).catch((error) => error)),
  );
  expect(crash.message).toBe('Working crashed.');
  expect(refusal).toEqual(new UserError('No.'));
  expect(work).toBe(once);
});

test('a hang ends at the time limit, which the refusal names', async () => {
  await expect(poolOf(1, 0.3).run({ act: 'hang' })).rejects.toThrow('longer than the limit of 0.3 s');
});

test('a running job can be cancelled', async () => {
  const pool = poolOf(1);
  const cancel = new AbortController();
  await expect(
    pool.run({ act: 'hang' }, { signal: cancel.signal, onProgress: () => cancel.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect(await pool.run({ act: 'work' })).toBeGreaterThan(0);
});

test.runIf(process.platform === 'linux')('the threads that decode run at low priority too', async () => {
  const pid = await poolOf(1).run({ act: 'work' });
  const newest = Math.max(...readdirSync(`/proc/${pid}/task`).map(Number));
  expect([newest === pid, getPriority(newest)]).toEqual([false, constants.priority.PRIORITY_LOW]);
});
