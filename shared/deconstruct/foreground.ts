import { CELLS, planeMean, SIDE, type Plane, type Planes } from './grid.ts';

/** A frame or a dark edge may take the first rows, so the backdrop is looked for just under them. */
export const FRAME = 2;
/** A change of colour between neighbours up to this, in OKLab, is shading and not an edge. */
const SHADING = 0.012;
/** The top of the picture is sampled in patches of this many cells, across and down. */
const [PATCH_WIDTH, PATCH_HEIGHT] = [5, 3];

/**
 * How far each cell stands before the backdrop, from 0 to 1. The backdrop is what the top of the picture
 * shows. A sky or a wall is known by having no edge to cross; grass or water, by its colour.
 */
export function foreground(planes: Planes): Plane {
  const walled = softened(edgesToCross(planes), 1e-4);
  const unlike = softened(unlikeTheTop(planes), 6e-4);
  for (let cell = 0; cell < CELLS; cell++)
    walled[cell] = 0.25 * (walled[cell] + unlike[cell]) + 0.5 * walled[cell] * unlike[cell];
  return walled;
}

/** Squashes costs into 0..1 around one that is usual for this picture, and no less than `floor`. */
function softened(costs: Plane, floor: number): Plane {
  let roots = 0;
  for (let cell = 0; cell < CELLS; cell++) roots += Math.sqrt(costs[cell]);
  const halfway = (0.55 * (roots / CELLS) ** 2 + floor) ** 2;
  for (let cell = 0; cell < CELLS; cell++) costs[cell] = costs[cell] ** 2 / (costs[cell] ** 2 + halfway);
  return costs;
}

/** The cheapest way to each cell from the top, found by sweeping down, up and down again. */
function edgesToCross({ okL, okA, okB }: Planes): Plane {
  const barrier = (from: number, to: number): number => {
    const chroma = (okA[from] - okA[to]) ** 2 + (okB[from] - okB[to]) ** 2;
    return Math.max(0, Math.sqrt((okL[from] - okL[to]) ** 2 + 4 * chroma) - SHADING) ** 2;
  };
  const toLeft = new Float64Array(CELLS);
  const toAbove = new Float64Array(CELLS);
  for (let cell = SIDE; cell < CELLS; cell++) {
    toLeft[cell] = barrier(cell, cell - 1);
    toAbove[cell] = barrier(cell, cell - SIDE);
  }

  const top = (FRAME + 1) * SIDE;
  const cost = new Float64Array(CELLS).fill(Infinity).fill(0, 0, top);
  const reach = (row: number, from: number): void => {
    for (let cell = row; cell < row + SIDE; cell++)
      cost[cell] = Math.min(cost[cell], cost[cell + from] + toAbove[Math.max(cell, cell + from)]);
    for (let cell = row + 1; cell < row + SIDE; cell++)
      cost[cell] = Math.min(cost[cell], cost[cell - 1] + toLeft[cell]);
    for (let cell = row + SIDE - 1; cell > row; cell--)
      cost[cell - 1] = Math.min(cost[cell - 1], cost[cell] + toLeft[cell]);
  };
  for (let row = top; row < CELLS; row += SIDE) reach(row, -SIDE);
  for (let row = CELLS - 2 * SIDE; row >= top; row -= SIDE) reach(row, SIDE);
  for (let row = top; row < CELLS; row += SIDE) reach(row, -SIDE);
  return cost;
}

/** The squared distance from each cell's colour to the nearest patch at the top. Lightness counts less, for shadows. */
function unlikeTheTop(planes: Planes): Plane {
  const { okL, okA, okB } = planes;
  const nearest = new Float64Array(CELLS).fill(Infinity);
  for (let left = 0; left < SIDE; left += PATCH_WIDTH) {
    const [l, a, b] = [okL, okA, okB].map((plane) => patchMean(plane, left));
    // A subject that reaches the top does so in the middle, so patches there are trusted less.
    const doubt = 0.004 * (1 - Math.abs((2 * left + PATCH_WIDTH) / SIDE - 1)) ** 3;
    holdAgainst(planes, nearest, l, a, b, doubt);
  }
  return nearest;
}

function holdAgainst(
  { okL, okA, okB }: Planes,
  nearest: Plane,
  l: number,
  a: number,
  b: number,
  doubt: number,
): void {
  for (let cell = 0; cell < CELLS; cell++) {
    const distance = 0.4 * (okL[cell] - l) ** 2 + 6 * ((okA[cell] - a) ** 2 + (okB[cell] - b) ** 2) + doubt;
    if (distance < nearest[cell]) nearest[cell] = distance;
  }
}

function patchMean(plane: Plane, left: number): number {
  let total = 0;
  for (let row = FRAME; row < FRAME + PATCH_HEIGHT; row++)
    total += planeMean(plane.subarray(row * SIDE + left, row * SIDE + left + PATCH_WIDTH));
  return total / PATCH_HEIGHT;
}
