// How many photos a film takes, and how the list of them changes.
import { clamp } from '../arithmetic.ts';
import type { Film } from '../music/film.ts';
import type { Size } from '../photo/edits.ts';
import type { Seconds } from '../units.ts';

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

/** The film's photos that are still `chosen`, in the order that they have. Each newcomer follows the one before it in the pool, unless the user has moved that. */
export function recast({ photos, pool }: Pick<Film, 'photos' | 'pool'>, chosen: readonly number[]): number[] {
  const isChosen = new Set(chosen);
  const staying = photos.filter(({ id }) => isChosen.has(id));
  const ranks = new Map(pool.map((id, at) => [id, at]));
  const moved = new Set(
    staying.flatMap(({ id, isKept }, at) => {
      if (!isKept) return [];
      const [before, after] = [staying.slice(0, at).reverse(), staying.slice(at)].map((side) =>
        side.find((each) => !each.isKept),
      );
      const rank = ranks.get(id)!;
      return (before && ranks.get(before.id)! > rank) || (after && ranks.get(after.id)! < rank) ? id : [];
    }),
  );
  const followers = new Map<number | undefined, number[]>(
    [undefined, ...staying.map(({ id }) => id)].map((id) => [id, []]),
  );
  let before: number | undefined;
  for (const id of pool) {
    if (moved.has(id)) continue;
    if (followers.has(id)) before = id;
    else if (isChosen.has(id)) followers.get(before)!.push(id);
  }
  return [...followers].flatMap(([id, after]) => (id === undefined ? after : [id, ...after]));
}

/** Those of the pool that are not in the film. */
export function sparesOf({ photos, pool }: Pick<Film, 'photos' | 'pool'>): number[] {
  const shown = new Set(photos.map(({ id }) => id));
  return pool.filter((id) => !shown.has(id));
}
