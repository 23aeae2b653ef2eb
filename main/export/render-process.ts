import type { AudioFormat, AudioOptions } from '../../shared/api/exports.ts';
import { framesIn, type Laps } from '../../shared/engine/offline.ts';
import type { Sequence } from '../../shared/engine/sequence.ts';
import { TAIL } from '../../shared/sound/levels.ts';
import { unpackTimeline, type PackedTimeline } from '../../shared/sound/packed-timeline.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import { serveJobs } from '../processes/serve-jobs.ts';
import { writeEncoded, writeWav, type SongTags } from './encode.ts';
import { renderedLoop } from './loop.ts';
import { levelled, plainGain, recordTake } from './master.ts';
import { rendered } from './render-sequence.ts';

export interface RenderJob {
  piece: Sequence | PackedTimeline;
  /** Only this stretch of a sequence, made to repeat. */
  loop?: Laps['loop'];
  options: AudioOptions;
  threads: number;
  /** The folder that holds the piece's recordings. */
  recordings?: string;
  /** A file to work in, which the caller clears up. */
  scratch: string;
  into: { path: string; format: AudioFormat; tags: SongTags } | { stems: { path: string; part: string }[] };
}

/** Lossy encoders overshoot, the more so at a low bit rate. */
const CEILINGS = { wav: -1.3, flac: -1.3, mp3: -2.5, m4a: -2.5 };
/** The share of the time that goes to synthesis. */
const RENDERING = 0.8;

function stemOf({ lanes, clips, ...rest }: Sequence, part: string): Sequence {
  return {
    ...rest,
    lanes: lanes.filter(({ id }) => id === part),
    clips: clips.filter((clip) => clip.part === part),
  };
}

serveJobs(async ({ piece, loop, options, threads, recordings, scratch, into }: RenderJob, report) => {
  const { sampleRate, isLevelled } = options;
  const frames = loop ? loop.to - loop.from : framesIn({ tail: TAIL, ...piece }, sampleRate);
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
  const how = { sampleRate, threads, recordings };
  const play = (sequence: Sequence, isStem: boolean): AsyncGenerator<Pcm> =>
    loop ? renderedLoop(sequence, loop, { ...how, isStem }) : rendered(sequence, { ...how, isStem });
  // Stems have no master chain, so their level is taken from the mix without it.
  const whole =
    'lanes' in piece
      ? play(piece, 'stems' in into)
      : (await import('./mix.ts')).mixed(unpackTimeline(piece), how);
  const take = isLevelled ? await recordTake(counted(whole, 1), scratch, sampleRate) : undefined;

  if ('stems' in into) {
    // No limiter, or they would not add up.
    const gain = take?.peak ? plainGain(take, CEILINGS.wav) : 1;
    for (const { path, part } of into.stems)
      await writeWav(path, counted(play(stemOf(piece as Sequence, part), true), 1, gain), frames, options);
    return;
  }
  const chunks = take
    ? counted(await levelled(take, CEILINGS[into.format], sampleRate, loop && frames), passes - 1)
    : counted(whole, 1);
  await (into.format === 'wav'
    ? writeWav(into.path, chunks, frames, options)
    : writeEncoded(into.path, chunks, frames, into.format, options, into.tags));
});
