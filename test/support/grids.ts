import * as fc from 'fast-check';
import { times } from '../../shared/arithmetic.ts';
import { deconstruct } from '../../shared/deconstruct/deconstruct.ts';
import { CELLS, SIDE } from '../../shared/deconstruct/grid.ts';

export type Colour = readonly number[];
/** The colour at a place, given as shares of the picture from its left and its top. */
export type Drawing = (x: number, y: number) => Colour;

export const BLACK = [0, 0, 0];
export const WHITE = [255, 255, 255];
export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];

export function pixelsOf(drawing: Drawing, width: number, height: number) {
  const pixels = new Uint8ClampedArray(width * height * 3);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = drawing((x + 0.5) / width, (y + 0.5) / height);
      for (let channel = 0; channel < 3; channel++) pixels[at++] = colour[channel];
    }
  }
  return new Uint8Array(pixels.buffer);
}

export const gridOf = (drawing: Drawing) => pixelsOf(drawing, SIDE, SIDE);
export const featuresOf = (drawing: Drawing) => deconstruct(gridOf(drawing));

/** Numbers in 0..1 that depend only on the seed. */
export function dice(seed: number) {
  let state = seed * 2654435761 + 1;
  return () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
}

/** A landscape with its own colours, light and horizon for each seed. */
export function scene(seed: number): Drawing {
  const roll = dice(seed);
  const light = 40 + 170 * roll();
  const [sky, land] = [light, light * 0.35].map((level) => times(3, () => level + 110 * (roll() - 0.4)));
  const [waves, phase, ripple, tilt] = [0.4 + roll() * 1.2, roll() * 7, 30 * roll(), 60 * (roll() - 0.5)];
  const [across, down] = [20 * roll(), 20 * roll()];
  return (x, y) => {
    const shade = ripple * Math.sin(across * x + down * y) + tilt * x * y;
    const base = y < 0.5 + 0.25 * Math.sin(6.28 * waves * x + phase) ? sky : land;
    return [base[0] + shade, base[1] + shade, base[2] + shade];
  };
}

const colour = fc.array(fc.integer({ min: 0, max: 255 }), { minLength: 3, maxLength: 3 });

export const anyGrid = fc.oneof(
  fc.constantFrom(BLACK, WHITE).map((flat) => gridOf(() => flat)),
  colour.map((flat) => gridOf(() => flat)),
  fc.nat().map((seed) => gridOf(scene(seed))),
  fc
    .tuple(colour, colour, fc.integer({ min: 1, max: 25 }))
    .map(([a, b, squares]) =>
      gridOf((x, y) => ((Math.floor(x * squares * 2) + Math.floor(y * squares * 2)) % 2 ? a : b)),
    ),
  fc.nat().map((seed) => {
    const roll = dice(seed);
    return Uint8Array.from({ length: CELLS * 3 }, () => roll() * 256);
  }),
);

/** Results of the right shapes with any values in 0..1, whether or not a picture could give them. */
export const anyFeatures = fc.oneof(
  anyGrid.map(deconstruct),
  fc.tuple(fc.nat(), fc.constantFrom(0.3, 1, 3)).map(([seed, skew]) => {
    const roll = dice(seed);
    const scramble = (result: unknown): unknown =>
      Array.isArray(result) ? result.map(scramble) : Math.round(roll() ** skew * 1e4) / 1e4;
    const features = featuresOf(scene(seed));
    return Object.fromEntries(
      Object.entries(features).map(([name, result]) => [name, scramble(result)]),
    ) as unknown as typeof features;
  }),
);
