// A film as plain data: what is seen from when to when. The preview, the slideshow and the export all draw from it.
import { cheapest, sum } from '../arithmetic.ts';
import { sharingOf, type Film, type Shape } from '../music/film.ts';
import { passagesOf } from '../music/passages.ts';
import type { Score } from '../music/score.ts';
import { TempoMap } from '../music/tempo-map.ts';
import type { Size } from '../photo/edits.ts';
import type { Normalized, Seconds } from '../units.ts';
import { rangeOf, type Range } from '../video/video.ts';
import { captionOf, datesOf, townsOf } from './captions.ts';
import { headOf, moveFor, stillViewOf, type Area, type Move } from './framing.ts';
import type { Picture } from './picture.ts';
import { CUT, overlapOf, transitionFor, type Transition } from './transitions.ts';
import { shownOf } from './video-shots.ts';

export const FRAME_RATE = 30;
/** The shorter side of a frame, in pixels. */
export const RESOLUTIONS = [1080, 720] as const;
export type Resolution = (typeof RESOLUTIONS)[number];
export const ASPECTS: Record<Shape, number> = { wide: 16 / 9, square: 1, tall: 9 / 16 };

export function frameSize(shape: Shape, side: Resolution): Size {
  const aspect = ASPECTS[shape];
  return { width: Math.round(side * Math.max(1, aspect)), height: Math.round(side / Math.min(1, aspect)) };
}

export interface Panel extends Move {
  /** An index into the Score's photos. */
  photo: number;
  /** Its part of the frame. */
  place: Area;
  /** For a clip: what is added to the film's time to give its own, and the part of it that may be seen. */
  video?: Range & { offset: Seconds };
}

export interface Words {
  kind: 'title' | 'caption';
  text: string;
  /** A smaller line under a title. */
  subtitle?: string;
  /** Of their middle, from the top of the frame. */
  level: Normalized;
  from: Seconds;
  to: Seconds;
}

export interface Shot {
  /** On a beat. */
  start: Seconds;
  end: Seconds;
  /** The camera moves for as long as the shot is seen, which includes its transitions. */
  seen: [from: Seconds, to: Seconds];
  /** How many times the camera makes its move, there and back in turn. Only a long shot has more than one. */
  legs: number;
  /** The way in. */
  transition: Transition;
  panels: Panel[];
  words?: Words;
}

export interface ShotList {
  seconds: Seconds;
  /** It fades to black for so long at its end. */
  fade: Seconds;
  shots: Shot[];
}

export interface Screening {
  /** Width over height. */
  aspect: number;
  /** With the ring-out. */
  seconds: Seconds;
}

const LONGEST_MOVE: Seconds = 11;
/** The time that it takes to read a place and a date, and the longest that they or a title stay. */
const [READING, WORDS_STAY]: Seconds[] = [3, 4.5];
const WHOLE_FRAME: Area = { left: 0, top: 0, width: 1, height: 1 };
/** At either resolution, the halves and the gap between them are whole pixels. */
const HALF = 318 / 640;
const HALVES: Area[] = [0, 1 - HALF].map((left) => ({ left, top: 0, width: HALF, height: 1 }));

/** The levels at which words may stand, the best first, and half of the height that they take. */
const LEVELS = { title: { at: [0.5, 0.76, 0.2], reach: 0.14 }, caption: { at: [0.9, 0.1], reach: 0.05 } };

/** The level at which words cover least of any head. */
function levelFor(kind: Words['kind'], panels: readonly Panel[], pictures: readonly Picture[]): Normalized {
  const { at, reach } = LEVELS[kind];
  const heads = panels.flatMap(({ photo, from, to }) =>
    (pictures[photo].faces ?? [])
      .map(headOf)
      .flatMap((head) =>
        [from, to].map((view) => [head.top, head.bottom].map((edge) => (edge - view.top) / view.height)),
      ),
  );
  return cheapest(at, (level) =>
    sum(
      heads.map(([top, bottom]) =>
        Math.max(0, Math.min(bottom, level + reach) - Math.max(top, level - reach)),
      ),
    ),
  );
}

/**
 * A caption of place and date is shown when it is news, and stays over more shots of that place and day until it can
 * have been read. The user's own takes its place, and is shown for all of its shot.
 */
function withWords(shots: readonly Shot[], film: Film, pictures: readonly Picture[]): Shot[] {
  const [title, under] = (['title', 'subtitle'] as const).map(
    (line) => (film.dated === line && datesOf(pictures)) || film[line],
  );
  const seen = shots.map(({ panels }) => panels.map(({ photo }) => pictures[photo]));
  const usual = seen.map((some) => captionOf(some));
  const own = shots.map(({ panels }) => panels.flatMap(({ photo }) => film.photos[photo].caption ?? []));
  const worded = [...shots];
  const put = (
    first: number,
    last: number,
    words: Pick<Words, 'kind' | 'text' | 'subtitle'>,
    stay = WORDS_STAY,
  ): void => {
    const panels = shots.slice(first, last + 1).flatMap((shot) => shot.panels);
    const [from, level] = [shots[first].start, levelFor(words.kind, panels, pictures)];
    const to = Math.min(shots[last].end, from + stay);
    for (let at = first; at <= last; at++)
      worded[at] = { ...shots[at], words: { ...words, level, from, to } };
  };
  const isTitled = film.hasTitle && (title + under).trim() !== '';
  if (isTitled) put(0, 0, { kind: 'title', text: title, subtitle: under });
  if (!film.hasCaptions) return worded;

  let unnamed = isTitled ? townsOf(seen[0]).filter((town) => !(title + under).includes(town)) : [];
  let told = '';
  for (let at = Number(isTitled); at < shots.length; at++) {
    const isNews = usual[at] !== '' && !` ${told} `.includes(` ${usual[at]} `);
    if (isNews) told = usual[at];
    if (own[at].length > 0) {
      const text = own[at].filter(Boolean).join(' · ');
      if (text.trim()) put(at, at, { kind: 'caption', text }, Infinity);
    } else if (isNews) {
      let last = at;
      while (
        shots[last].end - shots[at].start < READING &&
        usual[last + 1] === told &&
        own[last + 1].length === 0
      )
        last++;
      put(at, last, { kind: 'caption', text: captionOf(seen[at], unnamed) });
    }
    if (townsOf(seen[at]).length > 0) unnamed = [];
  }
  return worded;
}

/** For any Score, with a picture for each of its photos. One that is no film has no words, and one picture to a shot. */
export function shotListOf(
  score: Score,
  pictures: readonly Picture[],
  { aspect, seconds }: Screening,
): ShotList {
  const { film, origin } = score;
  const [tempoMap, passages] = [new TempoMap(score.tempos), passagesOf(score)];
  const starts = [...passages.map(({ tick }) => tempoMap.secondsAt(tick)), seconds];
  const lengths = passages.map((_, at) => starts[at + 1] - starts[at]);
  const transitions = passages.map(({ continues }, at) =>
    at === 0 ? CUT : transitionFor(origin.composer, !continues, Math.min(lengths[at - 1], lengths[at])),
  );
  const sharing = new Map((film ? sharingOf(film) : []).map((photos) => [photos[0], photos]));

  const shots = passages.map(({ photo: first }, turn): Shot => {
    const [start, end, transition] = [starts[turn], starts[turn + 1], transitions[turn]];
    const seen: Shot['seen'] = [start - overlapOf(transition), end + overlapOf(transitions[turn + 1] ?? CUT)];
    const legs = Math.max(1, Math.ceil((seen[1] - seen[0]) / LONGEST_MOVE));
    const photos = sharing.get(first) ?? [first];
    const panels = photos.map((photo, side) => {
      const place = photos.length > 1 ? HALVES[side] : WHOLE_FRAME;
      const brief = {
        aspect: aspect * place.width,
        seconds: (seen[1] - seen[0]) / legs,
        frame: film?.photos[photo].frame,
        turn,
      };
      const video = film?.photos[photo].video;
      if (!video) return { photo, place, ...moveFor(pictures[photo], brief) };
      const view = stillViewOf(pictures[photo], brief);
      const offset = shownOf(video, end - start).from - start;
      return { photo, place, from: view, to: view, video: { ...rangeOf(video), offset } };
    });
    return { start, end, seen, legs, transition, panels };
  });
  return {
    seconds,
    fade: Math.min(1.2, lengths[lengths.length - 1] / 3),
    shots: film ? withWords(shots, film, pictures) : shots,
  };
}
