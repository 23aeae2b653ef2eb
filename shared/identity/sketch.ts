import { times } from '../arithmetic.ts';
import { SIDE, type Grid } from '../deconstruct/grid.ts';

export const TONE_SIDE = 25;
const COLOUR_SIDE = 5;
export const TONES: number = TONE_SIDE ** 2;
const COLOURS = COLOUR_SIDE ** 2;

/**
 * A picture in 675 bytes: its gray at 25x25, then its blueness and its redness at 5x5, with 128 for neither.
 * Libraries store it, so the layout may not change.
 */
export type Sketch = Uint8Array;

export function sketchOf(grid: Grid): Sketch {
  const sums = new Float64Array(TONES + 2 * COLOURS);
  const [fine, coarse] = [SIDE / TONE_SIDE, SIDE / COLOUR_SIDE];
  for (let y = 0, at = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++, at += 3) {
      const gray = 0.299 * grid[at] + 0.587 * grid[at + 1] + 0.114 * grid[at + 2];
      const patch = TONES + Math.floor(y / coarse) * COLOUR_SIDE + Math.floor(x / coarse);
      sums[Math.floor(y / fine) * TONE_SIDE + Math.floor(x / fine)] += gray / fine ** 2;
      sums[patch] += (128 + 0.564 * (grid[at + 2] - gray)) / coarse ** 2;
      sums[patch + COLOURS] += (128 + 0.713 * (grid[at] - gray)) / coarse ** 2;
    }
  }
  return new Uint8Array(new Uint8ClampedArray(sums).buffer);
}

export function tonesOf(sketch: Sketch): Uint8Array {
  return sketch.subarray(0, TONES);
}

export function coloursOf(sketch: Sketch): [blue: Uint8Array, red: Uint8Array] {
  return [sketch.subarray(TONES, TONES + COLOURS), sketch.subarray(TONES + COLOURS)];
}

function rearranged(sketch: Sketch, from: (x: number, y: number, side: number) => number): Sketch {
  const result = new Uint8Array(sketch.length);
  for (const [start, side] of [
    [0, TONE_SIDE],
    [TONES, COLOUR_SIDE],
    [TONES + COLOURS, COLOUR_SIDE],
  ]) {
    for (let cell = 0; cell < side * side; cell++)
      result[start + cell] = sketch[start + from(cell % side, Math.floor(cell / side), side)];
  }
  return result;
}

/** As it is, and after one, two and three quarter turns. */
export function turnsOf(sketch: Sketch): Sketch[] {
  const turns = [sketch];
  while (turns.length < 4) turns.push(rearranged(turns.at(-1)!, (x, y, side) => (side - 1 - x) * side + y));
  return turns;
}

export function mirrored(sketch: Sketch): Sketch {
  return rearranged(sketch, (x, y, side) => y * side + side - 1 - x);
}

/** A perceptual hash of 48 bits, by which likely matches are found among many. Libraries store it too. */
export type LookHash = number;

const WAVES = 7;
const COSINES = times(WAVES, (wave) =>
  times(TONE_SIDE, (at) => Math.cos((Math.PI * wave * (at + 0.5)) / TONE_SIDE)),
);
/** A wave weaker than this, in levels of gray, may be noise, and counts as absent. */
const FAINT = 0.08;

/** One bit for the sign of each of the 48 broadest waves in the picture. */
export function lookHashOf(sketch: Sketch): LookHash {
  let hash = 0;
  const rows = new Float64Array(TONE_SIDE);
  for (let across = 0; across < WAVES; across++) {
    rows.fill(0);
    for (let y = 0, cell = 0; y < TONE_SIDE; y++)
      for (let x = 0; x < TONE_SIDE; x++) rows[y] += sketch[cell++] * COSINES[across][x];
    for (let down = across ? 0 : 1; down < WAVES; down++) {
      let strength = 0;
      for (let y = 0; y < TONE_SIDE; y++) strength += rows[y] * COSINES[down][y];
      hash = 2 * hash + Number(strength / TONES > FAINT);
    }
  }
  return hash;
}
