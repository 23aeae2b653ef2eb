import type { Span } from '../../music/score.ts';
import type { Normalized, Ticks } from '../../units.ts';

/** One bar in equal steps: "x" starts a note, "-" holds it, "." is a rest. Spaces are for the eye. */
export type Cell = string;

/** The bars that a style's melodies are built from, by the job that each does in a phrase. */
export interface Rhythms {
  /** The motif's first bar. */
  openings: readonly Cell[];
  /** Its second bar, which comes to rest, and may end in a pick-up. */
  answers: readonly Cell[];
  /** Bars that move on towards a cadence. */
  flows: readonly Cell[];
  /** The fourth bar: a pause that leaves the phrase open. */
  halfCloses: readonly Cell[];
  /** The last bar. Its last note is the one that arrives. */
  fullCloses: readonly Cell[];
  /** The share of tunes whose answers and closes come in ahead of the bar line. */
  pushed?: Normalized;
}

export function spansOf(cell: Cell, bar: Ticks): Span[] {
  const steps = cell.replaceAll(' ', '');
  const step = bar / steps.length;
  return [...steps.matchAll(/x-*/g)].map((note) => ({
    tick: note.index * step,
    length: note[0].length * step,
  }));
}

export function sparseToBusy(cells: readonly Cell[]): Cell[] {
  const notes = (cell: Cell): number => cell.split('x').length;
  return cells.toSorted((a, b) => notes(a) - notes(b));
}
