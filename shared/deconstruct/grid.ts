import { hueOf, linearToOklab, toLinear } from '../colour.ts';

export const SIDE = 50;
export const CELLS: number = SIDE * SIDE;

/** The whole upright picture, squeezed to 50x50 over white: sRGB bytes, three a cell, row by row from the top. */
export type Grid = Uint8Array;

/** One number for each cell of the grid. */
export type Plane = Float64Array;

const PLANE_NAMES = [
  'red',
  'green',
  'blue',
  'gray',
  'saturation',
  'value',
  'hueX',
  'hueY',
  'okL',
  'okA',
  'okB',
] as const;

/**
 * The grid in each colour space, converted once for all deconstructors.
 * `hueX` and `hueY` are the hue as a vector whose length is the saturation, so that hues can be averaged.
 */
export type Planes = Record<(typeof PLANE_NAMES)[number], Plane>;

const LINEAR = Float64Array.from({ length: 256 }, (_, byte) => toLinear(byte / 255));

export function toPlanes(grid: Grid): Planes {
  if (grid.length !== CELLS * 3)
    throw new RangeError(`Expected a grid of ${CELLS * 3} bytes, got ${grid.length}`);
  const all = new Float64Array(PLANE_NAMES.length * CELLS);
  const planes = Object.fromEntries(
    PLANE_NAMES.map((name, index) => [name, all.subarray(index * CELLS, (index + 1) * CELLS)]),
  ) as Planes;
  fillPlanes(planes, grid);
  return planes;
}

// The long loops of this folder have functions to themselves: V8 compiles one while it runs, and drops that work at any new code after it.
function fillPlanes(planes: Planes, grid: Grid): void {
  const { red, green, blue, gray, saturation, value, hueX, hueY, okL, okA, okB } = planes;
  for (let cell = 0; cell < CELLS; cell++) {
    const r = grid[cell * 3];
    const g = grid[cell * 3 + 1];
    const b = grid[cell * 3 + 2];
    const high = Math.max(r, g, b);
    const angle = hueOf(r, g, b) * 2 * Math.PI;
    const lab = linearToOklab(LINEAR[r], LINEAR[g], LINEAR[b]);
    red[cell] = r / 255;
    green[cell] = g / 255;
    blue[cell] = b / 255;
    gray[cell] = (299 * r + 587 * g + 114 * b) / 255_000;
    value[cell] = high / 255;
    saturation[cell] = high ? (high - Math.min(r, g, b)) / high : 0;
    hueX[cell] = Math.cos(angle) * saturation[cell];
    hueY[cell] = Math.sin(angle) * saturation[cell];
    okL[cell] = lab[0];
    okA[cell] = lab[1];
    okB[cell] = lab[2];
  }
}

/** Several times as quick as `mean`, which must be ready for every kind of list. */
export function planeMean(plane: Plane): number {
  let total = 0;
  for (let cell = 0; cell < plane.length; cell++) total += plane[cell];
  return total / plane.length;
}

export function rowMeans(plane: Plane): number[] {
  return lineMeans(plane, SIDE, 1);
}

export function columnMeans(plane: Plane): number[] {
  return lineMeans(plane, 1, SIDE);
}

function lineMeans(plane: Plane, betweenLines: number, alongLine: number): number[] {
  const means: number[] = [];
  for (let line = 0; line < SIDE; line++) {
    let total = 0;
    for (let i = 0; i < SIDE; i++) total += plane[line * betweenLines + i * alongLine];
    means.push(total / SIDE);
  }
  return means;
}

/** The hue that a mean of `hueX` and `hueY` points to. Hues that cancel out give 0, as gray does. */
export function hueOfVector(x: number, y: number): number {
  if (Math.hypot(x, y) < 1e-9) return 0;
  return (Math.atan2(y, x) / (2 * Math.PI) + 1 + 1e-9) % 1;
}
