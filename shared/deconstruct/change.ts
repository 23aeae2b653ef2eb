import type { Normalized } from '../units.ts';
import { CELLS, columnMeans, planeMean, rowMeans, SIDE, type Planes } from './grid.ts';

export interface Change {
  /** From each row's gray to the next row's: 0.5 is no change, 1 is black to white. 49 steps. */
  rowDerivative: Normalized[];
  columnDerivative: Normalized[];
  /** The mean length of the gray gradient; a checkerboard of single cells comes near 1. */
  edgeStrength: Normalized;
  rowEdgeStrength: Normalized[];
  columnEdgeStrength: Normalized[];
}

export function change({ gray }: Planes): Change {
  const edges = new Float64Array(CELLS);
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      // Looking at all four neighbours makes a mirrored picture measure the same.
      const cell = y * SIDE + x;
      const left = x > 0 ? gray[cell] - gray[cell - 1] : 0;
      const right = x < SIDE - 1 ? gray[cell] - gray[cell + 1] : 0;
      const up = y > 0 ? gray[cell] - gray[cell - SIDE] : 0;
      const down = y < SIDE - 1 ? gray[cell] - gray[cell + SIDE] : 0;
      edges[cell] = Math.sqrt(left * left + right * right + up * up + down * down) / 2;
    }
  }
  return {
    rowDerivative: derivative(rowMeans(gray)),
    columnDerivative: derivative(columnMeans(gray)),
    edgeStrength: planeMean(edges),
    rowEdgeStrength: rowMeans(edges),
    columnEdgeStrength: columnMeans(edges),
  };
}

function derivative(line: number[]): Normalized[] {
  return line.slice(1).map((value, i) => 0.5 + (value - line[i]) / 2);
}
