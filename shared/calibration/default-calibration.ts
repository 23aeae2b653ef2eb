import shipped from '../../resources/default-calibration.json' with { type: 'json' };
import type { Faces } from '../deconstruct/faces.ts';
import type { Calibration } from './calibration.ts';
import type { Quantiles } from './quantiles.ts';

const { faces, ...calibration } = shipped;

/** Made by `npm run calibrate` from 1,000 everyday photos. It makes a picture sound the same everywhere. */
export const DEFAULT_CALIBRATION: Calibration = calibration;

/** The faces in those photos. No composer reads them; Insights draws them. */
export const DEFAULT_FACES: Record<keyof Faces, Quantiles> = faces;
