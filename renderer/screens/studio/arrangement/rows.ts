import { clamp } from '../../../../shared/arithmetic.ts';
import type { LaneId } from '../../../../shared/edits/lanes.ts';
import type { Part } from '../../../../shared/music/score.ts';

/** The width of the rows' headings. */
export const HEADS = 148;
const LANE_HEIGHT = 88;
const PART_HEIGHTS = [40, 88] as const;

/** From under the ruler. */
export interface Row {
  top: number;
  height: number;
}

export interface Rows {
  /** One for each part, in order. */
  parts: Row[];
  lanes: (Row & { lane: LaneId; part?: number })[];
  height: number;
}

/** The tempo, and then each part over its lanes. Parts share the room that there is. */
export function rowsOf(parts: readonly Part[], open: readonly LaneId[], room: number): Rows {
  const rows: Rows = { parts: [], lanes: [], height: 0 };
  const next = (height: number): Row => ({ top: (rows.height += height) - height, height });
  const addLanes = (id?: string, part?: number): void => {
    for (const lane of open) if (lane.part === id) rows.lanes.push({ ...next(LANE_HEIGHT), lane, part });
  };
  const height = clamp(Math.floor((room - open.length * LANE_HEIGHT) / parts.length), ...PART_HEIGHTS);
  addLanes();
  for (const [index, { id, kind }] of parts.entries()) {
    rows.parts.push(next(height));
    if (kind === 'notes') addLanes(id, index);
  }
  return rows;
}

/** The part whose row, or one of whose lanes, is at a height. Above or below them all, the nearest. */
export function partAt({ parts }: Rows, y: number): number {
  return Math.max(
    0,
    parts.findLastIndex(({ top }) => top <= y),
  );
}
