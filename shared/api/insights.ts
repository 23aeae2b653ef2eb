import type { Calibration } from '../calibration/calibration.ts';
import type { MeasureId } from '../calibration/measures.ts';
import type { Histogram, ScalarId } from '../insights/scales.ts';
import type { Spread } from '../insights/variety.ts';

export interface Insights {
  photos: number;
  histograms: Record<MeasureId, Histogram>;
}

/** Faces take a scan of their own, which the first charts need not wait for. */
export type FaceInsights = Record<Exclude<ScalarId, MeasureId>, Histogram>;

/** For each calibration, a spread for each of `ASPECTS`. */
export interface Spreads extends Record<'equal' | 'default' | 'own', Spread[]> {
  /** What tuning would give now. */
  ownCalibration: Calibration;
  /** The photos that were tried: all, or a sample of a large view. */
  sampled: number;
}

/** A saved calibration, without its tables. */
export interface CalibrationEntry {
  id: number;
  name: string;
  photos: number;
}
