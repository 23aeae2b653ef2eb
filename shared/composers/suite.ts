import { LONGEST, type Direction } from '../music/direction.ts';
import type { Score, ScorePhoto } from '../music/score.ts';
import { compose } from './compose.ts';
import { composePassages, type PassageLength, type PassageOptions } from './passage-suite.ts';
import { composeTimedSuite } from './timed-suite.ts';

export { MOST_IN_SUITE, PASSAGE_LENGTHS, type PassageLength } from './passage-suite.ts';

/** With a `passage` it has no length. With neither, the app gives it the usual one. */
export interface SuiteDirection extends Direction {
  passage?: PassageLength;
}

export interface SuiteOptions extends PassageOptions {
  title: string;
}

/** With a `length` it is one piece that lasts so long, which for one photo is its own. Without, each photo has a passage. */
export function composeSuite(
  photos: readonly ScorePhoto[],
  { title, length, ...options }: SuiteOptions,
): Score {
  if (length === undefined) return composePassages(photos, title, options);
  return photos.length === 1 && length <= LONGEST.piece
    ? { ...compose(photos[0], { ...options, length }).score, title }
    : composeTimedSuite(photos, title, { ...options, length }).score;
}

/** Whether a Score is a suite of the first kind. */
export function isTimedSuite({ origin, photos }: Score): boolean {
  return origin.length !== undefined && (photos.length > 1 || origin.length > LONGEST.piece);
}

export function hasPassages({ origin, photos }: Score): boolean {
  return origin.length === undefined && photos.length > 1;
}
