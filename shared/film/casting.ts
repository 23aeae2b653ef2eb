// How many photos a film takes, and how the list of them changes.
import { clamp } from '../arithmetic.ts';
import { sharingOf, type Film, type FilmPhoto } from '../music/film.ts';
import type { Size } from '../photo/edits.ts';
import type { Seconds } from '../units.ts';
import { captionOf } from './captions.ts';
import type { Picture } from './picture.ts';

/** The time that a photo gets: the least at which all are shown, where some are left out, and where the film is given no length. */
const [BRISK, CHOSEN, USUAL]: Seconds[] = [2, 2.5, 3];

export function isTall({ width, height }: Size): boolean {
  return width < 0.9 * height;
}

/** People send short films, but expect to see all the photos that they have picked. */
export function usualFilmLength(photos: number, isPicked: boolean): Seconds {
  return clamp(5 * Math.ceil((USUAL * photos) / 5), 15, isPicked ? 180 : 60);
}

/** How many of so many photos are shown in a film of a length. */
export function roomFor(photos: number, length: Seconds): number {
  return photos * BRISK <= length ? photos : Math.floor(length / CHOSEN);
}

/** How many photos a film has at another length. `room` is that length less the time that its clips add. */
function countAt(
  { photos, pool }: Pick<Film, 'photos' | 'pool'>,
  { from, to, room }: Record<'from' | 'to' | 'room', Seconds>,
): number {
  if (to >= from) return Math.max(photos.length, roomFor(pool.length, room));
  // A film that is only a little shorter loses only a few.
  const inProportion = Math.min(Math.round((photos.length * to) / from), Math.floor(room / BRISK));
  return Math.max(roomFor(photos.length, room), inProportion);
}

/** What Best of is asked for another length. A shorter film only loses shots, and not its first. A longer one only gains them. */
export function choiceAt(
  film: Pick<Film, 'photos' | 'pool'>,
  lengths: Parameters<typeof countAt>[1],
): { ids: number[]; count: number; keep: number[] } {
  const [shown, count] = [film.photos.map(({ id }) => id), countAt(film, lengths)];
  if (lengths.to >= lengths.from) return { ids: film.pool, count, keep: shown };
  const keep = film.photos.filter(({ isKept }, at) => isKept || at === 0).map(({ id }) => id);
  return { ids: shown, count: Math.max(count, roomFor(keep.length, lengths.room)), keep };
}

/**
 * The film's photos that are still `chosen`, in the order that they have. Each newcomer goes where fewest are on the
 * wrong side of it by the pool's order. Those that the user may have moved only settle a tie.
 */
export function recast({ photos, pool }: Pick<Film, 'photos' | 'pool'>, chosen: readonly number[]): number[] {
  const isChosen = new Set(chosen);
  const staying = photos.filter(({ id }) => isChosen.has(id));
  const ranks = new Map(pool.map((id, at) => [id, at]));
  const gaps: number[][] = [[], ...staying.map(({ id }) => [id])];
  for (const id of sparesOf({ photos, pool }).filter((each) => isChosen.has(each))) {
    let [best, least, wrong] = [0, 0, 0];
    for (const [at, shot] of staying.entries()) {
      wrong += Math.sign(ranks.get(shot.id)! - ranks.get(id)!) * (shot.isKept ? 1 : staying.length);
      if (wrong <= least) [best, least] = [at + 1, wrong];
    }
    gaps[best].push(id);
  }
  return gaps.flat();
}

/** Marks as tall the photos that may share a frame, which those of two towns or two days do not. */
export function keptApart(
  photos: readonly FilmPhoto[],
  pictures: readonly (Picture | undefined)[],
): FilmPhoto[] {
  const marked = photos.map((photo, at) => ({
    ...photo,
    isTall: pictures[at] ? isTall(pictures[at]) : photo.isTall,
  }));
  const captions = pictures.map((picture) => picture && captionOf([picture]));
  for (;;) {
    const mixed = sharingOf({ shape: 'wide', photos: marked }).find(
      ([first, second = first]) => captions[first] !== captions[second],
    );
    if (!mixed) return marked;
    marked[mixed[0]].isTall = false;
  }
}

/** Those of the pool that are not in the film. */
export function sparesOf({ photos, pool }: Pick<Film, 'photos' | 'pool'>): number[] {
  const shown = new Set(photos.map(({ id }) => id));
  return pool.filter((id) => !shown.has(id));
}
