import { halftone } from '../support/halftone.ts';
import { family, megabytesOf } from './processes.ts';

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

/** The most memory, in megabytes, that this process's children held together during some work. */
export async function peakMemoryDuring(work: () => Promise<unknown>) {
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, megabytesOf(family()))), 500);
  await work().finally(() => clearInterval(timer));
  return peak;
}
