import {
  SpessaSynthProcessor,
  type BasicSoundBank,
  type ChorusProcessor,
  type ReverbProcessor,
} from 'spessasynth_core';
import { times } from '../arithmetic.ts';
import type { Seconds } from '../units.ts';
import { channelAcrossPorts, eventsFor, sendAll } from './channel-feed.ts';
import { SYNTH_GAIN, TAIL } from './levels.ts';
import { CHANNELS, isNoteOn } from './messages.ts';
import type { Timeline } from './timeline.ts';

/** A stretch of stereo sound. */
export interface Pcm {
  left: Float32Array<ArrayBuffer>;
  right: Float32Array<ArrayBuffer>;
}

/** One channel's sound without effects, and what it sends to each of them. */
export type Dry = Record<'left' | 'right' | 'reverb' | 'chorus', Float32Array>;

/** The block of an AudioWorklet. The synthesizer moves its envelopes once a block, so live and offline agree. */
const BLOCK = 128;
export const CHUNK: number = 256 * BLOCK;
export const DRY_BYTES: number = 4 * CHUNK * Float32Array.BYTES_PER_ELEMENT;
const FADE: Seconds = 0.5;

export function framesOf({ duration }: Timeline, sampleRate: number): number {
  return Math.ceil((duration + TAIL) * sampleRate);
}

/** The channels that play notes, counted on across ports. Their order is the order of mixing, and so of rounding. */
export function channelsIn({ events }: Timeline): number[] {
  return [...new Set(events.filter(({ message }) => isNoteOn(message)).map(channelAcrossPorts))].sort(
    (a, b) => (a % CHANNELS) - (b % CHANNELS) || a - b,
  );
}

/** Chunks are filled again and again, since making new ones keeps the garbage collector busy. */
export function dryIn(memory: ArrayBufferLike = new ArrayBuffer(DRY_BYTES), slot = 0): Dry {
  const [left, right, reverb, chorus] = times(
    4,
    (index) => new Float32Array(memory, (slot + index / 4) * DRY_BYTES, CHUNK),
  );
  return { left, right, reverb, chorus };
}

async function synthWith(
  sampleRate: number,
  effects: { reverbProcessor?: ReverbProcessor; chorusProcessor?: ChorusProcessor } = {},
): Promise<SpessaSynthProcessor> {
  const synth = new SpessaSynthProcessor(sampleRate, {
    eventsEnabled: false,
    maxBufferSize: BLOCK,
    ...effects,
  });
  await synth.processorInitialized;
  return synth;
}

/**
 * Plays one channel, filling a chunk at each call. Each channel has a synthesizer to itself, so it sounds the same
 * wherever it is rendered. A silent chunk is left as it was, and undefined is returned.
 */
export async function channelPlayer(
  timeline: Timeline,
  channel: number,
  bank: BasicSoundBank,
  sampleRate: number,
): Promise<(into: Dry) => Dry | undefined> {
  const events = eventsFor(timeline.events, [channel]);
  let chunk: Dry;
  let [start, at, next] = [0, 0, 0];
  const keeping = (effect: 'reverb' | 'chorus'): unknown => ({
    process: (input: Float32Array) => chunk[effect].set(input, at),
  });
  const synth = await synthWith(sampleRate, {
    reverbProcessor: keeping('reverb') as ReverbProcessor,
    chorusProcessor: keeping('chorus') as ChorusProcessor,
  });
  synth.soundBankManager.addSoundBank(bank, 'main');
  synth.setSystemParameter('gain', SYNTH_GAIN);
  synth.setSystemParameter('voiceCap', 96);

  return (into) => {
    chunk = into;
    let isHeard = false;
    for (at = 0; at < CHUNK; at += BLOCK) {
      const first = next;
      while (next < events.length && events[next].time * sampleRate <= start + at) next++;
      if (next > first) sendAll(synth, events.slice(first, next));
      if (next === first && synth.voiceCount === 0) continue;
      if (!isHeard) for (const samples of Object.values(chunk)) samples.fill(0);
      isHeard = true;
      synth.process(chunk.left, chunk.right, at, BLOCK);
    }
    start += CHUNK;
    return isHeard ? chunk : undefined;
  };
}

/** Adds channels in the order given, with one reverb and one chorus for them all. It yields a chunk at a time, so memory does not grow with length. */
export async function* mixDown(
  timeline: Timeline,
  sampleRate: number,
  nextChunks: () => Promise<(Dry | undefined)[]>,
  addClips?: (chunk: Pcm, start: number) => void,
): AsyncGenerator<Pcm> {
  const synth = await synthWith(sampleRate);
  // Only a reset gives the effects their usual settings.
  synth.reset();
  const { reverbProcessor, chorusProcessor } = synth;
  const [noDelay, { reverb, chorus }] = [new Float32Array(BLOCK), dryIn()];
  const total = framesOf(timeline, sampleRate);
  for (let start = 0; start < total; start += CHUNK) {
    const [left, right] = times(2, () => new Float32Array(CHUNK));
    for (const send of [reverb, chorus]) send.fill(0);
    for (const dry of await nextChunks()) {
      if (!dry) continue;
      add(dry.left, left);
      add(dry.right, right);
      add(dry.reverb, reverb);
      add(dry.chorus, chorus);
    }
    for (let at = 0; at < CHUNK; at += BLOCK) {
      const toReverb = reverb.subarray(at, at + BLOCK);
      chorusProcessor.process(chorus.subarray(at, at + BLOCK), left, right, toReverb, noDelay, at, BLOCK);
      reverbProcessor.process(toReverb, left, right, at, BLOCK);
    }
    const chunk = { left: left.subarray(0, total - start), right: right.subarray(0, total - start) };
    addClips?.(chunk, start);
    fadeOut(chunk, total - start, FADE * sampleRate);
    yield chunk;
  }
}

/** A timeline's notes, all on this thread. */
export async function* synthesize(
  timeline: Timeline,
  bank: BasicSoundBank,
  sampleRate: number,
): AsyncGenerator<Pcm> {
  const players = await Promise.all(
    channelsIn(timeline).map((channel) => channelPlayer(timeline, channel, bank, sampleRate)),
  );
  yield* mixDown(timeline, sampleRate, async () => players.map((next) => next(dryIn())));
}

function add(samples: Float32Array, to: Float32Array): void {
  for (let i = 0; i < CHUNK; i++) to[i] += samples[i];
}

function fadeOut({ left, right }: Pcm, framesLeft: number, fadeFrames: number): void {
  for (let i = Math.max(0, Math.ceil(framesLeft - fadeFrames)); i < left.length; i++) {
    const gain = (framesLeft - 1 - i) / fadeFrames;
    left[i] *= gain;
    right[i] *= gain;
  }
}
