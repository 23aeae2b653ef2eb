import { sampleAt, times } from '../arithmetic.ts';
import type { Normalized } from '../units.ts';

/** Ascending values at evenly spaced ranks, from the least photo's to the greatest's. */
export type Quantiles = readonly number[];

const STEPS = 100;

/** There must be at least one value. */
export function quantilesOf(values: ArrayLike<number>): Quantiles {
  const sorted = Float64Array.from(values).sort();
  return times(STEPS + 1, (step) => Math.round(sampleAt(sorted, step / STEPS) * 1e5) / 1e5);
}

/** The share of photos below a value. A value that many photos share gets the middle of their ranks. */
export function rankIn(quantiles: Quantiles, value: number): Normalized {
  const last = quantiles.length - 1;
  const reached = firstWhere(quantiles, (quantile) => quantile >= value);
  if (reached > last) return 1;
  if (quantiles[reached] === value) {
    return (reached + firstWhere(quantiles, (quantile) => quantile > value) - 1) / 2 / last;
  }
  if (reached === 0) return 0;
  const below = quantiles[reached - 1];
  return (reached - 1 + (value - below) / (quantiles[reached] - below)) / last;
}

function firstWhere(quantiles: Quantiles, holds: (quantile: number) => boolean): number {
  let low = 0;
  let high = quantiles.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(quantiles[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
