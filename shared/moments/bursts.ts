import { tonesOf, TONES, type Sketch } from '../identity/sketch.ts';
import type { Seconds } from '../units.ts';

export interface Exposure {
  time: Seconds;
  sketch?: Sketch;
  /** Its time is the camera's, and not merely its file's. */
  isTimed: boolean;
}

/** The longer the pause between two photos, the more alike they must be to count as one shot. */
const LIKENESS: [within: Seconds, least: number][] = [
  [2, 0.5],
  [15, 0.8],
  [120, 0.95],
];
/** In levels of gray. Two pictures with one layout are not alike if their light differs by more. */
const MOST_APART = 40;

/** The correlation of their grays. */
function likenessOf(first: Sketch, second: Sketch): number {
  const [a, b] = [tonesOf(first), tonesOf(second)];
  let [sumA, sumB, aa, bb, ab] = [0, 0, 0, 0, 0];
  for (let at = 0; at < TONES; at++) {
    sumA += a[at];
    sumB += b[at];
    aa += a[at] * a[at];
    bb += b[at] * b[at];
    ab += a[at] * b[at];
  }
  if (Math.abs(sumA - sumB) > MOST_APART * TONES) return 0;
  return (TONES * ab - sumA * sumB) / Math.sqrt((TONES * aa - sumA ** 2) * (TONES * bb - sumB ** 2));
}

function isSameShot(before: Exposure, after: Exposure): boolean {
  const [, least] = LIKENESS.find(([within]) => after.time - before.time <= within) ?? [];
  if (!least || !before.sketch || !after.sketch) return false;
  // Files that were copied together have one time, whatever they show.
  return likenessOf(before.sketch, after.sketch) >= (before.isTimed && after.isTimed ? least : 0.98);
}

/** How many bursts back a photo may belong, since two cameras' can be interleaved. */
const OPEN = 3;

/** Photos from the oldest, in groups of one shot taken again and again. Most groups hold one. */
export function burstsOf<Photo extends Exposure>(photos: readonly Photo[]): Photo[][] {
  const bursts: Photo[][] = [];
  for (const photo of photos) {
    const own = bursts.slice(-OPEN).findLast((burst) => isSameShot(burst[burst.length - 1], photo));
    if (own) own.push(photo);
    else bursts.push([photo]);
  }
  return bursts;
}
