import { registerAacEncoder } from '@mediabunny/aac-encoder';
import { AudioSample, AudioSampleSource, Mp4OutputFormat, Output, Quality, StreamTarget } from 'mediabunny';
import { FILM_SOUND_RATE } from '../../shared/api/exports.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import type { Normalized, Seconds } from '../../shared/units.ts';
import { post } from '../service/post.ts';
import { SoundBlocks } from '../video/sound-blocks.ts';
import { SAMPLE_RATE, soundOf, type Soundtrack } from './soundtrack.ts';

const AAC_PACKET = 1024;

/** An MP4 that goes to the service piece by piece. Its user adds the pictures, and it keeps the sound abreast of them. */
export class Mp4Writer {
  readonly output: Output;
  readonly ownSounds: SoundBlocks = new SoundBlocks(SAMPLE_RATE);
  readonly #audio = new AudioSampleSource({
    codec: 'aac',
    quality: new Quality({ bitrate: FILM_SOUND_RATE }),
  });
  readonly #chunks: AsyncGenerator<Pcm>;
  readonly #seconds: Seconds;
  readonly #report: (progress: Normalized) => void;
  #written: Seconds = 0;
  #adding: Promise<void> | undefined;

  constructor(job: string, soundtrack: Soundtrack, report: (progress: Normalized) => void) {
    // Chromium on Linux has no AAC encoder of its own.
    registerAacEncoder();
    const sending = new WritableStream({
      write: async ({ data, position }) => void (await post(`/films/${job}?at=${position}`, data)),
    });
    this.output = new Output({
      format: new Mp4OutputFormat({ fastStart: 'reserve' }),
      target: new StreamTarget(sending, { chunked: true, chunkSize: 2 ** 22 }),
    });
    [this.#chunks, this.#seconds, this.#report] = [
      soundOf(soundtrack, this.ownSounds),
      soundtrack.seconds,
      report,
    ];
  }

  /** After the picture's track has been added. */
  async start(): Promise<void> {
    this.output.addAudioTrack(this.#audio, {
      maximumPacketCount: Math.ceil((this.#seconds * SAMPLE_RATE) / AAC_PACKET) + 8,
    });
    await this.output.start();
  }

  /** Before each picture, with its time. */
  async reach(time: Seconds): Promise<void> {
    while (this.#written <= time) {
      const { value: chunk } = await this.#chunks.next();
      if (!chunk) return;
      const data = new Float32Array(2 * chunk.left.length);
      data.set(chunk.left);
      data.set(chunk.right, chunk.left.length);
      const timestamp = this.#written++;
      const sample = new AudioSample({
        data,
        format: 'f32-planar',
        numberOfChannels: 2,
        sampleRate: SAMPLE_RATE,
        timestamp,
      });
      await this.#adding;
      this.#adding = this.#audio.add(sample).finally(() => sample.close());
      this.#report(timestamp / this.#seconds);
    }
  }

  async finish(): Promise<void> {
    await this.reach(Infinity);
    await this.#adding;
    await this.output.finalize();
  }
}
