import type { Features } from '../deconstruct/deconstruct.ts';
import type { Normalized } from '../units.ts';

/** One number read from a picture's features, with the words that compare it to other photos. */
export interface Measure {
  label: string;
  of: (features: Features) => Normalized;
  /** Both lead into "than 61% of photos". */
  more: string;
  less: string;
}

function measure(label: string, of: Measure['of'], more: string, less: string): Measure {
  return { label, of, more, less };
}

const TABLE = {
  gray: measure('Lightness', (f) => f.averageGray, 'Lighter', 'Darker'),
  red: measure('Red', (f) => f.averageRgb[0], 'More red light', 'Less red light'),
  green: measure('Green', (f) => f.averageRgb[1], 'More green light', 'Less green light'),
  blue: measure('Blue', (f) => f.averageRgb[2], 'More blue light', 'Less blue light'),
  hue: measure(
    'Hue',
    (f) => f.averageHsv[0],
    'Further round the colour wheel',
    'Nearer the start of the colour wheel',
  ),
  saturation: measure('Saturation', (f) => f.averageHsv[1], 'More vivid', 'Softer colours'),
  value: measure('Value', (f) => f.averageHsv[2], 'Brighter', 'Dimmer'),
  hueStrength: measure('Colour cast', (f) => f.hueStrength, 'More of one colour', 'Less of one colour'),
  brightShare: measure('Light area', (f) => f.brightShare, 'More light areas', 'More dark areas'),
  detail: measure('Fine detail', (f) => f.edgeStrength, 'More fine detail', 'Less fine detail'),
  contrast: measure('Contrast', (f) => f.contrast, 'More contrast', 'Less contrast'),
  colourfulness: measure('Colourfulness', (f) => f.colourfulness, 'More colourful', 'Fewer colours'),
  warmth: measure('Warmth', (f) => f.warmth, 'Warmer', 'Cooler'),
  symmetry: measure('Symmetry', (f) => f.symmetry, 'More symmetrical', 'More lopsided'),
  skylineHeight: measure('Skyline height', (f) => f.skylineHeight, 'A higher skyline', 'A lower skyline'),
  skylineRelief: measure('Skyline relief', (f) => f.skylineRelief, 'A steeper skyline', 'A flatter skyline'),
};

export type MeasureId = keyof typeof TABLE;
export const MEASURES: Record<MeasureId, Measure> = TABLE;
export const MEASURE_IDS = Object.keys(TABLE) as MeasureId[];

/** "Lighter than 61% of photos". */
export function comparison(id: MeasureId, rank: Normalized): string {
  const { more, less } = MEASURES[id];
  const percent = Math.min(99, Math.round(Math.max(rank, 1 - rank) * 100));
  return `${rank >= 0.5 ? more : less} than ${percent}% of photos`;
}
