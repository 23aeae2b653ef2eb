import type { Pcm } from '../../shared/sound/synthesize.ts';
import type { Frames } from '../../shared/units.ts';

/** Takes sound in lengths of its own from chunks of any length. After their end there is silence. */
export class PcmReader {
  readonly #chunks: AsyncGenerator<Pcm>;
  #held: Pcm | undefined = { left: new Float32Array(), right: new Float32Array() };
  #at: Frames = 0;

  constructor(chunks: AsyncGenerator<Pcm>) {
    this.#chunks = chunks;
  }

  async take(frames: Frames): Promise<Pcm> {
    const taken = { left: new Float32Array(frames), right: new Float32Array(frames) };
    await this.#move(frames, taken);
    return taken;
  }

  skip(frames: Frames): Promise<void> {
    return this.#move(frames);
  }

  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }

  async #move(frames: Frames, into?: Pcm): Promise<void> {
    for (let done = 0; done < frames && this.#held;) {
      const end = Math.min(this.#held.left.length, this.#at + frames - done);
      into?.left.set(this.#held.left.subarray(this.#at, end), done);
      into?.right.set(this.#held.right.subarray(this.#at, end), done);
      done += end - this.#at;
      this.#at = end;
      if (done < frames) [this.#held, this.#at] = [(await this.#chunks.next()).value as Pcm | undefined, 0];
    }
  }
}
