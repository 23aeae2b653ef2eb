// How long an export will be, and about how large, before it is made.
import { videoBytes, type ExportOptions } from '../../../shared/api/exports.ts';
import { mean, sum } from '../../../shared/arithmetic.ts';
import { MOST_IN_SUITE } from '../../../shared/composers/suite.ts';
import { usualLengthFor } from '../../../shared/composers/timed-suite.ts';
import { loopSeconds } from '../../../shared/edits/loop-alone.ts';
import { wholeLengthOf } from '../../../shared/engine/sequence.ts';
import { frameSize } from '../../../shared/film/shot-list.ts';
import { noteParts, type Score } from '../../../shared/music/score.ts';
import type { Seconds } from '../../../shared/units.ts';
import { lengthOf, rangeOf } from '../../../shared/video/video.ts';
import { call } from '../../service/call.ts';
import { BATCH } from '../../service/photos.ts';
import { photoSource } from '../piece/source.ts';
import { directionOfSuite, suiteSource } from '../piece/suite-source.ts';
import { hasOwnPiece } from '../piece/video-recipe.ts';
import { videoBytesOf } from './export-video.ts';
import { pieceOf, type Exportable } from './start-export.ts';

export interface Extent {
  seconds: Seconds;
  isExact: boolean;
  /** A piece like it, or like each part of it, and how many times longer the whole is. */
  sample: Score;
  scale: number;
  /** Of one clip with its new sound. */
  clipBytes?: number;
}

/** Of many photos, only the first few are composed. */
const SAMPLED = 6;
/** A FLAC against a WAV, by depth. */
const PACKED = { 16: 0.5, 24: 0.67 };
const NOTE_BYTES = { mid: 9, musicxml: 270 };

export async function extentOf(what: Exportable, asSuite: boolean, signal?: AbortSignal): Promise<Extent> {
  const from = (sample: Score, seconds: Seconds, isExact: boolean): Extent => ({
    seconds,
    isExact,
    sample,
    scale: seconds / wholeLengthOf(sample),
  });
  const ofOne = async (score: Score): Promise<Extent> => ({
    ...from(score, wholeLengthOf(score), true),
    clipBytes: score.video && (await videoBytesOf(score.video).catch(() => undefined)),
  });
  if ('score' in what && what.loop) {
    const times = loopSeconds(what.score, what.loop);
    return from(what.score, times.to - times.from, true);
  }
  if ('score' in what) return ofOne(what.score);
  const { ids, suite } = what;
  const pieceFor = async (id: number): Promise<Score> => (await pieceOf(await photoSource(id), signal)).score;
  if (!asSuite && ids.length === 1) return ofOne(await pieceFor(ids[0]));
  if (!asSuite) {
    // A clip's piece is as long as it is, and a photo's is taken to be like the first.
    const photos = await call('photos', { ids: ids.slice(0, BATCH) }, signal);
    const score = await pieceFor(photos.find((photo) => !hasOwnPiece(photo))?.id ?? ids[0]);
    const lengths = photos.map((photo) =>
      hasOwnPiece(photo) ? lengthOf(rangeOf(photo.video!)) : wholeLengthOf(score),
    );
    return from(score, ids.length * mean(lengths), false);
  }
  const { passage, length = usualLengthFor(ids.length) } = directionOfSuite(suite);
  const some = suite.ids.slice(0, SAMPLED);
  const { score } = await pieceOf(await suiteSource({ ...suite, ids: some }));
  return passage
    ? from(
        score,
        (wholeLengthOf(score) * Math.min(MOST_IN_SUITE, ids.length)) / some.length,
        some.length === ids.length,
      )
    : from(score, length, true);
}

export function bytesOf(
  { seconds, sample, scale, clipBytes }: Extent,
  { format, sampleRate, bits, bitRate, shape, resolution = 1080 }: ExportOptions,
): number {
  const wav = (seconds * sampleRate * 2 * bits) / 8;
  switch (format) {
    case 'wav':
      return wav;
    case 'flac':
      return PACKED[bits] * wav;
    case 'stems':
      return sample.parts.length * wav;
    case 'mp3':
    case 'm4a':
      return (seconds * 1000 * bitRate) / 8;
    case 'mp4':
      return clipBytes ?? videoBytes(frameSize(sample.film?.shape ?? shape, resolution), seconds);
    case 'mid':
    case 'musicxml':
      return scale * NOTE_BYTES[format] * sum(noteParts(sample).map(({ notes }) => notes.length));
    case 'json':
      return scale * JSON.stringify(sample).length;
  }
}
