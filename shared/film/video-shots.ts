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

/** The time that a clip's shot should have. Undefined for a photo, which takes what is left. */
export function wantedSeconds({ video }: FilmPhoto): Seconds | undefined {
  return video && (video.trim ? lengthOf(rangeOf(video)) : Math.min(video.duration, LIVELY));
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
