import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

/** A wandering copy on each side, a quarter of a turn apart. */
export const chorus: Effect<'rate' | 'depth' | 'mix'> = effect(
  {
    rate: parameter(0.6, 0.05, 8, 'Hz'),
    depth: parameter(2, 0, 8, 'ms'),
    mix: parameter(0.35, 0, 1),
  },
  `
    copy(lag, turn) = de.fdelay(2048, samples((lag + depth * wave(rate, turn)) / 1000));
    side(lag, turn) = _ <: _ * sqrt(1 - mix) + copy(lag, turn) * sqrt(mix);
    process = side(11, 0), side(14.5, 0.25);
  `,
);
