// What kind of picture it is, as far as its palette tells.
import { sum } from '../arithmetic.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import type { Swatch } from '../deconstruct/palette.ts';
import type { Normalized } from '../units.ts';

function shareOf(
  { palette }: Features,
  test: (red: number, green: number, blue: number) => boolean,
): Normalized {
  return sum(palette.map(([red, green, blue, share]: Swatch) => (test(red, green, blue) ? share : 0)));
}

/** No camera gives a row or a column with less change than this, unless it is burnt out. */
const DEAD_FLAT = 0.002;

/** A screenshot, a drawing or a cut-out: much of it is paper white, or one flat colour. */
export function isDrawn(features: Features): boolean {
  const { rowEdgeStrength, columnEdgeStrength, edgeStrength, palette } = features;
  const lines = [...rowEdgeStrength, ...columnEdgeStrength];
  const flat = lines.filter((strength) => strength < DEAD_FLAT).length / lines.length;
  const paper = shareOf(features, (...levels) => Math.min(...levels) > 0.92);
  const [most, least] = [Math.max, Math.min].map((end) => end(...palette[0].slice(0, 3)));
  const isNight = most < 0.06;
  // A dark theme: one dark gray that is not black, under small marks.
  const isSlate = !isNight && most < 0.2 && most - least < 0.04 && palette[0][3] > 0.55;
  return (
    edgeStrength > 0.01 &&
    (paper > 0.5 || (paper > 0.3 && flat > 0.04) || (flat > 0.2 && !isNight) || isSlate)
  );
}

/** Mostly black, with some strong, bright colour that is not a leaf's. */
export function hasLightsAtNight(features: Features): boolean {
  const dark = shareOf(features, (red, green, blue) => Math.max(red, blue) < 0.26 && green < 0.16);
  const lights = shareOf(features, (red, green, blue) => {
    const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
    return most > 0.6 && most - least > 0.4 && most !== green;
  });
  return dark > 0.42 && lights > 0.004;
}

/** Grass and leaves in daylight. */
export function greenery(features: Features): Normalized {
  return shareOf(features, (red, green, blue) => green > 0.3 && green > red - 0.01 && green > blue + 0.08);
}
