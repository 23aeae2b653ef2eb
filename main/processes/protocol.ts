import type { Normalized } from '../../shared/units.ts';

/** What a pool's child sends back: any number of progress reports, then one of the other two. */
export type Reply<Result> =
  | { type: 'progress'; progress: Normalized }
  | { type: 'result'; result: Result }
  | { type: 'error'; message: string; code: string; forUser: boolean };

export type Report = (progress: Normalized) => void;
