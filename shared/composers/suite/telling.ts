import { mean } from '../../arithmetic.ts';
import type { Decider } from '../../calibration/decider.ts';
import type { Normalized } from '../../units.ts';

/**
 * How much each photo of an album stands out, and can stand for the rest: a strong skyline, contrast and colour
 * count for it, and blur or a light unlike the album's against it.
 */
export function tellingness(photos: readonly Decider[]): number[] {
  const light = mean(photos.map((decide) => decide.read('gray').rank));
  return photos.map((decide) => {
    const [relief, contrast, colour, detail, own]: Normalized[] = (
      ['skylineRelief', 'contrast', 'colourfulness', 'detail', 'gray'] as const
    ).map((id) => decide.read(id).rank);
    return 0.6 * relief + contrast + colour - 2 * Math.abs(own - light) - (detail < 0.05 ? 1 : 0);
  });
}
