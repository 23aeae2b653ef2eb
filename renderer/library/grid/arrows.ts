import { cheapest } from '../../../shared/arithmetic.ts';
import type { Box } from './justify.ts';

/** The index of the tile that a key leads to, among tiles in reading order. Undefined at an edge, and for other keys. */
export function tileTowards(key: string, boxes: readonly Box[], from: number): number | undefined {
  if (key === 'ArrowLeft') return from > 0 ? from - 1 : undefined;
  if (key === 'ArrowRight') return from < boxes.length - 1 ? from + 1 : undefined;
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return undefined;

  const middle = ({ left, width }: Box): number => left + width / 2;
  const distance = (index: number): number =>
    (boxes[index].top - boxes[from].top) * (key === 'ArrowDown' ? 1 : -1);
  const beyond = [...boxes.keys()].filter((index) => distance(index) > 1);
  if (beyond.length === 0) return undefined;
  const nextRow = Math.min(...beyond.map(distance));
  const inRow = beyond.filter((index) => distance(index) < nextRow + 1);
  return cheapest(inRow, (index) => Math.abs(middle(boxes[index]) - middle(boxes[from])));
}
