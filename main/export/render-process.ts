import { setFlagsFromString } from 'node:v8';
import type { AudioFormat, AudioOptions } from '../../shared/api/exports.ts';
import { unpackTimeline, type PackedTimeline } from '../../shared/sound/packed-timeline.ts';
import { framesOf, type Pcm } from '../../shared/sound/synthesize.ts';
import type { Timeline } from '../../shared/sound/timeline.ts';
import { serveJobs } from '../processes/serve-jobs.ts';
import { writeEncoded, writeWav, type SongTags } from './encode.ts';
import { levelled, plainGain, recordTake } from './master.ts';
import { mixed } from './mix.ts';

export interface RenderJob {
  timeline: PackedTimeline;
  options: AudioOptions;
  threads: number;
  /** The folder that holds the timeline's recordings. */
  recordings?: string;
  /** A file to work in, which the caller clears up. */
  scratch: string;
  into:
    | { path: string; format: AudioFormat; tags: SongTags }
    | { stems: { path: string; timeline: PackedTimeline }[] };
}

/** Lossy encoders overshoot, the more so at a low bit rate. */
const CEILINGS = { wav: -1.3, flac: -1.3, mp3: -2.5 };
/** The share of the time that goes to synthesis. */
const RENDERING = 0.8;

// The reverb calls some sixty small methods for each sample. V8's usual budget inlines too few, and every result is then boxed.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=12000');
setFlagsFromString('--max-inlined-bytecode-size-absolute=20000');

serveJobs(async ({ timeline: packed, options, threads, recordings, scratch, into }: RenderJob, report) => {
  const timeline = unpackTimeline(packed);
  const { sampleRate, isLevelled } = options;
  const frames = framesOf(timeline, sampleRate);
  const passes = 'stems' in into ? into.stems.length + Number(isLevelled) : isLevelled ? 1 / RENDERING : 1;
  let done = 0;
  async function* counted(chunks: AsyncIterable<Pcm>, weight: number, gain = 1): AsyncGenerator<Pcm> {
    for await (const chunk of chunks) {
      report((done += (weight * chunk.left.length) / frames / passes));
      yield gain === 1
        ? chunk
        : {
            left: chunk.left.map((sample) => sample * gain),
            right: chunk.right.map((sample) => sample * gain),
          };
    }
  }
  const sound = (of: Timeline, gain?: number): AsyncGenerator<Pcm> =>
    counted(mixed(of, { sampleRate, threads, recordings }), 1, gain);
  const take = isLevelled ? await recordTake(sound(timeline), scratch, sampleRate) : undefined;

  if ('stems' in into) {
    // No limiter, or they would not add up.
    const gain = take?.peak ? plainGain(take, CEILINGS.wav) : 1;
    for (const stem of into.stems)
      await writeWav(
        stem.path,
        sound({ ...unpackTimeline(stem.timeline), duration: timeline.duration }, gain),
        frames,
        options,
      );
    return;
  }
  const chunks = take
    ? counted(await levelled(take, CEILINGS[into.format], sampleRate), passes - 1)
    : sound(timeline);
  await (into.format === 'wav'
    ? writeWav(into.path, chunks, frames, options)
    : writeEncoded(into.path, chunks, into.format, options, into.tags));
});
