import { fork, type ChildProcess, type Serializable } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { UserError } from '../../shared/errors.ts';
import type { Seconds } from '../../shared/units.ts';
import type { Reply, Report } from './protocol.ts';
import { stopWithParent } from './warden.ts';

export interface PoolOptions {
  /** A module that calls `serveJobs`. */
  script: string;
  size: number;
  /** What a job does, to begin a sentence: "Decoding". */
  activity: string;
  timeLimit?: Seconds;
  /** For V8. */
  flags?: string[];
  /** For work that must not starve the page and its sound. */
  priority?: 'PRIORITY_BELOW_NORMAL' | 'PRIORITY_LOW';
}

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: Report;
  /** Someone is waiting for it, so it goes before the jobs that are queued. */
  isUrgent?: boolean;
}

/** The child died or hung, so the job may not be to blame. */
class LostChild extends UserError {}

const IDLE_MS = 20_000;

/** Runs jobs in child processes, one at a time in each, so that a crash or a hang costs only that job. */
export class ProcessPool<Job extends Serializable, Result> {
  readonly size: number;
  readonly #options: PoolOptions;
  readonly #idle = new Map<ChildProcess, NodeJS.Timeout>();
  readonly #waiting: (() => void)[] = [];
  readonly #closing = new AbortController();
  #running = 0;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.size = options.size;
  }

  /** A job whose process is lost is tried once more, in a new one. */
  async run(job: Job, { signal: own, onProgress, isUrgent }: RunOptions = {}): Promise<Result> {
    const signals = own ? [own, this.#closing.signal] : [this.#closing.signal];
    if (this.#running < this.size) this.#running++;
    else await new Promise<void>((resume) => this.#waiting[isUrgent ? 'unshift' : 'push'](resume));
    try {
      return await this.#attempt(job, signals, onProgress).catch((error: unknown) => {
        if (error instanceof LostChild) return this.#attempt(job, signals, onProgress);
        throw error;
      });
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  /** Starts processes for jobs that are on their way, so that the two get ready side by side. */
  prepare(count = 1): void {
    if (this.#closing.signal.aborted) return;
    const children = Array.from({ length: Math.min(count, this.size - this.#running) }, () => this.#take());
    for (const child of children) this.#keep(child);
  }

  /** Ends the processes that have no job now, without the usual wait for another. */
  rest(): void {
    for (const child of this.#idle.keys()) this.#end(child);
  }

  /** Ends every process. Jobs that are running or waiting are rejected. */
  close(): void {
    this.#closing.abort();
    this.rest();
  }

  #attempt(job: Job, signals: AbortSignal[], onProgress: Report | undefined): Promise<Result> {
    const { activity, timeLimit } = this.#options;
    return new Promise((resolve, reject) => {
      for (const signal of signals) signal.throwIfAborted();
      const child = this.#take();
      const stopListening = (): void => {
        clearTimeout(timer);
        child.off('message', onReply).off('exit', onLost).off('error', onLost);
        for (const signal of signals) signal.removeEventListener('abort', onAbort);
      };
      // The answer waits for the exit, so that the caller can clear up what the child was writing.
      const abandon = (reason: unknown): void => {
        stopListening();
        if (child.kill('SIGKILL')) child.once('exit', () => reject(reason));
        else reject(reason);
      };
      const onLost = (): void => abandon(new LostChild(`${activity} crashed.`));
      const onLate = (): void =>
        abandon(new LostChild(`${activity} took longer than the limit of ${timeLimit} s.`));
      const onAbort = (): void => abandon(signals.find(({ aborted }) => aborted)?.reason);
      const onReply = (reply: Reply<Result>): void => {
        if (reply.type === 'progress') return onProgress?.(reply.progress);
        stopListening();
        this.#keep(child);
        if (reply.type === 'result') resolve(reply.result);
        else
          reject(
            Object.assign(
              new (reply.forUser ? UserError : Error)(reply.message),
              reply.code && { code: reply.code },
            ),
          );
      };
      const timer = timeLimit === undefined ? undefined : setTimeout(onLate, timeLimit * 1000);
      for (const signal of signals) signal.addEventListener('abort', onAbort);
      child.on('message', onReply).on('exit', onLost).on('error', onLost);
      child.send(job);
    });
  }

  #keep(child: ChildProcess): void {
    this.#idle.set(child, setTimeout(() => this.#end(child), IDLE_MS).unref());
  }

  #take(): ChildProcess {
    for (const [child, timer] of this.#idle) {
      clearTimeout(timer);
      this.#idle.delete(child);
      if (child.connected) return child;
    }
    // Codecs print warnings of their own, which would spoil the command line's output.
    const child = fork(this.#options.script, {
      serialization: 'advanced',
      execArgv: ['--max-semi-space-size=8', ...(this.#options.flags ?? [])],
      // Left to itself, glibc keeps a heap for each of libvips's threads, and never gives the memory back.
      env: { ...process.env, MALLOC_ARENA_MAX: '2' },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    stopWithParent(child);
    const { priority } = this.#options;
    try {
      // Now, before it has threads: on Linux each has a priority of its own, which it takes from its maker.
      if (priority && child.pid) setPriority(child.pid, constants.priority[priority]);
    } catch {
      // It already runs lower than that, and may not rise.
    }
    return child.on('error', () => {});
  }

  #end(child: ChildProcess): void {
    clearTimeout(this.#idle.get(child));
    this.#idle.delete(child);
    child.kill('SIGKILL');
  }
}
