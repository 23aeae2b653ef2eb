import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

/** Two poles on each side. A part's `cutoff` automation moves its first filter. */
export const filter: Effect<'cutoff' | 'resonance' | 'lowCut'> = effect(
  {
    cutoff: parameter(20_000, 20, 20_000, 'Hz'),
    resonance: parameter(0.7, 0.5, 10, 'Q'),
    lowCut: parameter(10, 10, 5000, 'Hz'),
  },
  `process = both(fi.svf.hp(lowCut, 0.707) : fi.svf.lp(audible(cutoff), resonance));`,
);
