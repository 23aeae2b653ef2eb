import { clamp } from '../../../shared/arithmetic.ts';
import { WAV_HEADER_BYTES, wavHeader } from '../../../shared/sound/wav.ts';
import { post } from '../../service/post.ts';
import { holdRecording } from '../../sound/recordings.ts';
import { untilStored } from '../piece/saving.ts';

/** Sends a recording to the service a second at a time. Its header is written again each time, so it is whole whenever it stops. */
export class Tape {
  readonly id: string = crypto.randomUUID();
  frames = 0;
  readonly #sampleRate: number;
  readonly #seconds: Int16Array<ArrayBuffer>[] = [];
  #held: number[] = [];
  #sent = { seconds: 0, frames: 0 };
  #sending: Promise<unknown> = Promise.resolve();

  constructor(sampleRate: number) {
    this.#sampleRate = sampleRate;
  }

  /** Those that the service has. */
  get storedFrames(): number {
    return this.#sent.frames;
  }

  add(samples: Float32Array): void {
    for (const sample of samples) this.#held.push(Math.round(32_767 * clamp(sample, -1, 1)));
    // What is refused now is sent with the next second.
    if (this.#held.length >= this.#sampleRate) this.#flush().catch(() => {});
  }

  /** From now it can be played. If the disk has no room for it, it is kept here until there is. */
  async end(): Promise<void> {
    await this.#flush().catch(() => void untilStored(() => this.#flush()));
    if (this.frames === 0) return;
    const buffer = new AudioBuffer({ length: this.frames, sampleRate: this.#sampleRate });
    const samples = buffer.getChannelData(0);
    let at = 0;
    for (const second of this.#seconds) for (const sample of second) samples[at++] = sample / 32_768;
    holdRecording(this.id, buffer);
  }

  #flush(): Promise<unknown> {
    if (this.#held.length > 0) this.#seconds.push(Int16Array.from(this.#held));
    [this.frames, this.#held] = [this.frames + this.#held.length, []];
    return (this.#sending = this.#sending.catch(() => {}).then(() => this.#send()));
  }

  async #send(): Promise<void> {
    for (let second; (second = this.#seconds[this.#sent.seconds]);) {
      const frames = this.#sent.frames + second.length;
      await post(`/recordings/${this.id}?at=${WAV_HEADER_BYTES + 2 * this.#sent.frames}`, second);
      await post(
        `/recordings/${this.id}?at=0`,
        wavHeader(frames, { sampleRate: this.#sampleRate, channels: 1, bits: 16 }),
      );
      this.#sent = { seconds: this.#sent.seconds + 1, frames };
    }
  }
}
