import { isAtHand } from '../../../shared/api/library.ts';
import type { FilmPicture } from '../../../shared/api/moments.ts';
import { LIVELY } from '../../../shared/film/video-shots.ts';
import type { FilmVideo } from '../../../shared/music/film.ts';
import type { Seconds } from '../../../shared/units.ts';
import { liveliestIn } from '../../../shared/video/study.ts';
import { lengthOf, rangeOf } from '../../../shared/video/video.ts';
import { glanceAt } from '../piece/studies.ts';

/** A clip that is trimmed in the library to this or less is shown so. Of a longer trim, a film takes the liveliest part. */
const LONGEST_TRIM: Seconds = 30;

/** What a film starts with for a clip. Undefined for a photo. */
export async function filmVideoOf(picture: FilmPicture): Promise<FilmVideo | undefined> {
  const { id, content, name, video } = picture;
  if (!video) return undefined;
  const [{ duration, sound }, range] = [video, rangeOf(video)];
  const trim = video.trim && lengthOf(range) <= LONGEST_TRIM ? range : undefined;
  const isPlain = trim !== undefined || lengthOf(range) <= 1.5 * LIVELY || !isAtHand(picture);
  // A clip that cannot be decoded says so when it is shown.
  const study = isPlain
    ? undefined
    : await glanceAt({ id, content, name, duration }, range).catch(() => undefined);
  return {
    duration,
    trim,
    sound,
    liveliest: study ? liveliestIn(study, LIVELY) : (range.from + range.to) / 2,
  };
}
