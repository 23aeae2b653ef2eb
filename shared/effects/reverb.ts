import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

type Reverb = Effect<'decay' | 'preDelay' | 'damping' | 'lowCut'>;

/** The first reflections of the walls, then Fons Adriaensen's Zita network with its paths scaled by `size`. */
function reverb(size: number, walls: number, decay: number): Reverb {
  return effect(
    {
      decay: parameter(decay, 0.2, 20, 's'),
      preDelay: parameter(20, 0, 150, 'ms'),
      /** Sound of this pitch dies twice as fast. */
      damping: parameter(5000, 1000, 16_000, 'Hz'),
      lowCut: parameter(120, 20, 1000, 'Hz'),
    },
    `
      size = ${size};
      // Told of a lower rate, the library makes its paths shorter. Times and pitches are scaled back.
      small = library("reverbs.lib")[ma = library("maths.lib")[SR = size * pl.SR;];];
      late = both(de.delay(8192, int(samples(preDelay / 1000))))
        : small.zita_rev1_stereo(0, 200 * size, audible(damping) * size, 1.1 * decay / size, decay / size, HIGHEST_RATE)
        : both(*(2.2 / pow(decay / size, 0.35)));
      wall(ms, gain) = de.delay(4096, int(samples(size * ms / 1000))) * gain * ${walls};
      soft = fi.lowpass(1, audible(damping));
      early(left, right) =
        soft(wall(19, 0.8, left) - wall(31, 0.7, right) + wall(53, 0.5, right) + wall(71, 0.4, left)),
        soft(wall(23, 0.8, right) + wall(37, 0.7, left) - wall(47, 0.5, left) + wall(79, 0.4, right));
      process = both(fi.svf.hp(lowCut, 0.6)) <: late, early :> _, _;
    `,
  );
}

export const room: Reverb = reverb(0.42, 0.35, 1);
export const hall: Reverb = reverb(1, 0.2, 2.4);
