import { lerp, sum, times } from '../arithmetic.ts';
import { PRECISION } from '../deconstruct/deconstruct.ts';
import type { Normalized } from '../units.ts';

/** Ascending values at evenly spaced ranks, from the least photo's to the greatest's. */
export type Quantiles = readonly number[];

const STEPS = 100;

/** `tally` counts the photos with each whole number of `unit`. There must be at least one photo. */
export function quantilesOfTally(tally: ArrayLike<number>, unit: number = 1 / PRECISION): Quantiles {
  const last = sum(tally) - 1;
  let value = 0;
  let reached = tally[0];
  return times(STEPS + 1, (step) => {
    const place = (step * last) / STEPS;
    while (reached <= Math.floor(place)) reached += tally[++value];
    let above = value;
    if (reached <= Math.ceil(place)) while (!tally[++above]);
    return Math.round(lerp(value, above, place % 1) * unit * 1e5) / 1e5;
  });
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
