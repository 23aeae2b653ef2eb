import { times } from '../../arithmetic.ts';
import type { Point } from '../../music/automation.ts';
import { endOf, type Span } from '../../music/score.ts';
import { barLength } from '../../theory/metre.ts';
import type { Normalized } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';

const rounded = (value: number): number => Math.round(100 * value) / 100 + 0;

/** Through these values, evenly spaced from the start of a span to its end. */
export function through(span: Span, ...values: number[]): Point[] {
  const steps = Math.max(1, values.length - 1);
  return values.map((value, at) => ({
    tick: Math.round(span.tick + (at * span.length) / steps),
    value: rounded(value),
  }));
}

/** From 0 up to 1 and back, once in so many bars, as `shape` turns that into a value. */
export function breathing(
  section: SheetSection,
  bars: number,
  shape: (height: Normalized, along: Normalized) => number,
): Point[] {
  const steps = 2 * section.bars;
  const period = 2 * Math.min(bars, section.bars);
  return through(
    section,
    ...times(steps + 1, (step) => shape(Math.sin((Math.PI * step) / period) ** 2, step / steps)),
  );
}

/** Nothing until the last so many bars, and then a climb to a value. */
export function atEnd(section: SheetSection, bars: number, value: number): Point[] {
  const length = Math.min(section.length, Math.round(bars * barLength(section.metre)));
  return through({ tick: endOf(section) - length, length }, 0, value);
}
