import { readFileSync } from 'node:fs';
import { sum } from '../../shared/arithmetic.ts';
import { halftone } from '../support/halftone.ts';

export interface Figure {
  task: string;
  result: string;
  target?: { text: string; isMet: boolean };
}

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values: number[]) => percentile(values, 0.5);

export async function millisecondsOf(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Each task's median time in milliseconds. They take turns, so that a noisy minute costs them all alike. */
export async function race(rounds: number, ...tasks: (() => unknown)[]) {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) times[index].push(await millisecondsOf(task));
  }
  return times.map(median);
}

export async function importInto(library: string, folder: string) {
  const { code, stderr } = await halftone(['import', folder, '--library', library]);
  if (code !== 0 || stderr) throw new Error(stderr);
}

/** The most memory, in megabytes, that this process's children held together during some work. Shared pages count once. */
export async function peakMemoryDuring(work: () => Promise<unknown>) {
  const read = (path: string) => {
    try {
      return readFileSync(path, 'utf8');
    } catch {
      return '';
    }
  };
  const family = (pid: number | string): string[] =>
    read(`/proc/${pid}/task/${pid}/children`)
      .split(' ')
      .filter(Boolean)
      .flatMap((child) => [child, ...family(child)]);
  let peak = 0;
  const timer = setInterval(
    () =>
      (peak = Math.max(
        peak,
        sum(
          family(process.pid).map((pid) =>
            Number(/Pss:\s+(\d+)/.exec(read(`/proc/${pid}/smaps_rollup`))?.[1] ?? 0),
          ),
        ) / 1000,
      )),
    500,
  );
  await work().finally(() => clearInterval(timer));
  return peak;
}
