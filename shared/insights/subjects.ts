import { LINES } from './lines.ts';
import { edgeOf, scaleOf, type ScalarId, type Scale } from './scales.ts';
import { labelOf } from './sentences.ts';

/** A single-number result, or one row or column (`place`) of one of `LINES`. */
export type Subject = ScalarId | { line: number; place: number };

/** A run of bars in a histogram, both ends included. */
export interface BarRange {
  of: Subject;
  from: number;
  to: number;
}

export function scaleFor(subject: Subject): Scale {
  return typeof subject === 'string' ? scaleOf(subject) : LINES[subject.line].scale;
}

/** "Lightness", "Red of row 12". */
export function titleOf(subject: Subject): string {
  if (typeof subject === 'string') return labelOf(subject);
  const { label, axis } = LINES[subject.line];
  return `${label} of ${axis} ${subject.place + 1}`;
}

export function isHue(subject: Subject): boolean {
  return titleOf(subject).startsWith('Hue');
}

/** A value as its axis shows it. */
export function valueText(subject: Subject, value: number): string {
  if (isHue(subject)) return `${Math.round(value * 360)}°`;
  const { low, high, unit } = scaleFor(subject);
  return value.toFixed(unit === 1 ? 0 : high - low > 0.3 ? 2 : 3);
}

/** The values in a run of bars: "0.40 to 0.46", "3", "0.245 or more". */
export function rangeText({ of, from, to }: BarRange): string {
  const scale = scaleFor(of);
  const isCount = scale.unit === 1;
  const [least, most] = [from, isCount ? to : to + 1].map((bar) => valueText(of, edgeOf(scale, bar)));
  if (to >= scale.bars - 1 && scale.high !== 1) return from === 0 ? 'any' : `${least} or more`;
  if (from === 0 && scale.low > 0) return `under ${most}`;
  return least === most ? least : `${least} to ${most}`;
}
