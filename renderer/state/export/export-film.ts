import { DEFAULT_EXPORT, type ExportOptions, type ExportResult } from '../../../shared/api/exports.ts';
import { lerp } from '../../../shared/arithmetic.ts';
import { UserError } from '../../../shared/errors.ts';
import { ASPECTS, frameSize } from '../../../shared/film/shot-list.ts';
import type { Score } from '../../../shared/music/score.ts';
import { pageFonts, type FilmNews, type FilmTask } from '../../film/film-task.ts';
import { call } from '../../service/call.ts';
import { withStep, type Job } from '../../service/run-job.ts';
import { fetchPictures, inOrder, reelOf, type Shown } from '../film/pictures.ts';

/** The share of the time that goes to the sound. */
const SOUND = 0.1;

function encode(task: FilmTask, { signal, report }: Job): Promise<void> {
  const worker = new Worker(new URL('../../film/film-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<void>((resolve, reject) => {
    signal.addEventListener('abort', reject);
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.onmessage = ({ data }: MessageEvent<FilmNews>) =>
      'progress' in data
        ? report(lerp(SOUND, 1, data.progress))
        : 'failure' in data
          ? reject(new UserError(data.failure))
          : resolve();
    worker.postMessage(task);
  }).finally(() => worker.terminate());
}

/** A title may name a place, so the file holds none that the film does not show. */
function titleTagOf({ film, title }: Score): string | undefined {
  return film ? (film.hasTitle ? film.title : undefined) : title;
}

/** The service renders the sound, and a worker adds the pictures and sends the film back piece by piece. */
export async function exportFilm(
  shown: Shown,
  { isLevelled, resolution = 1080, ...options }: ExportOptions,
  { path, ...work }: Job & { path?: string },
): Promise<ExportResult> {
  const [{ job, signal, report }, { score }] = [work, shown];
  const { shape, hasTune = false } = score.film ?? options;
  const ids = inOrder(shown, await fetchPictures(shown)).flatMap((photo) =>
    photo && !photo.faces ? photo.id : [],
  );
  const faces = call('placeFaces', { ids }, signal);
  faces.catch(() => {});
  const { download } = await withStep(
    (progress) => report(SOUND * progress),
    (step) =>
      call(
        'export',
        { job: step, score, options: { ...DEFAULT_EXPORT, sampleRate: 48_000, isLevelled }, isForFilm: true },
        signal,
      ),
  );
  const finish = (isAbandoned: boolean): Promise<ExportResult> =>
    call('finishFilm', { job, path, title: score.title, isAbandoned });
  try {
    await faces;
    const reel = reelOf(shown, await fetchPictures(shown, true), ASPECTS[shape], hasTune);
    signal.throwIfAborted();
    await encode(
      {
        job,
        reel,
        size: frameSize(shape, resolution),
        title: titleTagOf(score),
        sound: download!,
        fonts: pageFonts(),
      },
      work,
    );
  } catch (error) {
    // The service keeps the sound until it has been asked for.
    await Promise.allSettled([finish(true), fetch(download!).then(({ body }) => body?.cancel())]);
    throw error;
  }
  return finish(false);
}
