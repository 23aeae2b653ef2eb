import type { Settings } from '../../../../shared/api/settings.ts';
import { clamp, times } from '../../../../shared/arithmetic.ts';

export interface Space {
  width: number;
  /** What a row, a square or a small mosaic tile aims for. */
  size: number;
  gap: number;
  /** Of squares. Zero fits them to the size. */
  columns: number;
}

export interface Shapes {
  aspect(index: number): number;
  isLarge(index: number): boolean;
  isFavourite(index: number): boolean;
}

/** Takes each tile's place within its row. */
export type Put = (index: number, left: number, top: number, width: number, height: number) => void;

/** Lays out one row of the photos from `start`, stopping at `end` at the latest. Gives where the next row starts, and this one's height. */
export type RowMaker = (
  shapes: Shapes,
  start: number,
  end: number,
  space: Space,
  put: Put,
) => { next: number; height: number };

/** Beyond these a tile is cropped, so that a panorama or a strip does not spoil its row. */
const [NARROWEST, WIDEST] = [0.5, 3];

const justified: RowMaker = (shapes, start, end, { width, size, gap }, put) => {
  const aspect = (index: number): number => clamp(shapes.aspect(index), NARROWEST, WIDEST);
  let [next, aspects, fitted] = [start, 0, Infinity];
  while (next < end && fitted > size) {
    const tighter = (width - gap * (next - start)) / (aspects + aspect(next));
    if (tighter < size && size / tighter > fitted / size) break;
    aspects += aspect(next++);
    fitted = tighter;
  }
  // The last row keeps its height instead of being stretched.
  const height = next === end ? Math.min(size, fitted) : fitted;
  // Edges are rounded, not widths, so that every gap is the same and each row ends flush.
  for (let [index, x] = [start, 0]; index < next; index++) {
    const left = Math.round(x);
    x += aspect(index) * height + gap;
    put(index, left, 0, Math.round(x) - gap - left, Math.round(height));
  }
  return { next, height: Math.round(height) };
};

const squares: RowMaker = (_, start, end, { width, size, gap, columns }, put) => {
  const count = columns || Math.max(1, Math.round((width + gap) / (size + gap)));
  const pitch = (width + gap) / count;
  const [next, height] = [Math.min(end, start + count), Math.round(pitch) - gap];
  for (let index = start; index < next; index++) {
    const left = Math.round((index - start) * pitch);
    put(index, left, 0, Math.round((index - start + 1) * pitch) - gap - left, height);
  }
  return { next, height };
};

/** A band two tiles high. A large photo takes two columns of it; the others share a column, or stand tall in one. */
const mosaic: RowMaker = (shapes, start, end, { width, size, gap }, put) => {
  const columns = Math.max(3, Math.round((width + gap) / (0.75 * size + gap)));
  const large = new Set<number>();
  let [next, cells] = [start, 0];
  for (; next < end && cells < 2 * columns; next++) {
    const fits = cells + 4 <= 2 * columns;
    if (shapes.isFavourite(next) && !fits) break;
    if (shapes.isFavourite(next) || (shapes.isLarge(next) && fits && large.size === 0)) large.add(next);
    cells += large.has(next) ? 4 : 1;
  }
  const small = times(next - start, (offset) => start + offset).filter((index) => !large.has(index));
  const used = 2 * large.size + Math.min(small.length, columns - 2 * large.size);
  const tall = new Set(
    small
      .toSorted((a, b) => shapes.aspect(a) - shapes.aspect(b))
      .slice(0, 2 * (used - 2 * large.size) - small.length),
  );
  const pitch = (width + gap) / (next === end ? columns : used);
  const half = Math.round((width + gap) / columns);

  let column = 0;
  let halfFull: number | undefined;
  for (let index = start; index < next; index++) {
    const [across, isShort] = [large.has(index) ? 2 : 1, !large.has(index) && !tall.has(index)];
    const isLower = isShort && halfFull !== undefined;
    const at = isLower ? halfFull! : column;
    const left = Math.round(at * pitch);
    put(
      index,
      left,
      isLower ? half : 0,
      Math.round((at + across) * pitch) - gap - left,
      (isShort ? half : 2 * half) - gap,
    );
    if (isShort) halfFull = isLower ? undefined : at;
    if (!isLower) column += across;
  }
  return { next, height: 2 * half - gap };
};

export const ROW_MAKERS: Record<Settings['layout'], RowMaker> = { rows: justified, squares, mosaic };
