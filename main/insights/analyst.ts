import { INSIGHTS_SCRIPT } from '../locations.ts';
import { ProcessPool, type RunOptions } from '../processes/process-pool.ts';
import type { InsightsJob, Tasks } from './insights-process.ts';

/** Runs whatever reads a whole library in other processes, so that the service goes on answering. */
export class Analyst {
  readonly #library: string;
  /** Three for the screen's questions, and one for an export. */
  readonly #pool = new ProcessPool<InsightsJob, unknown>({
    script: INSIGHTS_SCRIPT,
    size: 4,
    activity: 'Reading the library',
  });

  constructor(library: string) {
    this.#library = library;
  }

  run<Task extends keyof Tasks>(
    task: Task,
    details: Parameters<Tasks[Task]>[1],
    options?: RunOptions,
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    return this.#pool.run({ library: this.#library, task, details }, options) as never;
  }

  close(): void {
    this.#pool.close();
  }
}
