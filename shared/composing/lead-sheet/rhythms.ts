import type { Span } from '../../music/score.ts';
import type { Ticks } from '../../units.ts';

/** A bar, or part of one, in equal steps: "x" starts a note, "-" holds it, "." is a rest. Spaces are for the eye. */
export type Cell = string;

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
