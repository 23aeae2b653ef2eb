import type { Parameter } from '../parameter.ts';

/**
 * Stereo in, stereo out. The build compiles `faust` to WebAssembly, with `PRELUDE` before it and each parameter
 * defined by its name. The engine fades between old settings and new, so none needs smoothing here.
 */
export interface Effect<Name extends string = string> {
  parameters: Record<Name, Parameter>;
  faust: string;
  /** For a reverb: its size against a hall's, and the gain of its first reflections. */
  space?: { size: number; walls: number };
}

export function effect<Name extends string>(
  parameters: Record<Name, Parameter>,
  faust: string,
): Effect<Name> {
  return { parameters, faust };
}

/** Delay lines are sized for this rate, so the engine runs at no higher one. */
export const HIGHEST_RATE = 48_000;

export const PRELUDE: string = `
  import("stdfaust.lib");
  HIGHEST_RATE = ${HIGHEST_RATE};
  both(f) = f, f;
  audible(hertz) = min(hertz, 0.45 * ma.SR);
  // Faust would turn x * x into a call of pow, for every frame.
  squared(x) = (x - 1e-6) * (x + 1e-6);
  samples(seconds) = seconds * ma.SR;
  // From 1 down to -1 and back. Counted in whole numbers, so that it does not drift in an hour.
  triangle(hertz, turn) = abs(int(hertz / ma.SR * 4294967296.0) : + ~ _ : +(int(turn * 2147483647.0) * 2) : /(1073741824.0)) - 1;
  // Within 2% of a sine, at far less cost.
  wave(hertz, turn) = triangle(hertz, turn) <: _ * (1.5 - 0.5 * squared);
  // A sound of ordinary level comes out about as loud as it went in.
  saturate(decibels) = *(gain) : bent : *(0.25 / bent(0.25 * gain))
    with { gain = ba.db2linear(decibels); bent(x) = x / sqrt(1 + squared(x)); };
`;
