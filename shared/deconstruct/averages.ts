import type { Hsv, Rgb } from '../colour.ts';
import type { Normalized } from '../units.ts';
import { CELLS, hueOfVector, planeMean, type Planes } from './grid.ts';

export interface Averages {
  averageGray: Normalized;
  averageRgb: Rgb;
  averageHsv: Hsv;
  /** How much the average hue means: 0 for gray or for hues that cancel out, 1 for one pure colour. */
  hueStrength: Normalized;
  /** The share of cells above mid-gray. */
  brightShare: Normalized;
}

export function averages(planes: Planes): Averages {
  const hueX = planeMean(planes.hueX);
  const hueY = planeMean(planes.hueY);
  return {
    averageGray: planeMean(planes.gray),
    averageRgb: [planeMean(planes.red), planeMean(planes.green), planeMean(planes.blue)],
    averageHsv: [hueOfVector(hueX, hueY), planeMean(planes.saturation), planeMean(planes.value)],
    hueStrength: Math.hypot(hueX, hueY),
    brightShare: brightCells(planes) / CELLS,
  };
}

function brightCells({ gray }: Planes): number {
  let count = 0;
  for (let cell = 0; cell < CELLS; cell++) if (gray[cell] > 0.5) count++;
  return count;
}
