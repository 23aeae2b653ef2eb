import { SpessaSynthProcessor, type BasicSoundBank } from 'spessasynth_core';
import type { Seconds } from '../units.ts';
import { SYNTH_GAIN, TAIL } from './levels.ts';
import type { Timeline } from './timeline.ts';

/** A stretch of stereo sound. */
export interface Pcm {
  left: Float32Array;
  right: Float32Array;
}

/** The block of an AudioWorklet. The synthesizer moves its envelopes once a block, so live and offline agree. */
const BLOCK = 128;
const CHUNK = 256 * BLOCK;
const FADE: Seconds = 0.5;

export function framesOf({ duration }: Timeline, sampleRate: number): number {
  return Math.ceil((duration + TAIL) * sampleRate);
}

/** Plays a timeline offline, a chunk at a time, so that memory does not grow with its length. */
export async function* synthesize(
  timeline: Timeline,
  bank: BasicSoundBank,
  sampleRate: number,
): AsyncGenerator<Pcm> {
  const synth = new SpessaSynthProcessor(sampleRate, { eventsEnabled: false, maxBufferSize: BLOCK });
  await synth.processorInitialized;
  synth.soundBankManager.addSoundBank(bank, 'main');
  synth.setSystemParameter('gain', SYNTH_GAIN);

  const { events } = timeline;
  const total = framesOf(timeline, sampleRate);
  let next = 0;
  for (let start = 0; start < total; start += CHUNK) {
    const frames = Math.min(CHUNK, total - start);
    const chunk = { left: new Float32Array(frames), right: new Float32Array(frames) };
    for (let at = 0; at < frames; at += BLOCK) {
      for (; next < events.length && events[next].time * sampleRate <= start + at; next++) {
        synth.processMessage([...events[next].message]);
      }
      synth.process(chunk.left, chunk.right, at, Math.min(BLOCK, frames - at));
    }
    fadeOut(chunk, total - start, FADE * sampleRate);
    yield chunk;
  }
}

function fadeOut({ left, right }: Pcm, framesLeft: number, fadeFrames: number): void {
  for (let i = Math.max(0, Math.ceil(framesLeft - fadeFrames)); i < left.length; i++) {
    const gain = (framesLeft - 1 - i) / fadeFrames;
    left[i] *= gain;
    right[i] *= gain;
  }
}
