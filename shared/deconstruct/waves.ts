import { times } from '../arithmetic.ts';
import type { Normalized } from '../units.ts';
import { SIDE, type Planes } from './grid.ts';

export interface Waves {
  /**
   * The broadest cosine waves (DCT coefficients) of gray, each as a share of them all; 0.5 is none of it.
   * They hardly depend on each other and survive re-saving, so fine musical decisions read them.
   */
  waves: Normalized[];
}

const FREQUENCIES = 7;
export const WAVE_COUNT: number = FREQUENCIES ** 2 - 1;

const COSINES = times(FREQUENCIES, (frequency) =>
  Float64Array.from({ length: SIDE }, (_, i) => Math.cos((Math.PI * frequency * (i + 0.5)) / SIDE)),
);

/** Broad waves first, without the flat one, which is the average gray. */
const ORDER = times(FREQUENCIES ** 2, (i) => ({ across: i % FREQUENCIES, down: Math.floor(i / FREQUENCIES) }))
  .sort((a, b) => a.across + a.down - (b.across + b.down))
  .slice(1);

/** Keeps the noise of a nearly flat picture from being blown up into a pattern. */
const NOISE_FLOOR = 2;

export function waves({ gray }: Planes): Waves {
  const byRow = COSINES.map((cosine) =>
    Float64Array.from({ length: SIDE }, (_, y) => dot(gray, y * SIDE, cosine)),
  );
  const strengths = ORDER.map(({ across, down }) => dot(byRow[across], 0, COSINES[down]));
  const scale = Math.hypot(...strengths, NOISE_FLOOR);
  return { waves: strengths.map((strength) => 0.5 + strength / scale / 2) };
}

function dot(values: Float64Array, from: number, cosine: Float64Array): number {
  let total = 0;
  for (let i = 0; i < SIDE; i++) total += values[from + i] * cosine[i];
  return total;
}
