import { times } from '../arithmetic.ts';
import type { Seconds } from '../units.ts';
import type { Pcm } from './synthesize.ts';

const LOOK_AHEAD: Seconds = 0.005;
const RELEASE: Seconds = 0.12;
const TAPS = 6;

/** A windowed sinc for each of the three places between two samples at which a true peak is looked for. */
const PHASES = [0.25, 0.5, 0.75].map((phase) =>
  Float64Array.from(
    times(2 * TAPS, (tap) => Math.PI * (tap - TAPS + 1 - phase)),
    (x) => (Math.sin(x) / x) * Math.cos(x / (2 * TAPS)) ** 2,
  ),
);

function truePeak(samples: Float32Array, at: number): number {
  let peak = Math.abs(samples[at]);
  for (const phase of PHASES) {
    let between = 0;
    for (let tap = 0; tap < 2 * TAPS; tap++) between += phase[tap] * (samples[at - TAPS + 1 + tap] ?? 0);
    peak = Math.max(peak, Math.abs(between));
  }
  return peak;
}

/** Applies a gain, and turns it down smoothly ahead of any peak that would pass the ceiling. Nothing is delayed. */
export async function* limited(
  chunks: AsyncIterable<Pcm>,
  gain: number,
  ceiling: number,
  sampleRate: number,
): AsyncGenerator<Pcm> {
  const ahead = Math.round(LOOK_AHEAD * sampleRate);
  const recovery = 1 - Math.exp(-1 / (RELEASE * sampleRate));
  let level = 1;

  /** `next` is the sound that follows, into which the limiter looks. */
  const limit = (chunk: Pcm, next?: Pcm): Pcm => {
    const frames = chunk.left.length;
    const allowed = new Float32Array(frames + ahead).fill(1);
    for (const side of ['left', 'right'] as const) {
      const samples = new Float32Array(frames + ahead + TAPS);
      samples.set(chunk[side]);
      samples.set(next?.[side].subarray(0, ahead + TAPS) ?? [], frames);
      for (let i = 0; i < allowed.length; i++) {
        // No peak between samples is twice as high as they are.
        if (Math.max(Math.abs(samples[i]), Math.abs(samples[i + 1])) * gain > ceiling / 2)
          allowed[i] = Math.min(allowed[i], ceiling / (gain * truePeak(samples, i)));
      }
    }
    for (let i = allowed.length - 2; i >= 0; i--)
      allowed[i] = Math.min(allowed[i], allowed[i + 1] + 1 / ahead);
    const [left, right] = [new Float32Array(frames), new Float32Array(frames)];
    for (let i = 0; i < frames; i++) {
      level = Math.min(allowed[i], level + (1 - level) * recovery);
      left[i] = chunk.left[i] * gain * level;
      right[i] = chunk.right[i] * gain * level;
    }
    return { left, right };
  };

  let held: Pcm | undefined;
  for await (const chunk of chunks) {
    if (held) yield limit(held, chunk);
    held = chunk;
  }
  if (held) yield limit(held);
}
