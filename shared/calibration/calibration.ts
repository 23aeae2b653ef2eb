import { times } from '../arithmetic.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { WAVE_COUNT } from '../deconstruct/waves.ts';
import { MEASURE_IDS, MEASURES, type MeasureId } from './measures.ts';
import { quantilesOf, type Quantiles } from './quantiles.ts';

/** How each measure is distributed over a set of photos. Once made it never changes. */
export interface Calibration {
  name: string;
  photos: number;
  measures: Record<MeasureId, Quantiles>;
  waves: readonly Quantiles[];
}

export function calibrate(name: string, photos: readonly Features[]): Calibration {
  if (photos.length === 0) throw new RangeError('Expected at least one photo to calibrate on, got none');
  const tables = MEASURE_IDS.map((id) => [id, quantilesOf(photos.map(MEASURES[id].of))]);
  return {
    name,
    photos: photos.length,
    measures: Object.fromEntries(tables) as Calibration['measures'],
    waves: times(WAVE_COUNT, (wave) => quantilesOf(photos.map(({ waves }) => waves[wave]))),
  };
}
