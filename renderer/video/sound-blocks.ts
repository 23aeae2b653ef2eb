// A clip's own sound, decoded a block at a time, so that twenty minutes of it cost no more memory than twenty seconds.
import type { VideoReference } from '../../shared/api/videos.ts';
import { UserError } from '../../shared/errors.ts';
import type { Frames } from '../../shared/units.ts';
import { DIP_CONTEXT, dipUnder } from '../../shared/video/own-sound.ts';
import { decoded } from './decode-sound.ts';
import { openVideo, type OpenVideo } from './open-video.ts';
import { BLOCK, NO_SOUND_DECODER, SEAM, type SoundBlock } from './sound-block.ts';

const [MOST_OPEN, MOST_KEPT] = [4, 8];

/** By a cubic through the four nearest samples. */
function resampled(samples: Float32Array, ratio: number, length: Frames): Float32Array<ArrayBuffer> {
  const made = new Float32Array(length);
  if (ratio === 1) made.set(samples.subarray(0, length));
  for (let frame = 2; ratio !== 1 && frame < length && frame * ratio + 3 < samples.length; frame++) {
    const at = Math.max(1, Math.floor(frame * ratio));
    const t = frame * ratio - at;
    const a = samples[at - 1];
    const b = samples[at];
    const c = samples[at + 1];
    const d = samples[at + 2];
    made[frame] = b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
  return made;
}

async function blockOf(
  { input, start }: OpenVideo,
  index: number,
  sampleRate: number,
): Promise<SoundBlock | undefined> {
  const tracks = await input.getAudioTracks();
  if (tracks.length === 0) return undefined;
  const canDecode = await Promise.all(tracks.map((each) => each.canDecode()));
  const track = tracks.at(canDecode.includes(true) ? canDecode.indexOf(true) : tracks.length);
  if (!track) throw new UserError(NO_SOUND_DECODER);
  const { before, after } = DIP_CONTEXT;
  const seconds = before + BLOCK + after;
  const { sides, rate } = await decoded(track, start + index * BLOCK - before, seconds);
  const [left, right] = sides.map((side) =>
    resampled(side, rate / sampleRate, Math.round(seconds * sampleRate)),
  );
  const [first, length] = [Math.round(before * sampleRate), BLOCK * sampleRate];
  return [left, right, dipUnder(left, right, sampleRate)].map((whole) => {
    const channel = whole.slice(first, first + length + SEAM);
    for (let at = 0; at < SEAM; at++) {
      if (index > 0) channel[at] *= at / SEAM;
      channel[length + at] *= 1 - at / SEAM;
    }
    return channel;
  });
}

/** Makes it the newest of a map, and gives the values that this pushes out. */
function freshen<Value>(map: Map<string, Value>, key: string, value: Value, most: number): Value[] {
  map.delete(key);
  const old = [...map.set(key, value)].slice(0, -most);
  for (const [each] of old) map.delete(each);
  return old.map(([, each]) => each);
}

export class SoundBlocks {
  readonly #sampleRate: number;
  readonly #open = new Map<string, Promise<OpenVideo>>();
  readonly #blocks = new Map<string, Promise<SoundBlock | undefined>>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(sampleRate: number) {
    this.#sampleRate = sampleRate;
  }

  /** A clip that is being read for its picture, so that its bytes are fetched once for both. */
  share(video: OpenVideo): void {
    this.#open.set(video.content, Promise.resolve(video));
  }

  /** Undefined for a clip with no sound. */
  get(reference: VideoReference, index: number): Promise<SoundBlock | undefined> {
    const key = `${reference.content} ${index}`;
    const block = this.#blocks.get(key) ?? this.#queue.then(() => this.#decode(reference, index));
    if (!this.#blocks.has(key)) this.#queue = block.catch(() => this.#blocks.delete(key));
    freshen(this.#blocks, key, block, MOST_KEPT);
    return block;
  }

  async #decode(reference: VideoReference, index: number): Promise<SoundBlock | undefined> {
    const video = this.#open.get(reference.content) ?? openVideo(reference);
    for (const old of freshen(this.#open, reference.content, video, MOST_OPEN)) (await old).input.dispose();
    try {
      return await blockOf(await video, index, this.#sampleRate);
    } catch (error) {
      // Its disk may be back the next time.
      this.#open.delete(reference.content);
      throw error;
    }
  }
}
