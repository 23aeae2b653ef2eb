import { writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import type { ExportFormat } from '../../shared/api/exports.ts';
import type { Score } from '../../shared/music/score.ts';
import { writeTrack } from '../../shared/music/track-file.ts';
import { timelineOf, type Timeline } from '../../shared/sound/timeline.ts';
import { writeMidi } from '../../shared/sound/write-midi.ts';
import { RENDER_SCRIPT } from '../locations.ts';
import { ProcessPool, type RunOptions } from '../processes/process-pool.ts';
import type { RenderJob } from './render-process.ts';
import { writeWhole } from './write-whole.ts';

/** Each renderer holds the SoundFont and its decoded samples, a few hundred megabytes. */
const MOST_RENDERERS = 4;

/** Writes pieces to files. Audio is rendered in other processes, which start when first needed. */
export class Exporter {
  readonly #pool = new ProcessPool<RenderJob, void>({
    script: RENDER_SCRIPT,
    size: Math.min(availableParallelism(), MOST_RENDERERS),
    activity: 'Rendering',
  });

  save(score: Score, format: ExportFormat, path: string, options?: RunOptions): Promise<void> {
    if (format === 'wav') return this.render(timelineOf(score), path, options);
    return writeWhole(path, (partPath) =>
      writeFile(partPath, format === 'mid' ? writeMidi(score) : writeTrack(score)),
    );
  }

  render(timeline: Timeline, path: string, options?: RunOptions): Promise<void> {
    return writeWhole(path, (partPath) => this.#pool.run({ timeline, path: partPath }, options));
  }

  close(): void {
    this.#pool.close();
  }
}
