import { DEFAULT_EXPORT, type ExportResult } from '../../../shared/api/exports.ts';
import { lerp } from '../../../shared/arithmetic.ts';
import { UserError } from '../../../shared/errors.ts';
import type { Score } from '../../../shared/music/score.ts';
import type { Normalized } from '../../../shared/units.ts';
import type { FilmNews, FilmTask } from '../../film/film-task.ts';
import type { Soundtrack } from '../../film/soundtrack.ts';
import { call } from '../../service/call.ts';
import { withStep, type Job } from '../../service/run-job.ts';

export interface Mp4Job extends Job {
  path?: string;
}

interface Mp4 {
  title: string;
  score: Score;
  isLevelled: boolean;
  /** The share of the time that goes to the music. */
  musicShare: Normalized;
  /** Asked for when the music is ready. */
  contents: () => Promise<Pick<FilmTask, 'pictures'> & Omit<Soundtrack, 'music'>>;
}

function encode(worker: Worker, task: FilmTask, { signal, report }: Omit<Job, 'job'>): Promise<void> {
  return new Promise<void>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', reject);
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.onmessage = ({ data }: MessageEvent<FilmNews>) =>
      'progress' in data
        ? report(data.progress)
        : 'failure' in data
          ? reject(new UserError(data.failure))
          : resolve();
    worker.postMessage(task);
  });
}

/** The service renders the music, and a worker adds the rest and sends the file back piece by piece. */
export async function writeMp4(
  { title, score, isLevelled, musicShare, contents }: Mp4,
  { job, path, signal, report }: Mp4Job,
): Promise<ExportResult> {
  const options = { ...DEFAULT_EXPORT, sampleRate: 48_000 as const, isLevelled };
  const { download } = await withStep(
    (progress) => report(musicShare * progress),
    (step) => call('export', { job: step, score, options, isForFilm: true }, signal),
  );
  const finish = (isAbandoned: boolean): Promise<ExportResult> =>
    call('finishFilm', { job, path, title, isAbandoned });
  const worker = new Worker(new URL('../../film/film-worker.ts', import.meta.url), { type: 'module' });
  try {
    const { pictures, ...sound } = await contents();
    await encode(
      worker,
      { job, pictures, soundtrack: { ...sound, music: download! } },
      { signal, report: (progress) => report(lerp(musicShare, 1, progress)) },
    );
  } catch (error) {
    worker.terminate();
    // The service keeps the sound until it has been asked for.
    await Promise.allSettled([finish(true), fetch(download!).then(({ body }) => body?.cancel())]);
    throw error;
  }
  worker.terminate();
  return finish(false);
}
