import { availableParallelism } from 'node:os';
import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { LIMITS } from '../../shared/limits.ts';
import { DECODER_SCRIPT } from '../locations.ts';
import { ProcessPool, type RunOptions } from '../processes/process-pool.ts';
import type { ImageAnswer, ImageJob, ImageTasks } from './jobs.ts';

/** More than this would cost memory and gain little, since one disk feeds them all. */
const MOST_DECODERS = 8;

type Result<Task extends keyof ImageTasks> = Awaited<ReturnType<ImageTasks[Task]>>;

/** The processes that decode. They start when first needed. */
export class Decoders {
  readonly size: number = Math.min(availableParallelism(), MOST_DECODERS);
  readonly #pool = new ProcessPool<ImageJob, ImageAnswer>({
    script: DECODER_SCRIPT,
    size: this.size,
    activity: 'Decoding',
    priority: 'PRIORITY_BELOW_NORMAL',
    // With a small heap and many pixel buffers, V8 would collect all its garbage every 20 photos, on threads that have no core to spare.
    flags: ['--initial-old-space-size=64', '--min-semi-space-size=8', '--single-threaded-gc'],
    timeLimit: LIMITS.decodeSeconds,
  });
  /** Very large pictures go one at a time, each after this. */
  #large: Promise<unknown> = Promise.resolve();

  async run<Task extends keyof ImageTasks>(
    task: Task,
    path: string,
    options: Parameters<ImageTasks[Task]>[1],
    how?: RunOptions,
  ): Promise<Result<Task>> {
    const attempt = (isAlone: boolean): Promise<ImageAnswer> =>
      this.#pool.run({ task, path, options, isAlone }, how);
    let answer = await attempt(false);
    if ('needsRoom' in answer) {
      const turn = this.#large.then(() => attempt(true));
      this.#large = turn.catch(() => {});
      answer = await turn;
    }
    return (answer as { result: Result<Task> }).result;
  }

  /** Starts them all, for work that is on its way. */
  prepare(): void {
    this.#pool.prepare(this.size);
  }

  async featuresOf(path: string, how?: RunOptions): Promise<Features> {
    return unpackFeatures((await this.run('examine', path, {}, how)).packedFeatures);
  }

  /** Gives back the memory of those that have nothing to do. */
  rest(): void {
    this.#pool.rest();
  }

  close(): void {
    this.#pool.close();
  }
}
