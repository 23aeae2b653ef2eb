import { rm, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import {
  DEFAULT_EXPORT,
  type AudioFormat,
  type AudioOptions,
  type ExportFormat,
} from '../../shared/api/exports.ts';
import { portableName, withoutSuffix } from '../../shared/file-names.ts';
import type { Score } from '../../shared/music/score.ts';
import { checkLength } from '../../shared/music/score-rules.ts';
import { channelOf } from '../../shared/sound/messages.ts';
import { packTimeline } from '../../shared/sound/packed-timeline.ts';
import { channelsOf, isAudible } from '../../shared/sound/performance.ts';
import { timelineOf, type Timeline } from '../../shared/sound/timeline.ts';
import { writeMidi } from '../../shared/sound/write-midi.ts';
import { writeWhole } from '../files/write-whole.ts';
import { packedTrack } from '../library/recordings.ts';
import { RENDER_SCRIPT } from '../locations.ts';
import { ProcessPool, type RunOptions } from '../processes/process-pool.ts';
import { tagsOfScore, type SongTags } from './encode.ts';
import type { RenderJob } from './render-process.ts';

/** Each renderer holds the SoundFont and its decoded samples, a few hundred megabytes. */
const MOST_RENDERERS = 8;

export interface SaveOptions extends RunOptions {
  audio?: AudioOptions;
  tags?: Partial<SongTags>;
  /** The folder that holds the recordings. */
  recordings?: string;
  /** It is one of many that are rendered at once, and so keeps to one core. */
  isOneOfMany?: boolean;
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

  save(score: Score, format: ExportFormat, path: string, options: SaveOptions = {}): Promise<void> {
    if (format !== 'mid' && format !== 'json')
      return this.render(timelineOf(score), format, path, {
        ...options,
        tags: { ...tagsOfScore(score), ...options.tags },
      });
    return writeWhole(path, async (partPath) =>
      writeFile(partPath, format === 'mid' ? writeMidi(score) : await packedTrack(score, options.recordings)),
    );
  }

  render(timeline: Timeline, format: AudioFormat, path: string, options: SaveOptions): Promise<void> {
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
  saveStems(score: Score, folder: string, options: SaveOptions): Promise<void> {
    const timeline = timelineOf(score);
    const channels = channelsOf(score);
    const stems = score.parts
      .filter((part) => isAudible(part, score))
      .map(({ id, name }, index) => ({
        path: join(folder, `${String(index + 1).padStart(2, '0')} ${portableName(name)}.wav`),
        timeline: packTimeline({
          ...timeline,
          events: timeline.events.filter(({ message }) => channelOf(message) === channels.get(id)),
          clips: timeline.clips.filter(({ part }) => part === id),
        }),
      }));
    return this.#run(timeline, join(folder, '.take'), { stems }, options);
  }

  close(): void {
    this.#pool.close();
  }

  async #run(
    timeline: Timeline,
    scratch: string,
    into: RenderJob['into'],
    { audio = DEFAULT_EXPORT, recordings, isOneOfMany, ...how }: SaveOptions,
  ): Promise<void> {
    checkLength(timeline.duration);
    const job = {
      timeline: packTimeline(timeline),
      scratch,
      into,
      recordings,
      options: audio,
      threads: isOneOfMany ? 1 : Math.min(4, this.size),
    };
    await this.#pool.run(job, how).finally(() => rm(scratch, { force: true }).catch(() => {}));
  }
}
