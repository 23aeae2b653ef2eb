// A mark in a file's name that says which process made it, so that another can tell whether it is still wanted.
import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { codeOf } from '../file-errors.ts';
import { thisSystem } from '../system/system.ts';

/** The machine, the process's id, and its start. */
export const OWNER_PATTERN: string = String.raw`[0-9a-f]{8}_\d+_\d+`;

function onLinux(read: () => string): string | undefined {
  try {
    return thisSystem().name === 'Linux' ? read() : undefined;
  } catch {
    return undefined;
  }
}

/** Linux tells a process's start, which sets it apart from a later one with the same id. */
function statusOf(pid: number): { hasEnded: boolean; start: string } | undefined {
  const line = onLinux(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = line?.slice(line.lastIndexOf(')') + 2).split(' ');
  return fields && { hasEnded: fields[0] === 'Z', start: fields[19] };
}

let mark: string | undefined;

export function ownMark(): string {
  if (mark) return mark;
  // Containers may share a name and a disk, and still number their processes apart.
  const place = `${hostname()} ${onLinux(() => readlinkSync('/proc/self/ns/pid')) ?? ''}`;
  const machine = createHash('sha256').update(place).digest('hex').slice(0, 8);
  return (mark = `${machine}_${process.pid}_${statusOf(process.pid)?.start ?? 0}`);
}

export function stateOf(owner: string): 'running' | 'ended' | 'elsewhere' {
  const [machine, id, start] = owner.split('_');
  if (!ownMark().startsWith(machine)) return 'elsewhere';
  const status = statusOf(Number(id));
  if (status && start !== '0') return status.hasEnded || status.start !== start ? 'ended' : 'running';
  try {
    process.kill(Number(id), 0);
    return 'running';
  } catch (error) {
    return codeOf(error) === 'ESRCH' ? 'ended' : 'running';
  }
}
