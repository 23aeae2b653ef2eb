import { DEFAULT_EXPORT, type ExportResult } from '../../../shared/api/exports.ts';
import { lerp } from '../../../shared/arithmetic.ts';
import { UserError } from '../../../shared/errors.ts';
import type { Score } from '../../../shared/music/score.ts';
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
  /** Its pictures are encoded, which takes most of the time and much memory. */
  isHeavy: boolean;
  /** Asked for when the music is ready. */
  contents: () => Promise<Pick<FilmTask, 'pictures'> & Omit<Soundtrack, 'music'>>;
}

/** It starts to load at once. `encode` is for one task. */
function startWorker(): {
  encode: (task: FilmTask, how: Omit<Job, 'job'>) => Promise<void>;
  end: () => void;
} {
  const worker = new Worker(new URL('../../film/film-worker.ts', import.meta.url), { type: 'module' });
  const { promise, resolve, reject } = Promise.withResolvers<void>();
  promise.catch(() => {});
  worker.onerror = ({ message }) => reject(new Error(message));
  return {
    encode: (task, { signal, report }) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', reject);
      worker.onmessage = ({ data }: MessageEvent<FilmNews>) =>
        'progress' in data
          ? report(data.progress)
          : 'failure' in data
            ? reject(new UserError(data.failure))
            : resolve();
      worker.postMessage(task);
      return promise;
    },
    end: () => worker.terminate(),
  };
}

/** The service renders the music, and a worker adds the rest and sends the file back piece by piece. */
export async function writeMp4(
  { title, score, isLevelled, isHeavy, contents }: Mp4,
  { job, path, signal, report }: Mp4Job,
): Promise<ExportResult> {
  const [worker, musicShare] = [startWorker(), isHeavy ? 0.1 : 0.4];
  const options = { ...DEFAULT_EXPORT, sampleRate: 48_000 as const, isLevelled };
  const finish = (isAbandoned: boolean): Promise<ExportResult> =>
    call('finishFilm', { job, path, title, isAbandoned });
  let music: string | undefined;
  try {
    ({ download: music } = await withStep(
      (progress) => report(musicShare * progress),
      (step) => call('export', { job: step, score, options, isForFilm: isHeavy }, signal),
    ));
    const { pictures, ...sound } = await contents();
    await worker.encode(
      { job, pictures, soundtrack: { ...sound, music: music! } },
      { signal, report: (progress) => report(lerp(musicShare, 1, progress)) },
    );
  } catch (error) {
    worker.end();
    // The service keeps the sound until it has been asked for.
    await Promise.allSettled([finish(true), music && fetch(music).then(({ body }) => body?.cancel())]);
    throw error;
  }
  worker.end();
  return finish(false);
}
