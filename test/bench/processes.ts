// What Linux says of the processes that this one has started.
import { readdirSync, readFileSync } from 'node:fs';
import { sum } from '../../shared/arithmetic.ts';

function read(path: string) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function threadsOf(pid: number | string) {
  try {
    return readdirSync(`/proc/${pid}/task`).map((id) => `/proc/${pid}/task/${id}`);
  } catch {
    return [];
  }
}

export function family(pid: number | string = process.pid): string[] {
  return threadsOf(pid)
    .flatMap((thread) => read(`${thread}/children`).split(' ').filter(Boolean))
    .flatMap((child) => [child, ...family(child)]);
}

/** Pages that processes share count once. */
export function megabytesOf(pids: string[]) {
  return (
    sum(pids.map((pid) => Number(/Pss:\s+(\d+)/.exec(read(`/proc/${pid}/smaps_rollup`))?.[1] ?? 0))) / 1000
  );
}

/** The browser's thread for the AudioWorklet: its process, and the seconds of processor that it has used. */
export function audioThread() {
  for (const pid of family())
    for (const thread of threadsOf(pid))
      if (/AudioW/.test(read(`${thread}/comm`))) {
        const [user, system] = read(`${thread}/stat`).split(') ')[1].split(' ').slice(11, 13).map(Number);
        return { pid, seconds: (user + system) / 100 };
      }
  throw new Error('The browser has no AudioWorklet thread.');
}
