import { create } from 'zustand';
import { clamp } from '../../../shared/arithmetic.ts';
import type { Block } from '../../../shared/edits/bars.ts';
import type { LaneId } from '../../../shared/edits/lanes.ts';
import type { Bar } from '../../../shared/music/bars.ts';
import { endOf, type Score } from '../../../shared/music/score.ts';
import { onPieceChange } from '../piece/piece.ts';
import type { ScrollPlace } from './studio-state.ts';

/** One bar of one part, by their indexes. */
export interface Cell {
  part: number;
  bar: number;
}

/** Two opposite corners. Shift and a drag move the second. */
export type Corners = readonly [anchor: Cell, focus: Cell];

interface ArrangementState {
  corners?: Corners;
  /** Where the selection would land if its drag ended now. */
  landing?: Block & { isCopy: boolean };
  /** The lanes of automation that are open. */
  lanes: LaneId[];
  place?: ScrollPlace;
}

export const useArrangement = create<ArrangementState>(() => ({ lanes: [] }));

onPieceChange((_, piece, before) => {
  if (piece?.key !== before?.key) useArrangement.setState({ lanes: [] }, true);
});

export function selectBars(corners?: Corners): void {
  useArrangement.setState({ corners });
}

/** An edit or an undo may have taken parts and bars away, so the corners are held within what there is. */
export function blockOf(
  corners: Corners | undefined,
  { parts }: Score,
  bars: readonly Bar[],
): Block | undefined {
  if (!corners || parts.length === 0) return undefined;
  const ends = (axis: keyof Cell, count: number): number[] =>
    corners.map((cell) => clamp(cell[axis], 0, count - 1)).sort((a, b) => a - b);
  const [[firstPart, lastPart], [first, last]] = [ends('part', parts.length), ends('bar', bars.length)];
  const { tick } = bars[first];
  return { tick, length: endOf(bars[last]) - tick, firstPart, partCount: lastPart - firstPart + 1 };
}

export function isSameLane(a: LaneId, b: LaneId): boolean {
  return a.name === b.name && a.part === b.part;
}

export function toggleLane(lane: LaneId): void {
  useArrangement.setState(({ lanes }) => {
    const others = lanes.filter((each) => !isSameLane(each, lane));
    return { lanes: others.length < lanes.length ? others : [...lanes, lane] };
  });
}
