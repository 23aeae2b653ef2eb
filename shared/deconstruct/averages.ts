import { mean } from '../arithmetic.ts';
import type { Hsv, Rgb } from '../colour.ts';
import type { Normalized } from '../units.ts';
import { CELLS, hueOfVector, type Planes } from './grid.ts';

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
  const hueX = mean(planes.hueX);
  const hueY = mean(planes.hueY);
  let bright = 0;
  for (const gray of planes.gray) if (gray > 0.5) bright++;
  return {
    averageGray: mean(planes.gray),
    averageRgb: [mean(planes.red), mean(planes.green), mean(planes.blue)],
    averageHsv: [hueOfVector(hueX, hueY), mean(planes.saturation), mean(planes.value)],
    hueStrength: Math.hypot(hueX, hueY),
    brightShare: bright / CELLS,
  };
}
