import { clamp, sum } from '../../../shared/arithmetic.ts';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface RowSpace {
  width: number;
  /** What rows aim for. */
  rowHeight: number;
  gap: number;
}

/** Beyond these a tile is cropped, so that a panorama or a strip does not spoil its row. */
const ASPECTS = [0.5, 3] as const;

/**
 * Breaks photos into rows that each fill the width, as near the row height as can be over all rows
 * together. Where `mayEndShort`, the last row keeps its height instead of being stretched.
 */
export function justify(
  aspectRatios: readonly number[],
  { width, rowHeight, gap }: RowSpace,
  mayEndShort: boolean,
): { boxes: Box[]; height: number } {
  const aspects = aspectRatios.map((aspect) => clamp(aspect, ...ASPECTS));
  const fullHeight = (count: number, aspectSum: number): number => (width - gap * (count - 1)) / aspectSum;

  // best[end] is the cheapest way to lay out the first `end` photos in whole rows.
  const best = [{ cost: 0, start: 0, height: 0 }];
  for (let end = 1; end <= aspects.length; end++) {
    best[end] = { cost: Infinity, start: 0, height: 0 };
    for (let start = end - 1, aspectSum = 0; start >= 0; start--) {
      aspectSum += aspects[start];
      const full = fullHeight(end - start, aspectSum);
      if (full < rowHeight / 3 && start < end - 1) break;
      const height = mayEndShort && end === aspects.length ? Math.min(full, rowHeight) : full;
      const cost = best[start].cost + Math.log(height / rowHeight) ** 2;
      if (cost < best[end].cost) best[end] = { cost, start, height };
    }
  }

  const ends: number[] = [];
  for (let end = aspects.length; end > 0; end = best[end].start) ends.unshift(end);
  const boxes: Box[] = [];
  let top = 0;
  for (const end of ends) {
    const { start, height } = best[end];
    // Edges are rounded, not widths, so that every gap is the same and each row ends flush.
    const edge = (index: number): number =>
      Math.round(sum(aspects.slice(start, index)) * height + gap * (index - start));
    for (let index = start; index < end; index++) {
      boxes.push({
        left: edge(index),
        top,
        width: edge(index + 1) - edge(index) - gap,
        height: Math.round(height),
      });
    }
    top += Math.round(height) + gap;
  }
  return { boxes, height: top };
}
