import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

/** Widens or narrows the sound, and keeps its bass in the middle. */
export const stereo: Effect<'width' | 'monoBelow'> = effect(
  {
    width: parameter(1, 0, 2),
    monoBelow: parameter(120, 10, 500, 'Hz'),
  },
  `
    side(left, right) = (left - right) * width / 2 : fi.svf.hp(monoBelow, 0.54) : fi.svf.hp(monoBelow, 1.31);
    process(left, right) = (left + right) / 2, side(left, right) <: +, -;
  `,
);
