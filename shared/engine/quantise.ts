import type { Pcm } from '../sound/synthesize.ts';
import type { WavShape } from '../sound/wav.ts';
import type { Dsp } from './core/dsp.ts';

/** Turns sound into whole numbers, left and right by turns. 16 bits get triangular dither, which always starts alike. */
export function quantiser(
  { heap, kernel }: Dsp,
  bits: WavShape['bits'],
): (pcm: Pcm) => Int32Array<ArrayBuffer> {
  let done = 0;
  return ({ left, right }) => {
    const room = 4 * Math.ceil(left.length / 4);
    const start = heap.take(16 * room);
    heap.floats.set(left, start / 4);
    heap.floats.set(right, start / 4 + room);
    kernel.quantise(start, room, 2 ** (bits - 1), bits === 16 ? 1 : 0, done);
    done += 2 * left.length;
    const samples = new Int32Array(heap.floats.buffer, start + 8 * room, 2 * left.length).slice();
    heap.free(start);
    return samples as Int32Array<ArrayBuffer>;
  };
}
