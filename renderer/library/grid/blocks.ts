import type { Month } from '../../../shared/api/library.ts';
import { times } from '../../../shared/arithmetic.ts';
import type { RowSpace } from './justify.ts';

/** A run of photos within a month: the unit that is fetched, laid out and mounted. */
export interface Block {
  month: Month;
  photosInMonth: number;
  offset: number;
  count: number;
}

export const BLOCK_SIZE = 60;
export const HEADING_HEIGHT = 38;
const USUAL_ASPECT = 1.3;

export function blocksOf(months: readonly { month: Month; photos: number }[]): Block[] {
  return months.flatMap(({ month, photos }) =>
    times(Math.ceil(photos / BLOCK_SIZE), (index) => {
      const offset = index * BLOCK_SIZE;
      return { month, photosInMonth: photos, offset, count: Math.min(BLOCK_SIZE, photos - offset) };
    }),
  );
}

/** Stands for the height of a block's rows until its photos have come. */
export function estimatedHeight({ count }: Block, { width, rowHeight, gap }: RowSpace): number {
  return Math.ceil((count * (USUAL_ASPECT * rowHeight + gap)) / width) * (rowHeight + gap);
}

export function monthName(month: Month): string {
  return new Date(`${month}-15T00:00:00Z`).toLocaleDateString('en', {
    month: 'long',
    year: 'numeric',
    timeZone: 'UTC',
  });
}
