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
  let early = 0;
  let middle = 0;
  let late = 0;
  for (let tap = 0; tap < 2 * TAPS; tap++) {
    const sample = samples[at - TAPS + 1 + tap];
    early += EARLY[tap] * sample;
    middle += MIDDLE[tap] * sample;
    late += LATE[tap] * sample;
  }
  return Math.max(Math.abs(samples[at]), Math.abs(early), Math.abs(middle), Math.abs(late));
}

/** Lowers `allowed` wherever a true peak is above `most`, and says whether one is. The samples have `TAPS` to spare at each end. */
function markPeaks(samples: Float32Array, most: number, allowed: Float32Array): boolean {
  // No peak between samples is twice as high as they are.
  const high = most / 2;
  let isMarked = false;
  for (let i = 0, wasHigh = Math.abs(samples[TAPS]) > high; i < allowed.length; i++) {
    const isHigh = Math.abs(samples[TAPS + i + 1]) > high;
    const room = wasHigh || isHigh ? most / truePeak(samples, TAPS + i) : 1;
    wasHigh = isHigh;
    if (room >= 1) continue;
    allowed[i] = Math.min(allowed[i], room);
    isMarked = true;
  }
  return isMarked;
}

function scaled(samples: Float32Array, gain: number): Float32Array<ArrayBuffer> {
  const out = new Float32Array(samples.length);
  for (let i = 0; i < out.length; i++) out[i] = samples[i] * gain;
  return out;
}

/** Starts each fall early enough to be no steeper than `slope`. */
function easeDown(allowed: Float32Array, slope: number): void {
  for (let i = allowed.length - 2; i >= 0; i--)
    if (allowed[i + 1] + slope < allowed[i]) allowed[i] = allowed[i + 1] + slope;
}

/** Slows each rise, from a level at the start. Returns the level at the end. */
function recover(allowed: Float32Array, frames: number, first: number, recovery: number): number {
  let level = first;
  for (let i = 0; i < frames; i++) {
    level += (1 - level) * recovery;
    if (allowed[i] < level) level = allowed[i];
    allowed[i] = level;
  }
  return level;
}

function shaped(samples: Float32Array, levels: Float32Array, gain: number): Float32Array<ArrayBuffer> {
  const out = new Float32Array(samples.length);
  for (let i = 0; i < out.length; i++) out[i] = samples[i] * gain * levels[i];
  return out;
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
  let [room, allowed] = [new Float32Array(0), new Float32Array(0)];

  /** `next` is the sound that follows, into which the limiter looks. */
  const limit = (chunk: Pcm, next?: Pcm): Pcm => {
    const frames = chunk.left.length;
    if (room.length !== frames + ahead + 2 * TAPS)
      [room, allowed] = [frames + ahead + 2 * TAPS, frames + ahead].map((size) => new Float32Array(size));
    allowed.fill(1);
    let isLimited = level < 1 - 1e-6;
    for (const side of ['left', 'right'] as const) {
      room.set(chunk[side], TAPS);
      room.fill(0, TAPS + frames).set(next?.[side].subarray(0, ahead + TAPS) ?? [], TAPS + frames);
      isLimited = markPeaks(room, ceiling / gain, allowed) || isLimited;
    }
    if (!isLimited) return { left: scaled(chunk.left, gain), right: scaled(chunk.right, gain) };
    easeDown(allowed, 1 / ahead);
    level = recover(allowed, frames, level, recovery);
    return { left: shaped(chunk.left, allowed, gain), right: shaped(chunk.right, allowed, gain) };
  };

  let held: Pcm | undefined;
  for await (const chunk of chunks) {
    if (held) yield limit(held, chunk);
    held = chunk;
  }
  if (held) yield limit(held);
}
