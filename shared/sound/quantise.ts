import type { Pcm } from './synthesize.ts';
import type { WavShape } from './wav.ts';

/** Turns sound into whole numbers, left and right by turns. 16 bits get triangular dither, from a generator that always starts alike. */
export function quantiser(bits: WavShape['bits']): (pcm: Pcm) => Int32Array<ArrayBuffer> {
  const full = 2 ** (bits - 1);
  let state = 0x2545f491;
  const whole = (sample: number): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    // What is far below the last bit, as a tail that has died away, is left silent.
    const dither =
      bits === 16 && Math.abs(sample * full) > 1 / 16 ? ((state & 0xffff) - (state >>> 16)) / 0x10000 : 0;
    const rounded = Math.floor(sample * full + dither + 0.5);
    return rounded >= full ? full - 1 : rounded < -full ? -full : rounded;
  };
  return ({ left, right }) => {
    const samples = new Int32Array(2 * left.length);
    for (let i = 0; i < left.length; i++) {
      samples[2 * i] = whole(left[i]);
      samples[2 * i + 1] = whole(right[i]);
    }
    return samples;
  };
}
