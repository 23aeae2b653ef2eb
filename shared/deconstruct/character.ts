import type { Normalized } from '../units.ts';
import { CELLS, planeMean, SIDE, type Plane, type Planes } from './grid.ts';

export interface Character {
  /** Twice the standard deviation of gray: 1 for half black, half white. */
  contrast: Normalized;
  /** Hasler and Süsstrunk's measure, over the most that it can reach. */
  colourfulness: Normalized;
  /** Red against blue: 0 for pure blue, 0.5 for gray, 1 for red to yellow. */
  warmth: Normalized;
  /** How like its mirror image the picture is: 1 for the same, 0.5 for unrelated, 0 for its negative. */
  symmetry: Normalized;
}

/** A little above the measure's value for half pure red, half pure green. */
const MOST_COLOURFUL = 1.2;

export function character(planes: Planes): Character {
  const { red, blue, gray } = planes;
  const [redGreen, yellowBlue, unlikeMirror] = differences(planes);
  const grayVariance = variance(gray);
  const colourSpread = Math.sqrt(variance(redGreen) + variance(yellowBlue));
  return {
    contrast: 2 * Math.sqrt(grayVariance),
    colourfulness:
      (colourSpread + 0.3 * Math.hypot(planeMean(redGreen), planeMean(yellowBlue))) / MOST_COLOURFUL,
    warmth: 0.5 + (planeMean(red) - planeMean(blue)) / 2,
    symmetry: grayVariance < 1e-9 ? 1 : 1 - variance(unlikeMirror) / grayVariance,
  };
}

function differences({ red, green, blue, gray }: Planes): Plane[] {
  const found = [new Float64Array(CELLS), new Float64Array(CELLS), new Float64Array(CELLS)];
  const [redGreen, yellowBlue, unlikeMirror] = found;
  for (let cell = 0; cell < CELLS; cell++) {
    const x = cell % SIDE;
    redGreen[cell] = red[cell] - green[cell];
    yellowBlue[cell] = (red[cell] + green[cell]) / 2 - blue[cell];
    unlikeMirror[cell] = (gray[cell] - gray[cell - x + (SIDE - 1 - x)]) / 2;
  }
  return found;
}

function variance(plane: Plane): number {
  const centre = planeMean(plane);
  let total = 0;
  for (let cell = 0; cell < CELLS; cell++) total += (plane[cell] - centre) ** 2;
  return total / CELLS;
}
