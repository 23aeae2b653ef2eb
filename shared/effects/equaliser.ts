import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

/** Two shelves and a bell. */
export const equaliser: Effect<'low' | 'lowAt' | 'middle' | 'middleAt' | 'middleQ' | 'high' | 'highAt'> =
  effect(
    {
      low: parameter(0, -18, 18, 'dB'),
      lowAt: parameter(100, 30, 1000, 'Hz'),
      middle: parameter(0, -18, 18, 'dB'),
      middleAt: parameter(1000, 100, 10_000, 'Hz'),
      middleQ: parameter(0.8, 0.3, 8, 'Q'),
      high: parameter(0, -18, 18, 'dB'),
      highAt: parameter(5000, 1000, 16_000, 'Hz'),
    },
    `process = both(
    fi.svf.ls(lowAt, 0.707, low)
    : fi.svf.bell(audible(middleAt), middleQ, middle)
    : fi.svf.hs(audible(highAt), 0.707, high));`,
  );
