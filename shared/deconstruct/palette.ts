import { times } from '../arithmetic.ts';
import { oklabToRgb, type Oklab } from '../colour.ts';
import type { Normalized } from '../units.ts';
import { CELLS, planeMean, type Planes } from './grid.ts';

export type Swatch = [red: Normalized, green: Normalized, blue: Normalized, share: Normalized];

export interface Palette {
  /** Up to eight colours, the commonest first. */
  palette: Swatch[];
}

const MOST_COLOURS = 8;
const ROUNDS = 6;
/** Colours nearer than this in OKLab look the same, and start no cluster of their own. */
const SAME_COLOUR = 0.03;

/** k-means in OKLab. */
export function palette(planes: Planes): Palette {
  let clusters = firstCentres(planes).map((centre) => ({ centre, cells: 0 }));
  for (let round = 0; round < ROUNDS; round++) {
    const centres = clusters.map(({ centre }) => centre);
    clusters = regroup(planes, centres);
    // Once no centre moves, every further round would give the same.
    if (centres.every((centre, i) => centre.every((value, axis) => value === clusters[i]?.centre[axis])))
      break;
  }
  clusters.sort((a, b) => b.cells - a.cells);
  return { palette: clusters.map(({ centre, cells }) => [...oklabToRgb(centre), cells / CELLS]) };
}

/** A fixed start: the mean colour, then each time the cell farthest from every centre so far. */
function firstCentres({ okL, okA, okB }: Planes): Oklab[] {
  const centres: Oklab[] = [[planeMean(okL), planeMean(okA), planeMean(okB)]];
  const distance = new Float64Array(CELLS).fill(Infinity);
  while (centres.length < MOST_COLOURS) {
    const [l, a, b] = centres[centres.length - 1];
    let farthest = 0;
    for (let cell = 0; cell < CELLS; cell++) {
      distance[cell] = Math.min(
        distance[cell],
        (okL[cell] - l) ** 2 + (okA[cell] - a) ** 2 + (okB[cell] - b) ** 2,
      );
      if (distance[cell] > distance[farthest]) farthest = cell;
    }
    if (distance[farthest] < SAME_COLOUR ** 2) break;
    centres.push([okL[farthest], okA[farthest], okB[farthest]]);
  }
  return centres;
}

/** Gives each cell to its nearest centre, and moves the centres to their cells. Empty clusters go. */
function regroup(planes: Planes, centres: Oklab[]): { centre: Oklab; cells: number }[] {
  const flat = Float64Array.from(centres.flat());
  const totals = new Float64Array(flat.length);
  const counts = new Uint32Array(centres.length);
  tally(planes, flat, reachesOf(flat), totals, counts);
  return times(centres.length, (i) => ({
    centre: times(3, (axis) => totals[i * 3 + axis] / counts[i]) as Oklab,
    cells: counts[i],
  })).filter(({ cells }) => cells > 0);
}

/** For each centre, the squared distance within which no other can be nearer: a little under half the way to the next. */
function reachesOf(flat: Float64Array): Float64Array {
  const reaches = new Float64Array(flat.length).fill(Infinity);
  for (let at = 0; at < flat.length; at += 3) {
    for (let other = 0; other < flat.length; other += 3) {
      const apart =
        (flat[at] - flat[other]) ** 2 +
        (flat[at + 1] - flat[other + 1]) ** 2 +
        (flat[at + 2] - flat[other + 2]) ** 2;
      if (other !== at) reaches[at] = Math.min(reaches[at], 0.249 * apart);
    }
  }
  return reaches;
}

function tally(
  { okL, okA, okB }: Planes,
  flat: Float64Array,
  reaches: Float64Array,
  totals: Float64Array,
  counts: Uint32Array,
): void {
  let nearest = 0;
  for (let cell = 0; cell < CELLS; cell++) {
    const l = okL[cell];
    const a = okA[cell];
    const b = okB[cell];
    // Most cells belong where their neighbour does.
    const toLast = (l - flat[nearest]) ** 2 + (a - flat[nearest + 1]) ** 2 + (b - flat[nearest + 2]) ** 2;
    if (toLast >= reaches[nearest]) {
      let least = Infinity;
      for (let at = 0; at < flat.length; at += 3) {
        const distance = (l - flat[at]) ** 2 + (a - flat[at + 1]) ** 2 + (b - flat[at + 2]) ** 2;
        if (distance < least) {
          least = distance;
          nearest = at;
        }
      }
    }
    totals[nearest] += l;
    totals[nearest + 1] += a;
    totals[nearest + 2] += b;
    counts[nearest / 3]++;
  }
}
