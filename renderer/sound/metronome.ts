import { ToneAudioBuffer, ToneBufferSource } from 'tone';
import type { Hertz, Seconds } from '../../shared/units.ts';

export interface Beat {
  time: Seconds;
  isFirst: boolean;
}

const CLICK: Seconds = 0.05;

function clickAt(pitch: Hertz, sampleRate: number): ToneAudioBuffer {
  return ToneAudioBuffer.fromArray(
    Float32Array.from({ length: CLICK * sampleRate }, (_, frame) => {
      const time = frame / sampleRate;
      return 0.32 * Math.min(1, 1000 * time) * (1 - time / CLICK) ** 4 * Math.sin(2 * Math.PI * pitch * time);
    }),
  );
}

/** Clicks that are set well ahead, and can be taken back. */
export class Metronome {
  readonly #output: AudioNode;
  readonly #first: ToneAudioBuffer;
  readonly #other: ToneAudioBuffer;
  #due: { time: Seconds; source: ToneBufferSource }[] = [];

  constructor(output: AudioNode) {
    this.#output = output;
    [this.#first, this.#other] = [1760, 1320].map((pitch) => clickAt(pitch, output.context.sampleRate));
  }

  /** `time` is on the context's clock. */
  click({ time, isFirst }: Beat): void {
    const source = new ToneBufferSource(isFirst ? this.#first : this.#other)
      .connect(this.#output)
      .start(time);
    this.#due.push({ time, source });
    this.#drop((each) => each < this.#output.context.currentTime - 1);
  }

  cancelFrom(time: Seconds): void {
    this.#drop((each) => each >= time);
  }

  #drop(isDropped: (time: Seconds) => boolean): void {
    for (const { time, source } of this.#due) if (isDropped(time)) source.dispose();
    this.#due = this.#due.filter(({ time }) => !isDropped(time));
  }
}
