// The loop alone, as it sounds when it has been playing for a while.
import { clamp, times } from '../../shared/arithmetic.ts';
import type { Laps } from '../../shared/engine/offline.ts';
import type { Sequence } from '../../shared/engine/sequence.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import type { PlacedClip } from '../../shared/sound/timeline.ts';
import type { Frames, Seconds } from '../../shared/units.ts';
import { EDGE } from './add-clip.ts';
import { PcmReader } from './pcm-reader.ts';
import { rendered, type RenderOptions } from './render-sequence.ts';

/** Longer than any piece rings on, so the lap that is kept holds all that earlier ones leave behind. */
const WARM_UP: Seconds = 16;
/** A limiter has forgotten by then how it started. */
const SETTLING: Seconds = 2;
const JOIN: Seconds = 0.02;
const CHUNK: Frames = 2 ** 14;

/** A loop's recordings, lap after lap. Where the loop cuts one, it fades in just before its lap, as the lap before fades out. */
function clipsOf(clips: PlacedClip[], { loop, frames }: Laps, sampleRate: number): PlacedClip[] {
  const [from, to] = [loop.from / sampleRate, loop.to / sampleRate];
  const once = clips.flatMap((clip) => {
    const [start, end] = [Math.max(clip.time, from - EDGE), Math.min(clip.time + clip.duration, to)];
    if (end <= Math.max(start, from)) return [];
    return { ...clip, time: start - from, offset: clip.offset + start - clip.time, duration: end - start };
  });
  return times(frames / (loop.to - loop.from) + 1, (lap) =>
    once.map((clip) => ({ ...clip, time: clip.time + lap * (to - from) })),
  ).flat();
}

/** Turns the end of one sound into another, at a level that stays even however little they are alike. */
function blend(samples: Float32Array, into: Float32Array): void {
  const end = samples.subarray(-into.length);
  const product = (a: Float32Array, b: Float32Array): number =>
    a.reduce((total, sample, at) => total + sample * b[at], 0);
  const likeness = clamp(product(end, into) / Math.sqrt(product(end, end) * product(into, into)) || 0);
  for (let at = 0; at < end.length; at++) {
    const share = Math.sin((Math.PI / 2) * ((at + 1) / end.length)) ** 2;
    const level = Math.sqrt(1 - 2 * share * (1 - share) * (1 - likeness));
    end[at] = ((1 - share) * end[at] + share * into[at]) / level;
  }
}

/** So many frames in chunks of which none is short, since the limiter looks only into the next. */
async function* lapOf(reader: PcmReader, frames: Frames, ending?: Pcm): AsyncGenerator<Pcm> {
  let left = frames;
  for (; left > 2 * CHUNK; left -= CHUNK) yield await reader.take(CHUNK);
  const last = await reader.take(left);
  if (ending) for (const side of ['left', 'right'] as const) blend(last[side], ending[side]);
  yield last;
}

/**
 * One lap, from a loop that is played as the studio plays it. No two laps are quite the same, because a chorus or
 * a tape drifts. So it ends as the lap before it did, which leads into its start sample for sample.
 */
export async function* renderedLoop(
  sequence: Sequence,
  loop: Laps['loop'],
  options: RenderOptions,
): AsyncGenerator<Pcm> {
  const { sampleRate } = options;
  const [length, join] = [loop.to - loop.from, Math.round(JOIN * sampleRate)];
  const before = length * Math.ceil((WARM_UP * sampleRate) / length);
  const laps = { loop, frames: before + length };
  const clips = clipsOf(sequence.clips, laps, sampleRate);
  const reader = new PcmReader(rendered({ ...sequence, clips }, { ...options, laps }));
  try {
    await reader.skip(before - join);
    yield* lapOf(reader, length, await reader.take(join));
  } finally {
    await reader.close();
  }
}

/** A lap through something with a memory, such as a limiter, which finds another lap on each side of it. */
export async function* inTheRound(
  lap: () => AsyncIterable<Pcm>,
  length: Frames,
  sampleRate: number,
  through: (chunks: AsyncIterable<Pcm>) => AsyncGenerator<Pcm>,
): AsyncGenerator<Pcm> {
  async function* endless(): AsyncGenerator<Pcm> {
    for (;;) yield* lap();
  }
  const reader = new PcmReader(through(endless()));
  try {
    await reader.skip(length * Math.ceil((SETTLING * sampleRate) / length));
    yield* lapOf(reader, length);
  } finally {
    await reader.close();
  }
}
