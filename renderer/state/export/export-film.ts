import { FILM_SIZES, type ExportResult, type ExportOptions } from '../../../shared/api/exports.ts';
import { pictureUrl } from '../../../shared/api/pictures.ts';
import { lerp } from '../../../shared/arithmetic.ts';
import { UserError } from '../../../shared/errors.ts';
import type { Score } from '../../../shared/music/score.ts';
import type { FilmNews, FilmTask } from '../../film/film-task.ts';
import { call } from '../../service/call.ts';
import { fetchPhoto } from '../../service/photos.ts';
import { requestPicture } from '../../service/picture-requests.ts';
import { withStep, type Job } from '../../service/run-job.ts';
import type { Source } from '../piece/source.ts';

/** The share of the time that goes to the sound. */
const SOUND = 0.2;

/** The service renders the sound, and a worker adds the pictures and sends the film back piece by piece. */
export async function exportFilm(
  score: Score,
  source: Source,
  options: ExportOptions,
  { job, path, signal, report }: Job & { path?: string },
): Promise<ExportResult> {
  const asWav = { ...options, format: 'wav', sampleRate: 48_000, bits: 16 } as const;
  const { download } = await withStep(
    (progress) => report(SOUND * progress),
    (step) => call('export', { job: step, score, options: asWav }, signal),
  );

  const pictures: string[][] = [];
  for (const index of score.photos.keys()) {
    signal.throwIfAborted();
    const photo = source.photoIds[index]
      ? await fetchPhoto(source.photoIds[index]).catch(() => undefined)
      : undefined;
    if (photo)
      await new Promise((onSettled) =>
        requestPicture({ id: photo.id, size: 'large', priority: 2, onSettled }),
      );
    pictures.push([
      ...(photo ? [pictureUrl(photo, 'large'), pictureUrl(photo)] : []),
      ...(index === 0 ? [source.imageUrl] : []),
    ]);
  }

  const worker = new Worker(new URL('../../film/film-worker.ts', import.meta.url), { type: 'module' });
  const finish = (isAbandoned: boolean): Promise<ExportResult> => {
    worker.terminate();
    return call('finishFilm', { job, path, title: score.title, isAbandoned });
  };
  try {
    await new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', reject);
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.onmessage = ({ data }: MessageEvent<FilmNews>) =>
        'progress' in data
          ? report(lerp(SOUND, 1, data.progress))
          : 'failure' in data
            ? reject(new UserError(data.failure))
            : resolve();
      worker.postMessage({
        job,
        score,
        size: FILM_SIZES[options.shape],
        sound: download!,
        pictures,
      } satisfies FilmTask);
    });
  } catch (error) {
    await finish(true).catch(() => {});
    throw error;
  }
  return finish(false);
}
