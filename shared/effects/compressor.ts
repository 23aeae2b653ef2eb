import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

/** Both sides are turned down alike. The threshold is against the sum of their peaks. */
export const compressor: Effect<'threshold' | 'ratio' | 'attack' | 'release' | 'gain'> = effect(
  {
    threshold: parameter(-18, -60, 0, 'dB'),
    ratio: parameter(3, 1, 20),
    attack: parameter(10, 0.5, 200, 'ms'),
    release: parameter(120, 10, 2000, 'ms'),
    gain: parameter(0, -12, 24, 'dB'),
  },
  `process = co.compressor_stereo(ratio, threshold, attack / 1000, release / 1000) : both(*(ba.db2linear(gain)));`,
);
