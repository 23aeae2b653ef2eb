import { connect, Meter } from 'tone';
import type { Sequence } from '../../shared/engine/sequence.ts';
import type { Decibels, Seconds } from '../../shared/units.ts';
import { recordingBuffer } from './recordings.ts';

/** Plays the recordings of a sequence. */
export class ClipPlayer {
  readonly #context: AudioContext;
  readonly #output: AudioNode;
  readonly #loaded = new Map<string, AudioBuffer>();
  readonly #meters = new Map<string, Meter>();
  /** Each that has been set to play, with the time at which it has been told to stop. */
  readonly #playing = new Map<AudioBufferSourceNode, Seconds>();
  #parts = new Set<string>();

  constructor(context: AudioContext, output: AudioNode) {
    [this.#context, this.#output] = [context, output];
  }

  /** Resolves to whether any was new. */
  async load({ clips }: Sequence): Promise<boolean> {
    const before = this.#loaded.size;
    for (const { recording } of clips) this.#loaded.set(recording, await recordingBuffer(recording));
    return this.#loaded.size > before;
  }

  /** Undefined for a part with no clips. */
  levelOf(part: string): Decibels | undefined {
    return this.#parts.has(part) ? (this.#meters.get(part)?.getValue() as number | undefined) : undefined;
  }

  /** Whatever was playing ends at `time`, and all from `position` on is set to follow. */
  playFrom({ clips }: Sequence, position: Seconds, time: Seconds): void {
    this.stop(time);
    this.#parts = new Set(clips.map(({ part }) => part));
    for (const { recording, offset, duration, gains, part, time: start } of clips) {
      const [buffer, past] = [this.#loaded.get(recording), Math.max(0, position - start)];
      if (!buffer || past >= duration) continue;
      const source = new AudioBufferSourceNode(this.#context, { buffer });
      const pair = new ChannelMergerNode(this.#context, { numberOfInputs: 2 });
      const sides = source.connect(new ChannelSplitterNode(this.#context, { numberOfOutputs: 2 }));
      for (const [side, gain] of gains.entries())
        sides
          .connect(new GainNode(this.#context, { gain }), Math.min(side, buffer.numberOfChannels - 1))
          .connect(pair, 0, side);
      pair.connect(this.#output);
      connect(
        pair,
        this.#meters.get(part) ?? this.#meters.set(part, new Meter({ smoothing: 0.8 })).get(part)!,
      );
      source.start(time + start + past - position, offset + past, duration - past);
      this.#playing.set(source, Infinity);
    }
  }

  stop(time: Seconds): void {
    for (const [source, end] of this.#playing) {
      if (end < this.#context.currentTime) this.#playing.delete(source);
      else if (time < end) {
        source.stop(time);
        this.#playing.set(source, time);
      }
    }
  }
}
