import { clamp, mean, sampleAt, times } from '../../arithmetic.ts';
import type { Normalized } from '../../units.ts';

/** A melody's outline from its first bar to its last: 0 is its lowest, 1 its highest. */
export type Contour = readonly Normalized[];

/** Relief below this is stretched less and less, or a level horizon's noise would become the tune. */
const LEAST_RELIEF = 0.12;

/**
 * Stretches a line across the picture to its full height, smoothed so that it shapes phrases and not notes.
 * Where it is flat, an arch stands in.
 */
export function contourOf(line: readonly number[]): Contour {
  const smooth = times(line.length, (x) => mean(line.slice(Math.max(0, x - 3), x + 4)));
  const low = Math.min(...smooth);
  const relief = Math.max(...smooth) - low;
  const trust = clamp(relief / LEAST_RELIEF);
  return smooth.map((height, x) => {
    const arch = Math.sin(Math.PI * (x / (line.length - 1)) ** 1.4);
    return (height - low) / Math.max(relief, LEAST_RELIEF) + (1 - trust) * arch;
  });
}

export function describeContour(contour: Contour): string {
  const [start, middle, end] = [0, 1, 2].map((third) =>
    mean(times(5, (i) => sampleAt(contour, (third + i / 4) / 3))),
  );
  if (middle > Math.max(start, end) + 0.08) return 'The melody rises, then settles';
  if (middle < Math.min(start, end) - 0.08) return 'The melody dips, then climbs';
  if (Math.abs(end - start) < 0.15) return 'The melody winds around one height';
  return end > start ? 'The melody climbs' : 'The melody starts high and falls';
}
