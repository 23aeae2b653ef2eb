import { QUARTER, type Ticks } from '../units.ts';

export type Metre = readonly [beats: number, unit: number];

export const FOUR_FOUR: Metre = [4, 4];
export const THREE_FOUR: Metre = [3, 4];
export const SIX_EIGHT: Metre = [6, 8];

export function barLength([beats, unit]: Metre): Ticks {
  return (beats * 4 * QUARTER) / unit;
}

/** The pulse that a foot would tap: a dotted quarter in 6/8. */
export function beatLength([beats, unit]: Metre): Ticks {
  return ((unit === 8 && beats % 3 === 0 ? 3 : 1) * 4 * QUARTER) / unit;
}

/**
 * 3 on the downbeat, 2 in the middle of a bar with an even count of beats, 1 on other beats,
 * 0 between them.
 */
export function stressAt(tick: Ticks, metre: Metre): number {
  const bar = barLength(metre);
  if (tick % bar === 0) return 3;
  if (tick % beatLength(metre) !== 0) return 0;
  return tick % bar === bar / 2 ? 2 : 1;
}

/** Where a bar divides: at its middle, or in 3/4 after two beats. */
export function splitOf(metre: Metre): Ticks {
  return Math.ceil(barLength(metre) / 2 / beatLength(metre)) * beatLength(metre);
}
