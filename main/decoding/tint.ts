import { toHex } from '../../shared/colour.ts';
import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import type { Normalized } from '../../shared/units.ts';

/** What a picture is sorted and filtered by, and what its tile shows while it loads. */
export interface Tint {
  /** The average, as "#rrggbb". */
  colour: string;
  /** Its main hue in degrees, or null if it is gray. */
  hue: number | null;
  lightness: Normalized;
}

/** Below this strength of its mean hue, a picture sorts and filters as gray. */
const GRAY = 0.05;

export function tintOf(features: Features): Tint {
  return {
    colour: toHex(features.averageRgb),
    hue: features.hueStrength < GRAY ? null : features.averageHsv[0] * 360,
    lightness: features.averageGray,
  };
}
