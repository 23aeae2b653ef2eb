import type { TickRendererProps } from '@visx/axis';
import { useDeferredValue, type JSX } from 'react';
import { lerp, times } from '../../../shared/arithmetic.ts';
import { isHue, scaleFor, titleOf, type Subject } from '../../../shared/insights/subjects.ts';

/** How every axis is drawn. The colours come from the style sheet. */
export const AXIS = {
  stroke: 'currentColor',
  tickStroke: 'currentColor',
  tickLength: 3,
  // visx's own label measures its words, which lays the whole page out again for each tick.
  tickComponent: ({ formattedValue, x, y, dx, dy, textAnchor }: TickRendererProps): JSX.Element => (
    <text {...{ x, y, dx, dy, textAnchor }}>{formattedValue}</text>
  ),
} as const;

export function ticksOf(subject: Subject): number[] {
  const { low, high, unit } = scaleFor(subject);
  if (unit === 1) return times(high, (count) => count);
  const steps = isHue(subject) ? 6 : 5;
  return times(steps + 1, (step) => lerp(low, high, step / steps));
}

const CHANNEL_COLOURS: Record<string, string> = { Red: '#e0564f', Green: '#45a862', Blue: '#4f86e8' };

export function barColour(subject: Subject, bar: number): string {
  if (isHue(subject)) return `hsl(${(360 * (bar + 0.5)) / scaleFor(subject).bars} 68% 54%)`;
  return CHANNEL_COLOURS[titleOf(subject).split(' ')[0]] ?? 'var(--chart)';
}

/** A chart's figures, for a screen reader. The first cell of each row heads it. */
export function ReadersTable({
  caption,
  head,
  rows,
}: {
  caption: string;
  head: string[];
  rows: (string | number)[][];
}): JSX.Element {
  // After the chart itself.
  const isDue = useDeferredValue(true, false);
  return (
    <div className="for-readers">
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {head.map((text) => (
              <th key={text} scope="col">
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {isDue &&
            rows.map(([first, ...cells]) => (
              <tr key={first}>
                <th scope="row">{first}</th>
                {cells.map((cell, index) => (
                  <td key={index}>{cell}</td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}
