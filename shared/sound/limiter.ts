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

const [EARLY, MIDDLE, LATE] = PHASES;

function truePeak(samples: Float32Array, at: number): number {
  let [early, middle, late] = [0, 0, 0];
  for (let tap = 0; tap < 2 * TAPS; tap++) {
    const sample = samples[at - TAPS + 1 + tap];
    early += EARLY[tap] * sample;
    middle += MIDDLE[tap] * sample;
    late += LATE[tap] * sample;
  }
  return Math.max(Math.abs(samples[at]), Math.abs(early), Math.abs(middle), Math.abs(late));
}

/** Lowers `allowed` wherever a true peak is above `most`. The samples have `TAPS` to spare at each end. */
function markPeaks(samples: Float32Array, most: number, allowed: Float32Array): void {
  // No peak between samples is twice as high as they are.
  const high = most / 2;
  for (let i = 0; i < allowed.length; i++) {
    if (Math.abs(samples[TAPS + i]) > high || Math.abs(samples[TAPS + i + 1]) > high)
      allowed[i] = Math.min(allowed[i], most / truePeak(samples, TAPS + i));
  }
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
      const samples = new Float32Array(frames + ahead + 2 * TAPS);
      samples.set(chunk[side], TAPS);
      samples.set(next?.[side].subarray(0, ahead + TAPS) ?? [], TAPS + frames);
      markPeaks(samples, ceiling / gain, allowed);
    }
    const slope = 1 / ahead;
    for (let i = allowed.length - 2; i >= 0; i--)
      if (allowed[i + 1] + slope < allowed[i]) allowed[i] = allowed[i + 1] + slope;
    const [left, right] = [new Float32Array(frames), new Float32Array(frames)];
    let now = level;
    for (let i = 0; i < frames; i++) {
      now += (1 - now) * recovery;
      if (allowed[i] < now) now = allowed[i];
      left[i] = chunk.left[i] * gain * now;
      right[i] = chunk.right[i] * gain * now;
    }
    level = now;
    return { left, right };
  };

  let held: Pcm | undefined;
  for await (const chunk of chunks) {
    if (held) yield limit(held, chunk);
    held = chunk;
  }
  if (held) yield limit(held);
}
