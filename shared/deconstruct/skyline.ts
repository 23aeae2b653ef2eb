import { clamp, mean, times } from '../arithmetic.ts';
import type { Normalized } from '../units.ts';
import { CELLS, planeMean, SIDE, type Plane, type Planes } from './grid.ts';
import { foreground, FRAME } from './foreground.ts';

export interface Skyline {
  /** For each column, the height of the picture's dominant line: 0 is the bottom, 1 the top. */
  skyline: Normalized[];
  skylineHeight: Normalized;
  /** From the line's lowest point to its highest. */
  skylineRelief: Normalized;
}

/** What each cell of climbing or falling costs, against an edge that is worth about 1 in each column. */
const SLOPE_COST = 0.08;
/** Cells on each side of a border whose colours are compared. */
const REACH = 2;

/** The line from left to right that best parts the backdrop from what stands before it. */
export function skyline(planes: Planes): Skyline {
  const borders = bestPath(borderScores(planes));
  const heights = smooth(borders.map((y) => 1 - y / SIDE));
  return {
    skyline: heights,
    skylineHeight: mean(heights),
    skylineRelief: Math.max(...heights) - Math.min(...heights),
  };
}

/** For each cell, how well the line would lie along its upper border. */
function borderScores(planes: Planes): Plane {
  const edges = colourSteps(planes);
  const usualEdge = 3 * planeMean(edges) + 0.01;
  const inFront = foreground(planes);
  const scores = new Float64Array(CELLS).fill(-Infinity);
  for (let x = 0; x < SIDE; x++) {
    // Going down, each cell of backdrop passed earns, and each cell of foreground passed costs more.
    let parted = 0;
    for (let y = FRAME + 1; y < SIDE; y++) {
      const cell = y * SIDE + x;
      parted += 0.045 - 0.18 * inFront[cell - SIDE];
      const edge = edges[cell] / (edges[cell] + usualEdge);
      scores[cell] = 2 * edge + parted - 0.5 * (y / SIDE - 0.5) ** 2;
    }
  }
  return scores;
}

/** The distance in OKLab between the colours just above and just below each cell's upper border. */
function colourSteps({ okL, okA, okB }: Planes): Plane {
  const steps = new Float64Array(CELLS);
  for (let cell = SIDE; cell < CELLS; cell++) {
    let l = 0;
    let a = 0;
    let b = 0;
    for (let reach = 0; reach < REACH; reach++) {
      const above = cell - (reach + 1) * SIDE < 0 ? cell - SIDE : cell - (reach + 1) * SIDE;
      const below = cell + reach * SIDE < CELLS ? cell + reach * SIDE : cell;
      l += okL[below] - okL[above];
      a += okA[below] - okA[above];
      b += okB[below] - okB[above];
    }
    steps[cell] = Math.sqrt(l * l + 4 * (a * a + b * b)) / REACH;
  }
  return steps;
}

/** Dynamic programming: the row in each column that gives the best total score for the least climbing. */
function bestPath(scores: Plane): number[] {
  const total = new Float64Array(SIDE);
  const cameFrom = new Uint8Array(CELLS);
  for (let x = 0; x < SIDE; x++) {
    const from = cameFrom.subarray(x * SIDE, (x + 1) * SIDE);
    const offer = (y: number, neighbour: number): void => {
      if (total[neighbour] - SLOPE_COST <= total[y]) return;
      total[y] = total[neighbour] - SLOPE_COST;
      from[y] = from[neighbour];
    };
    for (let y = 0; y < SIDE; y++) from[y] = y;
    for (let y = 1; y < SIDE; y++) offer(y, y - 1);
    for (let y = SIDE - 2; y >= 0; y--) offer(y, y + 1);
    for (let y = 0; y < SIDE; y++) total[y] += scores[y * SIDE + x];
  }
  const path = [total.indexOf(Math.max(...total))];
  for (let x = SIDE - 1; x > 0; x--) path.unshift(cameFrom[x * SIDE + path[0]]);
  return path;
}

function smooth(line: number[]): number[] {
  const at = (x: number): number => line[clamp(x, 0, SIDE - 1)];
  return times(SIDE, (x) => (at(x - 1) + 2 * at(x) + at(x + 1)) / 4);
}
