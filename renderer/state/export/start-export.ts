import type { ExportOptions } from '../../../shared/api/exports.ts';
import type { Score, Span } from '../../../shared/music/score.ts';
import { call } from '../../service/call.ts';
import { BATCH } from '../../service/photos.ts';
import { settingsSaved, useSettings } from '../../service/settings.ts';
import { chosenCalibration } from '../piece/calibration.ts';
import { allSaved } from '../piece/saving.ts';
import { photoSource, type Source } from '../piece/source.ts';
import { suiteSource, type Suite } from '../piece/suite-source.ts';
import { takesSaved } from '../piece/takes.ts';
import { hasOwnPiece, videoRecipe } from '../piece/video-recipe.ts';
import { withoutAbsent } from './absent-photos.ts';
import { exportFilm } from './export-film.ts';
import { exportVideo } from './export-video.ts';
import { runExport } from './run-export.ts';

/** One piece or a loop of it, or else several photos: in the order of their files, and in that of their suite. */
export type Exportable =
  | { score: Score; source: Source; trackId?: number; loop?: Span }
  | { title: string; ids: number[]; suite: Suite };

export async function pieceOf(
  source: Source,
  signal?: AbortSignal,
): Promise<{ score: Score; source: Source }> {
  const music = await source.music(signal);
  return {
    source,
    score:
      'recipe' in music
        ? music.recipe({
            take: music.take,
            ...music.direction,
            composer: useSettings.getState().composer,
            calibration: await chosenCalibration(),
          })
        : music.score,
  };
}

/** The service composes the pieces of many photos, and needs the page to have studied the clips among them. */
async function studyAll(ids: number[], signal: AbortSignal): Promise<void> {
  for (let first = 0; first < ids.length; first += BATCH)
    for (const photo of await call('photos', { ids: ids.slice(first, first + BATCH) }, signal))
      if (hasOwnPiece(photo) && !photo.trackId) await videoRecipe(photo, signal);
}

export async function startExport(what: Exportable, options: ExportOptions, asSuite: boolean): Promise<void> {
  const { format } = options;
  if ('ids' in what) {
    const { title, ids, suite } = what;
    await Promise.all([allSaved(), takesSaved(), settingsSaved()]);
    if (ids.length === 1 || asSuite)
      return startExport(
        await pieceOf(await (ids.length === 1 ? photoSource(ids[0]) : suiteSource(suite))),
        options,
        false,
      );
    return runExport(title, 'folder', async (to, signal) => {
      await studyAll(ids, signal);
      return call('exportPhotos', { ...to, title, ids, options }, signal);
    });
  }
  const { score, source, trackId, loop } = what;
  if (format === 'mp4' && score.video) return exportVideo(score, score.video, options);
  if (format === 'mp4') {
    const shown = await withoutAbsent(what);
    return (
      shown &&
      runExport(score.title, 'mp4', (to, signal, report) =>
        exportFilm(shown, options, { ...to, signal, report }),
      )
    );
  }
  return runExport(
    loop ? `${score.title} loop` : score.title,
    format === 'stems' ? 'folder' : format,
    (to, signal) =>
      call('export', { ...to, score, options, photoId: source.photoIds[0], trackId, loop }, signal),
  );
}
