import type { FilmPicture } from '../../../shared/api/moments.ts';
import type { FilmScore } from '../../../shared/composers/film-suite.ts';
import type { Shot, ShotList } from '../../../shared/film/shot-list.ts';

/** A film with what has been found out about it. That is undefined for a moment after a photo is added. */
export interface Cast {
  score: FilmScore;
  /** One for each of its photos, or undefined for one that has left the library. */
  pictures: (FilmPicture | undefined)[] | undefined;
  list: ShotList | undefined;
}

/** The first shot that shows a photo. It has none if its bars were deleted in the studio. */
export function shotOf(list: ShotList | undefined, index: number): Shot | undefined {
  return list?.shots.find(({ panels }) => panels.some(({ photo }) => photo === index));
}
