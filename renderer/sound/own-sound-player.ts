import type { Seconds } from '../../shared/units.ts';
import { BALANCES, DIP_EDGE, EDGE, type PlacedSound } from '../../shared/video/own-sound.ts';
import { BLOCK, blocksBetween, type SoundBlock } from '../video/sound-block.ts';
import type { SoundBlocks } from '../video/sound-blocks.ts';

/** A piece as it runs on from a `position`, which sounds at `time` on the context's clock. */
interface Run {
  sounds: readonly PlacedSound[];
  position: Seconds;
  time: Seconds;
  end: Seconds;
  /** For each sound that is near: the gains of its two sides and of its dip, and the blocks that are set. */
  voices: Map<PlacedSound, { gains: GainNode[]; blocks: Set<number> }>;
  sources: Set<AudioBufferSourceNode>;
}

/** Plays the clips' own sound, and turns the music down under it. */
export class OwnSoundPlayer {
  /** A clip's sound could not be had. The music goes on without it. */
  onFailure: (error: unknown) => void = () => {};
  readonly #context: AudioContext;
  readonly #sides: ChannelMergerNode;
  readonly #music: AudioParam;
  readonly #buffers = new WeakMap<SoundBlock, AudioBuffer>();
  #blocks: Promise<SoundBlocks> | undefined;
  #runs: Run[] = [];

  /** `music` is the gain of the music, which is 1 of itself. */
  constructor(context: AudioContext, output: AudioNode, music: AudioParam) {
    [this.#context, this.#music] = [context, music];
    this.#sides = new ChannelMergerNode(context, { numberOfInputs: 2 });
    this.#sides.connect(output);
  }

  /** Decodes what sounds first, so that it starts with the music. */
  async load(sounds: readonly PlacedSound[], position: Seconds): Promise<void> {
    await Promise.all(
      sounds.flatMap((sound) =>
        blocksBetween(sound, position, position + 0.5).map((index) => this.#block(sound, index)),
      ),
    );
  }

  /** Whatever was playing ends at `time`, and all from `position` on follows. */
  playFrom(sounds: readonly PlacedSound[], position: Seconds, time: Seconds): void {
    this.stop(time);
    this.#runs.push({ sounds, position, time, end: Infinity, voices: new Map(), sources: new Set() });
  }

  /** Sets what sounds up to a time on the context's clock. */
  setUntil(until: Seconds): void {
    const now = this.#context.currentTime;
    for (const { end, voices } of this.#runs)
      if (end < now) for (const { gains } of voices.values()) gains.forEach((gain) => gain.disconnect());
    this.#runs = this.#runs.filter(({ end }) => end >= now);
    for (const run of this.#runs) {
      const [from, to] = [Math.max(now, run.time), Math.min(until, run.end)].map(
        (time) => time - run.time + run.position,
      );
      for (const sound of run.sounds)
        for (const index of blocksBetween(sound, from, to)) void this.#set(run, sound, index);
    }
  }

  stop(time: Seconds): void {
    for (const run of this.#runs.filter(({ end }) => time < end)) {
      run.end = time;
      for (const source of run.sources) source.stop(time);
    }
  }

  async #block(sound: PlacedSound, index: number): Promise<SoundBlock | undefined> {
    // Its demuxer is large, and most pieces have no clip.
    this.#blocks ??= import('../video/sound-blocks.ts').then(
      (code) => new code.SoundBlocks(this.#context.sampleRate),
    );
    return (await this.#blocks).get(sound, index).catch((error: unknown) => void this.onFailure(error));
  }

  #gainsFor(sound: PlacedSound, start: Seconds): GainNode[] {
    const { gain, depth } = BALANCES[sound.sound];
    return [gain, gain, -depth].map((level, channel) => {
      const node = new GainNode(this.#context, { gain: 0, channelCount: 1 });
      const edge = Math.min(channel < 2 ? EDGE : DIP_EDGE, sound.duration / 2);
      const [from, to] = [start, start + sound.duration];
      node.gain.setValueAtTime(0, Math.max(0, from));
      for (const [time, value] of [
        [from + edge, level],
        [to - edge, level],
        [to, 0],
      ])
        node.gain.linearRampToValueAtTime(value, Math.max(0, time));
      if (channel < 2) node.connect(this.#sides, 0, channel);
      else node.connect(this.#music);
      return node;
    });
  }

  #bufferOf(block: SoundBlock): AudioBuffer {
    if (!this.#buffers.has(block)) {
      const buffer = this.#context.createBuffer(block.length, block[0].length, this.#context.sampleRate);
      for (const [channel, samples] of block.entries()) buffer.copyToChannel(samples, channel);
      this.#buffers.set(block, buffer);
    }
    return this.#buffers.get(block)!;
  }

  async #set(run: Run, sound: PlacedSound, index: number): Promise<void> {
    const { sampleRate } = this.#context;
    // On a whole sample, or each block would be resampled.
    const whole = (time: Seconds): Seconds => Math.round(time * sampleRate) / sampleRate;
    const start = run.time + sound.time - run.position;
    const voice = run.voices.get(sound) ?? { gains: this.#gainsFor(sound, start), blocks: new Set() };
    if (voice.blocks.has(index)) return;
    run.voices.set(sound, { ...voice, blocks: voice.blocks.add(index) });
    const block = await this.#block(sound, index);
    const due = whole(start - sound.from) + index * BLOCK;
    const time = whole(Math.max(due, run.time, this.#context.currentTime + 0.01));
    if (!block || time >= run.end) return;
    const source = new AudioBufferSourceNode(this.#context, { buffer: this.#bufferOf(block) });
    const channels = new ChannelSplitterNode(this.#context, { numberOfOutputs: block.length });
    source.connect(channels);
    for (const [channel, gain] of voice.gains.entries()) channels.connect(gain, channel);
    source.onended = () => {
      channels.disconnect();
      run.sources.delete(source);
    };
    source.start(time, Math.max(0, time - due));
    if (run.end < Infinity) source.stop(run.end);
    run.sources.add(source);
  }
}
