// Which part of a clip a film shows, and when.
import { clamp, sum } from '../arithmetic.ts';
import type { Film, FilmPhoto, FilmVideo } from '../music/film.ts';
import { passagesOf } from '../music/passages.ts';
import type { Score } from '../music/score.ts';
import { TempoMap } from '../music/tempo-map.ts';
import type { Seconds } from '../units.ts';
import type { PlacedSound } from '../video/own-sound.ts';
import { lengthOf, rangeOf, type Range } from '../video/video.ts';

/** A clip that is not trimmed is shown for about this long. */
export const LIVELY: Seconds = 4;
/** About what a photo in its place would get. */
const STILL: Seconds = 2.5;
/** What a photo gets however long the trims are. */
const LEAST: Seconds = 1;

/** The time that a film makes room for. Undefined for a photo, which takes what is left. */
export function wantedSeconds({ video }: FilmPhoto): Seconds | undefined {
  return video && (video.trim ? lengthOf(rangeOf(video)) : Math.min(video.duration, LIVELY));
}

/**
 * The seconds for each shot of a film with clips, where a photo's come from its share. A trimmed clip has its own
 * length. Another grows and shrinks with the photos, as far as it lasts.
 */
export function secondsFor(
  shots: readonly FilmPhoto[],
  shares: readonly number[],
  total: Seconds,
): Seconds[] {
  const given = (unit: Seconds): Seconds[] =>
    shots.map(({ video }, at) =>
      !video
        ? shares[at] * unit
        : Math.min(lengthOf(rangeOf(video)), video.trim ? Infinity : (unit * LIVELY) / STILL),
    );
  let [least, most] = [LEAST, total];
  while (most - least > 0.001) {
    const unit = (least + most) / 2;
    if (sum(given(unit)) < total) least = unit;
    else most = unit;
  }
  return given(least);
}

/** How much longer a film is for its clips than it would be with photos in their places. */
export function extraSeconds({ photos }: Pick<Film, 'photos'>): Seconds {
  return Math.round(sum(photos.map((photo) => (wantedSeconds(photo) ?? STILL) - STILL)));
}

/** The length for a film that would have `usual` with photos alone. It is not so long that its clips would run out. */
export function lengthWithVideos(usual: Seconds, photos: Film['photos']): Seconds {
  if (!photos.some(({ video }) => video)) return usual;
  const most = sum(photos.map(({ video }) => (video ? lengthOf(rangeOf(video)) : 3 * STILL)));
  return Math.min(usual + extraSeconds({ photos }), Math.floor(most));
}

/** What a shot of so many seconds shows. It may have less, and then holds its last frame. */
export function shownOf(video: FilmVideo, seconds: Seconds): Range {
  const { from, to } = rangeOf(video);
  const start = video.trim ? from : clamp(video.liveliest - seconds / 2, 0, Math.max(0, to - seconds));
  return { from: start, to: Math.min(to, start + seconds) };
}

/** `seconds` is the length of the piece, with its ring-out. */
export function ownSoundsOf(score: Score, seconds: Seconds): PlacedSound[] {
  const { video: own, film } = score;
  if (own) {
    const { id, content, from, sound } = own;
    return sound === 'mute' ? [] : [{ id, content, time: 0, from, duration: lengthOf(own), sound }];
  }
  const [tempoMap, passages] = [new TempoMap(score.tempos), passagesOf(score)];
  const starts = [...passages.map(({ tick }) => tempoMap.secondsAt(tick)), seconds];
  return passages.flatMap(({ photo }, at) => {
    const { id, content, video } = film!.photos[photo];
    if (!video || video.sound === 'mute') return [];
    const shown = shownOf(video, starts[at + 1] - starts[at]);
    return [
      {
        id,
        content,
        time: starts[at],
        from: shown.from,
        duration: lengthOf(shown),
        sound: video.sound ?? 'keep',
      },
    ];
  });
}

/** A shot has so much more time than its clip lasts, or with a minus so much less than was trimmed for it. 0 if it is only a moment. */
export function misfitOf(video: FilmVideo, seconds: Seconds): Seconds {
  const spare = seconds - lengthOf(rangeOf(video));
  return spare > 1.5 || (spare < -1 && video.trim) ? spare : 0;
}
