import type { ExportOptions, ExportResult } from '../../../shared/api/exports.ts';
import { isAtHand } from '../../../shared/api/library.ts';
import { ASPECTS, FRAME_RATE, frameSize } from '../../../shared/film/shot-list.ts';
import { ownSoundsOf } from '../../../shared/film/video-shots.ts';
import type { Score } from '../../../shared/music/score.ts';
import { pageFonts } from '../../film/film-task.ts';
import { call } from '../../service/call.ts';
import { fetchPictures, inOrder, reelOf, type Shown } from '../film/pictures.ts';
import { writeMp4, type Mp4Job } from './write-mp4.ts';

/** A title may name a place, so the file holds none that the film does not show. */
function titleTagOf({ film, title }: Score): string | undefined {
  return film ? (film.hasTitle ? film.title : undefined) : title;
}

export async function exportFilm(
  shown: Shown,
  { isLevelled, resolution = 1080, ...options }: ExportOptions,
  work: Mp4Job,
): Promise<ExportResult> {
  const { score } = shown;
  const { shape, hasTune = false } = score.film ?? options;
  const ids = inOrder(shown, await fetchPictures(shown)).flatMap((photo) =>
    photo && !photo.faces ? photo.id : [],
  );
  const faces = call('placeFaces', { ids }, work.signal);
  faces.catch(() => {});
  return writeMp4(
    {
      title: score.title,
      score,
      isLevelled,
      isHeavy: true,
      contents: async () => {
        await faces;
        const found = await fetchPictures(shown, true);
        const reel = reelOf(shown, found, ASPECTS[shape], hasTune);
        const moving = new Set(
          inOrder(shown, found).map(
            (photo, at) => photo?.video && isAtHand(photo) && score.film?.photos[at].id,
          ),
        );
        return {
          pictures: {
            reel,
            size: frameSize(shape, resolution),
            title: titleTagOf(score),
            fonts: pageFonts(),
          },
          ownSounds: score.film
            ? ownSoundsOf(score, reel.list.seconds).filter(({ id }) => moving.has(id))
            : [],
          seconds: Math.round(reel.list.seconds * FRAME_RATE) / FRAME_RATE,
          isCutShort: false,
        };
      },
    },
    work,
  );
}
