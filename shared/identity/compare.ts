// Ways to hold one sketch against another. `same-photo.ts` decides what they mean.
import { mean, times } from '../arithmetic.ts';
import type { Normalized } from '../units.ts';
import { coloursOf, TONE_SIDE, TONES, tonesOf, type Sketch } from './sketch.ts';

type Values = ArrayLike<number>;

/** The largest difference at any one place, in levels. */
export function largestGap(a: Values, b: Values): number {
  let gap = 0;
  for (let at = 0; at < a.length; at++) gap = Math.max(gap, Math.abs(a[at] - b[at]));
  return gap;
}

/** The difference that half of all places stay within. */
export function usualGap(a: Values, b: Values): number {
  return new Float64Array(a).map((value, at) => Math.abs(value - b[at])).sort()[a.length >> 1];
}

function dot(a: Values, b: Values): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}

function centred(values: Values): Float64Array {
  const middle = mean(values);
  return new Float64Array(values).map((value) => value - middle);
}

function strength(values: Values): number {
  return Math.sqrt(dot(values, values) / values.length);
}

function cosine(a: Values, b: Values): number {
  return dot(a, b) / (Math.sqrt(dot(a, a) * dot(b, b)) || 1);
}

/** What is left of `target` after the best mix of `terms` and a constant is taken from it. */
function residue(target: Values, terms: Values[]): Float64Array {
  const bases: Float64Array[] = [];
  const without = (values: Values): Float64Array => {
    const rest = centred(values);
    for (const base of bases) {
      const share = dot(rest, base) / dot(base, base);
      for (let at = 0; at < rest.length; at++) rest[at] -= share * base[at];
    }
    return rest;
  };
  for (const term of terms) {
    const base = without(term);
    if (strength(base) > 1e-6) bases.push(base);
  }
  return without(target);
}

/** The terms of a tone curve. */
function curveOf(sketch: Sketch): Float64Array[] {
  return [1, 2, 3].map((power) => new Float64Array(tonesOf(sketch)).map((tone) => (tone / 128 - 1) ** power));
}

/** The differences that no change of exposure or contrast explains, as shares of `b`'s contrast, from the least. */
export function gapsAfterToning(a: Sketch, b: Sketch): Float64Array {
  const contrast = strength(centred(tonesOf(b))) || 1;
  return residue(tonesOf(b), curveOf(a))
    .map((gap) => Math.abs(gap) / contrast)
    .sort();
}

/** How much each cell stands out from the four beside it. Any two landscapes share their broad shapes, but not these. */
export function detailOf(
  tones: Values,
  side = TONE_SIDE,
  detail: Float64Array = new Float64Array((side - 2) ** 2),
): Float64Array {
  for (let y = 1, at = 0; y < side - 1; y++)
    for (let x = 1, cell = y * side + 1; x < side - 1; x++, cell++)
      detail[at++] =
        tones[cell] - (tones[cell - 1] + tones[cell + 1] + tones[cell - side] + tones[cell + side]) / 4;
  return detail;
}

/** The share of a picture that has detail: most of a usual photo, a fifth of a bare horizon, none of a blank wall. */
export function richnessOf(sketch: Sketch): Normalized {
  return mean(detailOf(tonesOf(sketch)).map((detail) => Number(Math.abs(detail) > 2)));
}

/** From -1 to 1. Roots keep one strong edge, such as a horizon, from outweighing all the rest. */
export function agreement(a: Values, b: Values): number {
  let both = 0;
  let first = 0;
  let second = 0;
  for (let at = 0; at < a.length; at++) {
    const product = a[at] * b[at];
    both += Math.sign(product) * Math.sqrt(Math.abs(product));
    first += Math.abs(a[at]);
    second += Math.abs(b[at]);
  }
  return both / (Math.sqrt(first * second) || 1);
}

/** How far the two have the same details in the same places, from -1 to 1. */
export function detailAgreement(a: Sketch, b: Sketch): number {
  return agreement(detailOf(tonesOf(a)), detailOf(tonesOf(b)));
}

/** Whether both have colours, and not in the same places. Warmth, saturation or a gray copy do not count. */
export function coloursClash(a: Sketch, b: Sketch): boolean {
  const [first, second] = [a, b].map((sketch) => coloursOf(sketch).flatMap((plane) => [...centred(plane)]));
  return Math.min(strength(first), strength(second)) > 4 && cosine(first, second) < 0.2;
}

/** How far the whole of `b` has slid against `a`, in cells. Zero unless a slide explains much of their difference. */
export function slideOf(a: Sketch, b: Sketch): number {
  const slopes = [1, TONE_SIDE].map((step) =>
    times(TONES, (cell) => {
      const place = step === 1 ? cell % TONE_SIDE : Math.floor(cell / TONE_SIDE);
      return place === 0 || place === TONE_SIDE - 1 ? 0 : (b[cell + step] - b[cell - step]) / 2;
    }),
  );
  const [still, slid] = [[], slopes].map((more) => strength(residue(tonesOf(b), [...curveOf(a), ...more])));
  if (slid > 0.8 * still) return 0;
  return Math.sqrt(still ** 2 - slid ** 2) / Math.max(...slopes.map(strength));
}
