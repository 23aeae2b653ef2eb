import { times } from '../arithmetic.ts';
import { WAVE_COUNT } from '../deconstruct/waves.ts';
import { FIRST_WAVE, type DigestTable } from './digest.ts';
import { MEASURE_IDS, type MeasureId } from './measures.ts';
import { quantilesOfTally, type Quantiles } from './quantiles.ts';

/** How each measure is distributed over a set of photos. Once made it never changes. */
export interface Calibration {
  name: string;
  photos: number;
  measures: Record<MeasureId, Quantiles>;
  waves: readonly Quantiles[];
}

/** With fewer, each of 12 keys would rest on a handful of photos. */
export const FEWEST_TO_TUNE = 100;

export function calibrate(name: string, photos: DigestTable): Calibration {
  if (photos.size === 0) throw new RangeError('Expected at least one photo to calibrate on, got none');
  const tables = photos.tallies().map((tally) => quantilesOfTally(tally));
  return fromTables(name, photos.size, tables);
}

/** No calibration at all: each value is its own rank. */
export const EQUAL_BUCKETS: Calibration = fromTables(
  'Equal buckets',
  0,
  times(FIRST_WAVE + WAVE_COUNT, () => [0, 1]),
);

function fromTables(name: string, photos: number, tables: Quantiles[]): Calibration {
  const measures = Object.fromEntries(MEASURE_IDS.map((id, slot) => [id, tables[slot]]));
  return { name, photos, measures: measures as Calibration['measures'], waves: tables.slice(FIRST_WAVE) };
}
