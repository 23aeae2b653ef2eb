// A film's first draft, which should need no repair.
import { cheapest, sum } from '../arithmetic.ts';
import { composeFilm, type FilmScore } from './film-suite.ts';
import { leastLengthFor } from './timed-suite.ts';
import type { Film } from '../music/film.ts';
import { passagesOf } from '../music/passages.ts';
import type { ScorePhoto } from '../music/score.ts';
import { TempoMap } from '../music/tempo-map.ts';
import type { Seconds } from '../units.ts';
import { keptApart } from '../film/casting.ts';
import type { Picture } from '../film/picture.ts';
import { misfitOf } from '../film/video-shots.ts';

/** How long its clips stand still in all, where that is for more than a moment. */
export function standstillOf(score: FilmScore): Seconds {
  const [tempoMap, passages] = [new TempoMap(score.tempos), passagesOf(score)];
  const starts = [...passages.map(({ tick }) => tempoMap.secondsAt(tick)), score.origin.length!];
  return sum(
    passages.map(({ photo }, at) => {
      const { video } = score.film.photos[photo];
      return video ? Math.max(0, misfitOf(video, starts[at + 1] - starts[at])) : 0;
    }),
  );
}

/** Shares of the length that was asked for. */
const SHORTENINGS = [1, 0.95, 0.9, 0.8];

/**
 * The last shot lasts through the ring-out, which a short clip may not. The last photo then closes the film instead,
 * at once if it is of the same day, and otherwise only if a shorter film is no help.
 */
export function draftFilm(
  photos: readonly ScorePhoto[],
  film: Film,
  pictures: readonly Picture[],
  options: Parameters<typeof composeFilm>[2],
): FilmScore {
  const given = [...photos.keys()];
  const closing = film.photos.findLastIndex(({ video }) => !video);
  const hasOther = closing >= 0 && closing < given.length - 1;
  const orders = hasOther ? [given, [...given.toSpliced(closing, 1), closing]] : [given];
  const isOneDay = new Set(pictures.slice(closing).map(({ takenAt }) => takenAt?.slice(0, 10))).size === 1;
  const ways = orders.flatMap((order) => SHORTENINGS.map((share) => ({ order, share })));
  const drafts: FilmScore[] = [];
  for (const { order, share } of isOneDay ? ways.toSorted((a, b) => b.share - a.share) : ways) {
    const ordered = <Item>(items: readonly Item[]): Item[] => order.map((at) => items[at]);
    const length = Math.max(leastLengthFor(order.length), Math.round(share * options.length));
    const shots = keptApart(ordered(film.photos), ordered(pictures));
    const draft = composeFilm(ordered(photos), { ...film, photos: shots }, { ...options, length });
    if (standstillOf(draft) === 0) return draft;
    drafts.push(draft);
  }
  return cheapest(drafts, standstillOf);
}
