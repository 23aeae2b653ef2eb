import { rm, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import {
  DEFAULT_EXPORT,
  isAudioFormat,
  type AudioFormat,
  type AudioOptions,
  type ExportFormat,
} from '../../shared/api/exports.ts';
import { loopAlone, loopSeconds } from '../../shared/edits/loop-alone.ts';
import { sequenceOf, type Sequence } from '../../shared/engine/sequence.ts';
import { UserError } from '../../shared/errors.ts';
import { portableName, withoutSuffix } from '../../shared/file-names.ts';
import type { Score, Span } from '../../shared/music/score.ts';
import { checkLength } from '../../shared/music/score-rules.ts';
import { packTimeline } from '../../shared/sound/packed-timeline.ts';
import { isAudible } from '../../shared/sound/performance.ts';
import type { Timeline } from '../../shared/sound/timeline.ts';
import type { Seconds } from '../../shared/units.ts';
import { writeWhole } from '../files/write-whole.ts';
import { packedTrack } from '../library/recordings.ts';
import { RENDER_SCRIPT } from '../locations.ts';
import { ProcessPool, type RunOptions } from '../processes/process-pool.ts';
import { tagsOfScore, type SongTags } from './encode.ts';
import type { RenderJob } from './render-process.ts';

/** Each renderer holds its decoded samples, and perhaps the SoundFont: up to a few hundred megabytes. */
const MOST_RENDERERS = 8;
/** The loudness of less cannot be measured. */
const SHORTEST_LOOP: Seconds = 0.5;

export interface SaveOptions extends RunOptions {
  audio?: AudioOptions;
  tags?: Partial<SongTags>;
  /** The folder that holds the recordings. */
  recordings?: string;
  /** It is one of many that are rendered at once, and so keeps to one core. */
  isOneOfMany?: boolean;
  /** Only this stretch of the Score, made to repeat. */
  loop?: Span;
}

type RenderOptions = Omit<SaveOptions, 'loop'> & Pick<RenderJob, 'loop'>;

/** The options with their loop in frames. */
function timed(score: Score, { loop, ...options }: SaveOptions): RenderOptions {
  if (!loop) return options;
  const [{ from, to }, { sampleRate }] = [loopSeconds(score, loop), options.audio ?? DEFAULT_EXPORT];
  checkLength(to);
  if (to - from < SHORTEST_LOOP)
    throw new UserError('The loop is too short to export: the least is half a second.');
  const first = Math.round(from * sampleRate);
  return { ...options, loop: { from: first, to: first + Math.round((to - from) * sampleRate) } };
}

/** Each writer loads when it is needed. MIDI's takes a tenth of a second, which an export of audio need not wait for. */
async function documentOf(
  score: Score,
  format: Exclude<ExportFormat, AudioFormat>,
  recordings: string | undefined,
): Promise<Uint8Array | string> {
  if (format === 'mid') return (await import('../../shared/sound/write-midi.ts')).writeMidi(score);
  if (format === 'musicxml') return (await import('../../shared/notation/musicxml.ts')).writeMusicXml(score);
  return packedTrack(score, recordings);
}

/** Writes pieces to files. Audio is rendered in other processes, which start when first needed. */
export class Exporter {
  readonly size: number = Math.min(availableParallelism(), MOST_RENDERERS);
  readonly #pool = new ProcessPool<RenderJob, void>({
    script: RENDER_SCRIPT,
    size: this.size,
    activity: 'Rendering',
    priority: 'PRIORITY_BELOW_NORMAL',
  });

  prepare(): void {
    this.#pool.prepare();
  }

  async save(score: Score, format: ExportFormat, path: string, options: SaveOptions = {}): Promise<void> {
    const heard = options.loop ? loopAlone(score, options.loop) : score;
    if (isAudioFormat(format))
      return this.render(sequenceOf(score), format, path, {
        ...timed(score, options),
        tags: { ...tagsOfScore(heard), ...options.tags },
      });
    if (options.loop && format !== 'mid') throw new UserError('A loop is exported as audio or as MIDI.');
    return writeWhole(path, async (partPath) =>
      writeFile(partPath, await documentOf(heard, format, options.recordings)),
    );
  }

  /** The engine plays a sequence, and the General MIDI synthesizer a timeline, which is what a MIDI file gives. */
  render(
    timeline: Timeline | Sequence,
    format: AudioFormat,
    path: string,
    options: RenderOptions,
  ): Promise<void> {
    return writeWhole(path, (partPath) =>
      this.#run(
        timeline,
        `${partPath}.take`,
        { path: partPath, format, tags: { title: withoutSuffix(basename(path)), ...options.tags } },
        options,
      ),
    );
  }

  /** One WAV for each part that is heard, into a folder that the caller has made. */
  async saveStems(score: Score, folder: string, options: SaveOptions): Promise<void> {
    const stems = score.parts
      .filter((part) => isAudible(part, score))
      .map(({ id, name }, index) => ({
        path: join(folder, `${String(index + 1).padStart(2, '0')} ${portableName(name)}.wav`),
        part: id,
      }));
    return this.#run(sequenceOf(score), join(folder, '.take'), { stems }, timed(score, options));
  }

  /** Gives back the memory of the renderers that have nothing to do. */
  rest(): void {
    this.#pool.rest();
  }

  close(): void {
    this.#pool.close();
  }

  async #run(
    timeline: Timeline | Sequence,
    scratch: string,
    into: RenderJob['into'],
    { audio = DEFAULT_EXPORT, recordings, isOneOfMany, loop, ...how }: RenderOptions,
  ): Promise<void> {
    checkLength(timeline.duration);
    const job = {
      piece: 'lanes' in timeline ? timeline : packTimeline(timeline),
      loop,
      scratch,
      into,
      recordings,
      options: audio,
      threads: isOneOfMany ? 1 : Math.min(4, this.size),
    };
    await this.#pool.run(job, how).finally(() => rm(scratch, { force: true }).catch(() => {}));
  }
}
