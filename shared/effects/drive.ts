import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

/** Soft clipping. It gives a bass overtones that a small speaker can play. */
export const drive: Effect<'amount' | 'mix'> = effect(
  {
    amount: parameter(6, 0, 30, 'dB'),
    mix: parameter(1, 0, 1),
  },
  `process = both(_ <: saturate(amount) * mix + _ * (1 - mix) : fi.dcblockerat(8));`,
);
