import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

type Reverb = Effect<'decay' | 'preDelay' | 'damping' | 'lowCut'>;

/** The low cut is Faust's. The reverberation that follows it is `assembly/reverb.ts` in the engine. */
function reverb(size: number, walls: number, decay: number): Reverb {
  return {
    ...effect(
      {
        decay: parameter(decay, 0.2, 20, 's'),
        preDelay: parameter(20, 0, 150, 'ms'),
        /** Sound of this pitch dies twice as fast. */
        damping: parameter(5000, 1000, 16_000, 'Hz'),
        lowCut: parameter(120, 20, 1000, 'Hz'),
      },
      `process = both(fi.svf.hp(lowCut, 0.6));`,
    ),
    space: { size, walls },
  };
}

export const room: Reverb = reverb(0.42, 0.3, 1);
export const hall: Reverb = reverb(1, 0.16, 2.4);
