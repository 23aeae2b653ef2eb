// The sound of an MP4: the music as the service rendered it, with the clips' own sound over it.
import { amplitude, clamp } from '../../shared/arithmetic.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { limited } from '../../shared/sound/limiter.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import { WAV_HEADER_BYTES } from '../../shared/sound/wav.ts';
import type { Frames, Seconds } from '../../shared/units.ts';
import { addOwnSound, type PlacedSound } from '../../shared/video/own-sound.ts';
import { BLOCK, blocksBetween, SEAM } from '../video/sound-block.ts';
import type { SoundBlocks } from '../video/sound-blocks.ts';

export const SAMPLE_RATE = 48_000;
/** AAC overshoots a little. */
const CEILING = amplitude(-1.5);
/** Of music that goes on after the picture has ended. */
const FADE: Seconds = 0.6;

export interface Soundtrack {
  /** The address of the music, as a 16-bit WAV at 48 kHz. */
  music: string;
  ownSounds: PlacedSound[];
  seconds: Seconds;
  /** The music is longer than that. */
  isCutShort: boolean;
}

/** Gives a function that takes the next frames of a WAV as it comes in, and silence after its end. */
function musicReader({ body }: Response): (frames: Frames) => Promise<Pcm> {
  const reader = body!.getReader();
  let held: Uint8Array | undefined = new Uint8Array();
  const take = async (length: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(length);
    for (let at = 0; at < length && held;) {
      const some = held.subarray(0, length - at);
      bytes.set(some, at);
      at += some.length;
      held = some.length < held.length ? held.subarray(some.length) : (await reader.read()).value;
    }
    return bytes;
  };
  const header = take(WAV_HEADER_BYTES);
  return async (frames) => {
    await header;
    const woven = new Int16Array((await take(4 * frames)).buffer);
    const [left, right] = [new Float32Array(frames), new Float32Array(frames)];
    for (let at = 0; at < frames; at++) {
      left[at] = woven[2 * at] / 32_768;
      right[at] = woven[2 * at + 1] / 32_768;
    }
    return { left, right };
  };
}

/** Both sides and the dip of a clip's sound, for so many frames from one of the piece. */
async function stretchOf(
  blocks: SoundBlocks,
  sound: PlacedSound,
  first: Frames,
  frames: Frames,
): Promise<Float32Array[]> {
  const channels = [0, 1, 2].map(() => new Float32Array(frames));
  const own = first + Math.round((sound.from - sound.time) * SAMPLE_RATE);
  for (const index of blocksBetween(sound, first / SAMPLE_RATE, (first + frames) / SAMPLE_RATE)) {
    const shift = own - index * BLOCK * SAMPLE_RATE;
    const end = Math.min(frames, BLOCK * SAMPLE_RATE + SEAM - shift);
    const block = await blocks.get(sound, index).catch((error: unknown) => {
      throw new UserError(
        `A clip’s own sound cannot be exported. ${messageOf(error)} Mute it, and export again.`,
      );
    });
    for (const [channel, samples] of block?.entries() ?? [])
      for (let at = Math.max(0, -shift); at < end; at++) channels[channel][at] += samples[at + shift];
  }
  return channels;
}

async function* mixed(
  { music, ownSounds, seconds, isCutShort }: Soundtrack,
  blocks: SoundBlocks,
): AsyncGenerator<Pcm> {
  const response = await fetch(music);
  if (!response.ok) throw new UserError('The music for the film could not be fetched.');
  const [next, total] = [musicReader(response), Math.round(seconds * SAMPLE_RATE)];
  for (let first = 0; first < total; first += SAMPLE_RATE) {
    const [frames, time] = [Math.min(SAMPLE_RATE, total - first), first / SAMPLE_RATE];
    const chunk = await next(frames);
    if (isCutShort && time + 1 > seconds - FADE)
      for (const side of [chunk.left, chunk.right])
        for (let at = 0; at < frames; at++) side[at] *= clamp((total - first - at) / (FADE * SAMPLE_RATE));
    const heard = ownSounds.filter((sound) => blocksBetween(sound, time, time + 1).length > 0);
    for (const sound of heard)
      addOwnSound(chunk, await stretchOf(blocks, sound, first, frames), sound, time, SAMPLE_RATE);
    yield chunk;
  }
}

/** A second at a time. Music alone has been limited already. */
export function soundOf(soundtrack: Soundtrack, blocks: SoundBlocks): AsyncGenerator<Pcm> {
  const chunks = mixed(soundtrack, blocks);
  return soundtrack.ownSounds.length > 0 ? limited(chunks, 1, CEILING, SAMPLE_RATE) : chunks;
}
