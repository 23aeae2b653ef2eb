import { createWriteStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { amplitude, sum } from '../../shared/arithmetic.ts';
import { limited } from '../../shared/sound/limiter.ts';
import { LoudnessMeter, type Lufs } from '../../shared/sound/loudness.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import type { Frames } from '../../shared/units.ts';
import { inTheRound } from './loop.ts';

const TARGET: Lufs = -16;
/** A quiet file is raised by this much at most, or its noise would be. */
const MOST_GAIN = 40;
const READ = 16;

function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) if (Math.abs(samples[i]) > peak) peak = Math.abs(samples[i]);
  return peak;
}

/** Sound that has been rendered once to a file, with its measures. */
export interface Take {
  loudness: Lufs;
  peak: number;
  play: () => AsyncGenerator<Pcm>;
}

export async function recordTake(
  chunks: AsyncIterable<Pcm>,
  path: string,
  sampleRate: number,
): Promise<Take> {
  const meter = new LoudnessMeter(sampleRate);
  const lengths: number[] = [];
  let peak = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      const { left, right } = chunk;
      meter.add(chunk);
      peak = Math.max(peak, peakOf(left), peakOf(right));
      lengths.push(left.length);
      yield* [left, right].map(
        ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
      );
    }
  }
  // A stream with room to spare lets the next chunk be made while this one is written.
  await pipeline(measured, createWriteStream(path, { highWaterMark: 2 ** 22 }));

  async function* play(): AsyncGenerator<Pcm> {
    const file = await open(path);
    try {
      // Several chunks at a time, since each read is a wait for another thread.
      for (let first = 0; first < lengths.length; first += READ) {
        const some = lengths.slice(first, first + READ);
        const { buffer } = await file.read(new Float32Array(2 * sum(some)));
        let at = 0;
        for (const length of some)
          yield { left: buffer.subarray(at, (at += length)), right: buffer.subarray(at, (at += length)) };
      }
    } finally {
      await file.close();
    }
  }
  return { loudness: meter.loudness, peak, play };
}

/** The gain to the standard loudness, as far as a peak at `ceiling` decibels allows. */
export function plainGain({ loudness, peak }: Take, ceiling: number): number {
  return Math.min(amplitude(Math.min(MOST_GAIN, TARGET - loudness)), amplitude(ceiling) / peak);
}

/** The take at the standard loudness, with no true peak above `ceiling` decibels. A take that is a loop gives its `lap`. */
export async function levelled(
  take: Take,
  ceiling: number,
  sampleRate: number,
  lap?: Frames,
): Promise<AsyncGenerator<Pcm>> {
  let gain = Math.min(MOST_GAIN, TARGET - take.loudness);
  const limit = (chunks: AsyncIterable<Pcm>): AsyncGenerator<Pcm> =>
    limited(chunks, amplitude(gain), amplitude(ceiling), sampleRate);
  const play = (): AsyncGenerator<Pcm> =>
    lap ? inTheRound(take.play, lap, sampleRate, limit) : limit(take.play());
  // Heavy limiting takes loudness away, which is measured and made up.
  for (let round = 0; round < 4 && take.peak * amplitude(gain) > amplitude(ceiling + 3.5); round++) {
    const meter = new LoudnessMeter(sampleRate);
    for await (const chunk of play()) meter.add(chunk);
    if (TARGET - meter.loudness < 0.3) break;
    gain += Math.min(6, 1.3 * (TARGET - meter.loudness));
  }
  return play();
}
