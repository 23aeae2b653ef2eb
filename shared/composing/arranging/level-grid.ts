import { times } from '../../arithmetic.ts';
import type { Instrument } from '../../music/instruments.ts';
import type { Pitch, Seconds } from '../../units.ts';

/** How one instrument sounds at full volume, in decibels of K-weighted energy. */
export interface Levels {
  /** For each of `measuredPitches`, one note of each of `LENGTHS`, at `VELOCITY`. */
  energy: number[][];
  /** What halving the velocity takes away. */
  softening: number;
}

export const LENGTHS: readonly Seconds[] = [0.1, 0.4, 1.6, 6.4];
export const VELOCITY = 96;

/** Every drum of a kit is a sound of its own. */
export function pitchStep({ drums }: Instrument): number {
  return drums ? 1 : 4;
}

export function measuredPitches(instrument: Instrument): Pitch[] {
  const [low, high] = instrument.range;
  return times(
    Math.floor((high - low) / pitchStep(instrument)) + 1,
    (index) => low + index * pitchStep(instrument),
  );
}
