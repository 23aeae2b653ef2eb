import shipped from '../../resources/default-calibration.json' with { type: 'json' };
import type { Calibration } from './calibration.ts';

/** Made by `npm run calibrate` from 1,000 everyday photos. It makes a picture sound the same everywhere. */
export const DEFAULT_CALIBRATION: Calibration = shipped;
