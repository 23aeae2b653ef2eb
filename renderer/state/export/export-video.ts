import { clipBitRate, FILM_SOUND_RATE, type ExportOptions } from '../../../shared/api/exports.ts';
import { isAtHand } from '../../../shared/api/library.ts';
import { wholeLengthOf } from '../../../shared/engine/sequence.ts';
import { UserError } from '../../../shared/errors.ts';
import { ownSoundsOf } from '../../../shared/film/video-shots.ts';
import type { ScoredVideo } from '../../../shared/music/action.ts';
import type { Score } from '../../../shared/music/score.ts';
import type { Seconds } from '../../../shared/units.ts';
import { isWhole, lengthOf } from '../../../shared/video/video.ts';
import { call } from '../../service/call.ts';
import { fetchPhoto } from '../../service/photos.ts';
import { runExport } from './run-export.ts';
import { writeMp4 } from './write-mp4.ts';

/** By how much edits have made the music longer than the clip. */
export function overhangOf(score: Score, video: ScoredVideo): Seconds {
  const seconds = wholeLengthOf(score) - lengthOf(video);
  return Math.abs(seconds) > 0.05 ? seconds : 0;
}

/** About how large the clip will be with its new sound. */
export async function videoBytesOf(video: ScoredVideo): Promise<number> {
  const [photo, { bytes }] = await Promise.all([fetchPhoto(video.id), call('info', { id: video.id })]);
  const sound = (FILM_SOUND_RATE * lengthOf(video)) / 8;
  if (isWhole(video, photo.video!.duration)) return bytes + sound;
  return (clipBitRate(photo) * lengthOf(video)) / 8 + sound;
}

/** The clip of a piece, with that as its sound. */
export async function exportVideo(
  score: Score,
  video: ScoredVideo,
  { isLevelled }: ExportOptions,
): Promise<void> {
  const { id, content } = video;
  const [found] = await call('filmPictures', { photos: [{ id, content }], isChecked: true });
  if (!found?.video || !isAtHand(found))
    throw new UserError(
      `The clip is ${found?.video ? found.status : 'no longer in the library'}, so only its music can be exported.`,
    );
  const { duration } = found.video;
  if (video.to > duration + 0.05)
    throw new UserError('The clip has become shorter than this music. Trim it to get music that fits.');
  const [title, seconds] = [`${score.title} with music`, lengthOf(video)];
  const isTrimmed = !isWhole(video, duration);
  const contents = {
    pictures: { video, isTrimmed },
    ownSounds: ownSoundsOf(score, seconds),
    seconds,
    isCutShort: overhangOf(score, video) > 0,
  };
  return runExport(title, 'mp4', (to, signal, report) =>
    writeMp4(
      { title, score, isLevelled, isHeavy: isTrimmed, contents: async () => contents },
      { ...to, signal, report },
    ),
  );
}
