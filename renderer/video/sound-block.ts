import type { Frames, Seconds } from '../../shared/units.ts';
import type { PlacedSound } from '../../shared/video/own-sound.ts';

export const BLOCK: Seconds = 6;
/** A block runs on so far into the next, and fades out as that fades in. So blocks are simply added. */
export const SEAM: Frames = 256;

export const NO_SOUND_DECODER = 'This computer has no decoder for that kind of sound.';

/** Left, right, and how far the music dips under them. */
export type SoundBlock = Float32Array<ArrayBuffer>[];

/** The indexes of the blocks that are heard from one time of a piece to another. */
export function blocksBetween({ time, from, duration }: PlacedSound, start: Seconds, end: Seconds): number[] {
  const [first, last] = [Math.max(0, start - time), Math.min(duration, end - time)].map(
    (within) => from + within,
  );
  const indexes: number[] = [];
  for (
    let index = Math.floor(Math.max(0, first - 0.01) / BLOCK);
    first < last && index * BLOCK < last;
    index++
  )
    indexes.push(index);
  return indexes;
}
