import { clamp, times } from '../arithmetic.ts';
import { MEASURE_IDS, type MeasureId } from '../calibration/measures.ts';
import { rankIn, type Quantiles } from '../calibration/quantiles.ts';
import { PRECISION } from '../deconstruct/deconstruct.ts';
import type { Faces } from '../deconstruct/faces.ts';
import type { Normalized } from '../units.ts';

/** A result that is one number for each photo. */
export type ScalarId = MeasureId | keyof Faces;
export const SCALAR_IDS: readonly ScalarId[] = [...MEASURE_IDS, 'faceCount', 'faceShare'];

/** The axis of a histogram. Its first and last bars also hold whatever lies beyond them. */
export interface Scale {
  low: number;
  high: number;
  bars: number;
  /** The step between two values that can occur. */
  unit: number;
}

export function scaleOver(low: Normalized, high: Normalized): Scale {
  return { low, high, bars: 50, unit: 1 / PRECISION };
}

/** Results that use only a part of 0..1 in real photos get that part. */
const NARROW: Partial<Record<ScalarId, Scale>> = {
  detail: scaleOver(0, 0.25),
  colourfulness: scaleOver(0, 0.5),
  warmth: scaleOver(0.25, 0.75),
  faceShare: scaleOver(0, 0.5),
  faceCount: { low: 0, high: 10, bars: 10, unit: 1 },
};

export function scaleOf(id: ScalarId): Scale {
  return NARROW[id] ?? scaleOver(0, 1);
}

/** Where a bar begins. */
export function edgeOf({ low, high, bars }: Scale, bar: number): number {
  return low + ((high - low) * bar) / bars;
}

export function barOf({ low, high, bars, unit }: Scale, value: number): number {
  return clamp(Math.floor(((value + unit / 2 - low) / (high - low)) * bars), 0, bars - 1);
}

/** The least and the greatest value in a run of bars, both as whole numbers of the scale's unit. */
export function unitsIn(scale: Scale, from: number, to: number): [least: number, most: number] {
  const units = (bar: number): number => Math.round(edgeOf(scale, bar) / scale.unit);
  return [from === 0 ? 0 : units(from), to >= scale.bars - 1 ? PRECISION : units(to + 1) - 1];
}

export interface Histogram {
  /** Photos in each bar. */
  counts: number[];
  photos: number;
  /** Zero when there are no photos. */
  median: number;
  /** The tallest bar. */
  peak: number;
}

/** `tally` counts the photos with each value; the value of index 0 is `origin`, and they go up by `step`. */
export function histogramOf(
  scale: Scale,
  tally: ArrayLike<number>,
  { origin = 0, step = scale.unit }: { origin?: number; step?: number } = {},
): Histogram {
  const counts = times(scale.bars, () => 0);
  let photos = 0;
  for (let index = 0; index < tally.length; index++) {
    counts[barOf(scale, origin + index * step)] += tally[index];
    photos += tally[index];
  }
  let middle = 0;
  for (let reached = tally[0] ?? 0; reached < photos / 2;) reached += tally[++middle];
  return {
    counts,
    photos,
    median: photos && origin + middle * step,
    peak: counts.indexOf(Math.max(...counts)),
  };
}

/** The share of a calibration's photos in each bar. */
export function sharesOf(scale: Scale, quantiles: Quantiles): Normalized[] {
  const below = (bar: number): Normalized =>
    bar === 0 ? 0 : bar === scale.bars ? 1 : rankIn(quantiles, edgeOf(scale, bar) - scale.unit / 2);
  return times(scale.bars, (bar) => below(bar + 1) - below(bar));
}
