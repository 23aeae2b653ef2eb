import type { ScalarId } from '../insights/scales.ts';

/** What the sidebar chooses. */
export type Scope = { kind: 'all' } | { kind: 'people' } | { kind: 'folder'; id: number };

/** A single-number result, or one row or column (`place`) of one of `LINES`. */
export type Subject = ScalarId | { line: number; place: number };

/** A run of bars in a histogram, both ends included. */
export interface Band {
  of: Subject;
  from: number;
  to: number;
}

/** Which photos a screen shows. */
export type View = Scope & { band?: Band };
