import type { Seconds } from '../units.ts';
import type { Degrees } from './distance.ts';

/** A library's photos from the oldest, as columns. One with no location has NaN for it. */
export interface CameraRoll {
  /** The camera's wall clock, counted as if it were UTC. */
  times: ArrayLike<Seconds>;
  norths: ArrayLike<Degrees>;
  easts: ArrayLike<Degrees>;
}

export const HOUR: Seconds = 3600;
export const DAY: Seconds = 24 * HOUR;

/** Days turn at four in the morning, so that an evening keeps its small hours. Midnight itself stands for a date with no time. */
export function dayOf(time: Seconds): number {
  return Math.floor((time % DAY === 0 ? time : time - 4 * HOUR) / DAY);
}
