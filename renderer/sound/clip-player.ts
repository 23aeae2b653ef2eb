import type { Timeline } from '../../shared/sound/timeline.ts';
import type { Seconds } from '../../shared/units.ts';
import { recordingBuffer } from './recordings.ts';

/** Plays the recordings of a timeline. */
export class ClipPlayer {
  readonly #context: AudioContext;
  readonly #output: AudioNode;
  readonly #meterOf: (part: string) => AudioNode;
  readonly #loaded = new Map<string, AudioBuffer>();
  #playing: AudioBufferSourceNode[] = [];

  constructor(context: AudioContext, output: AudioNode, meterOf: (part: string) => AudioNode) {
    [this.#context, this.#output, this.#meterOf] = [context, output, meterOf];
  }

  async load({ clips }: Timeline): Promise<void> {
    for (const { recording } of clips) this.#loaded.set(recording, await recordingBuffer(recording));
  }

  /** Whatever was playing ends at `time`, and all from `position` on is set to follow. */
  playFrom({ clips }: Timeline, position: Seconds, time: Seconds): void {
    this.stop(time);
    for (const { recording, offset, duration, gains, part, time: start } of clips) {
      const [buffer, past] = [this.#loaded.get(recording), Math.max(0, position - start)];
      if (!buffer || past >= duration) continue;
      const source = new AudioBufferSourceNode(this.#context, { buffer });
      const pair = new ChannelMergerNode(this.#context, { numberOfInputs: 2 });
      for (const [side, gain] of gains.entries())
        source.connect(new GainNode(this.#context, { gain })).connect(pair, 0, side);
      pair.connect(this.#output);
      pair.connect(this.#meterOf(part));
      source.start(time + start + past - position, offset + past, duration - past);
      this.#playing.push(source);
    }
  }

  stop(time: Seconds): void {
    for (const source of this.#playing) source.stop(time);
    this.#playing = [];
  }
}
