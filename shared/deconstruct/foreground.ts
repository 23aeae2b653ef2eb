import { mean } from '../arithmetic.ts';
import { CELLS, SIDE, type Plane, type Planes } from './grid.ts';

/** A change of colour between neighbours up to this, in OKLab, is shading and not an edge. */
const SHADING = 0.012;
const SWEEPS = 2;

/**
 * How far each cell stands before the backdrop, from 0 to 1. The backdrop is whatever can be
 * reached from the top of the picture without crossing an edge: a sky, a wall, a blurred garden.
 */
export function foreground({ okL, okA, okB }: Planes): Plane {
  const barrier = (from: number, to: number): number => {
    const step = Math.sqrt(
      (okL[from] - okL[to]) ** 2 + 4 * ((okA[from] - okA[to]) ** 2 + (okB[from] - okB[to]) ** 2),
    );
    return Math.max(0, step - SHADING) ** 2;
  };
  const toLeft = new Float64Array(CELLS);
  const toAbove = new Float64Array(CELLS);
  for (let cell = 1; cell < CELLS; cell++) {
    toLeft[cell] = cell % SIDE ? barrier(cell, cell - 1) : Infinity;
    if (cell >= SIDE) toAbove[cell] = barrier(cell, cell - SIDE);
  }

  // The cheapest way to each cell from the top row, found by sweeping down and up.
  const cost = new Float64Array(CELLS).fill(Infinity).fill(0, 0, SIDE);
  const spreadAlong = (row: number): void => {
    for (let cell = row + 1; cell < row + SIDE; cell++)
      cost[cell] = Math.min(cost[cell], cost[cell - 1] + toLeft[cell]);
    for (let cell = row + SIDE - 1; cell > row; cell--)
      cost[cell - 1] = Math.min(cost[cell - 1], cost[cell] + toLeft[cell]);
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let row = SIDE; row < CELLS; row += SIDE) {
      for (let cell = row; cell < row + SIDE; cell++)
        cost[cell] = Math.min(cost[cell], cost[cell - SIDE] + toAbove[cell]);
      spreadAlong(row);
    }
    for (let row = CELLS - 2 * SIDE; row > 0; row -= SIDE) {
      for (let cell = row; cell < row + SIDE; cell++)
        cost[cell] = Math.min(cost[cell], cost[cell + SIDE] + toAbove[cell + SIDE]);
      spreadAlong(row);
    }
  }

  const halfway = mean(cost) / 2 + 1e-4;
  for (let cell = 0; cell < CELLS; cell++) cost[cell] = cost[cell] ** 2 / (cost[cell] ** 2 + halfway ** 2);
  return cost;
}
