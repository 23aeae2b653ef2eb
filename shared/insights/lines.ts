import { clamp, times } from '../arithmetic.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { SIDE } from '../deconstruct/grid.ts';
import type { Normalized } from '../units.ts';
import { histogramOf, scaleOver, type Histogram, type Scale } from './scales.ts';

export type Axis = 'row' | 'column';

/** One number for each row, or for each column. */
export interface Line {
  axis: Axis;
  label: string;
  scale: Scale;
  of: (features: Features) => readonly Normalized[];
}

const WHOLE = scaleOver(0, 1);

function linesAlong(axis: Axis): Line[] {
  const line = (label: string, of: Line['of'], scale = WHOLE): Line => ({ axis, label, scale, of });
  const channels = (labels: string[], space: 'Rgb' | 'Hsv'): Line[] =>
    labels.map((label, i) => line(label, (f) => f[`${axis}Average${space}`].map((colour) => colour[i])));
  return [
    line('Lightness', (f) => f[`${axis}AverageGray`]),
    ...channels(['Red', 'Green', 'Blue'], 'Rgb'),
    ...channels(['Hue', 'Saturation', 'Value'], 'Hsv'),
    line('Fine detail', (f) => f[`${axis}EdgeStrength`], scaleOver(0, 0.25)),
    // The last line has no next one, and so no change.
    line('Change to the next', (f) => [...f[`${axis}Derivative`], 0.5], scaleOver(0.45, 0.55)),
  ];
}

/** Requests and the cache name a line by its place in this list. */
export const LINES: readonly Line[] = [
  ...linesAlong('row'),
  ...linesAlong('column'),
  { axis: 'column', label: 'Skyline', scale: WHOLE, of: (f) => f.skyline },
];

/** A stored value is one byte: its place along the line's scale, in this many steps to a bar. */
export const STEPS_IN_BAR = 5;

/** Every line of a photo, `SIDE` bytes each. */
export function packLines(features: Features): Uint8Array {
  const bytes = new Uint8Array(LINES.length * SIDE);
  for (const [index, { scale, of }] of LINES.entries()) {
    const steps = scale.bars * STEPS_IN_BAR;
    for (const [place, value] of of(features).entries()) {
      const along = (value + scale.unit / 2 - scale.low) / (scale.high - scale.low);
      bytes[index * SIDE + place] = clamp(Math.floor(along * steps), 0, steps - 1);
    }
  }
  return bytes;
}

/** A histogram for each row or column, from one packed line of many photos, end to end. */
export function lineHistograms({ scale }: Line, bytes: Uint8Array): Histogram[] {
  const steps = scale.bars * STEPS_IN_BAR;
  const tallies = times(SIDE, () => new Uint32Array(steps));
  for (let first = 0; first < bytes.length; first += SIDE) {
    for (let place = 0; place < SIDE; place++) tallies[place][bytes[first + place]]++;
  }
  const step = (scale.high - scale.low) / steps;
  return tallies.map((tally) => histogramOf(scale, tally, { origin: scale.low + step / 2, step }));
}
