import { blankFeatures } from '../deconstruct/deconstruct.ts';
import { noteParts, type Score } from './score.ts';

/** In place of a composer's id. */
const FROM_FILE = 'file';

/** It was made from a MIDI or an audio file, and no picture or composer had a part in it. */
export function isImported({ origin }: Pick<Score, 'origin'>): boolean {
  return origin.composer === FROM_FILE;
}

/** It is an audio file's sound and no notes, so its key and tempo are only those of its grid. */
export function isSoundAlone(score: Score): boolean {
  return isImported(score) && noteParts(score).length === 0;
}

/** Every section must name a photo, so it has one entry, with the file's name and nothing measured. */
export function importedFrom(name: string): Pick<Score, 'origin' | 'photos'> {
  return {
    origin: { composer: FROM_FILE, composerVersion: 0, calibration: '', take: 1 },
    photos: [{ name, features: { ...blankFeatures(), palette: [] } }],
  };
}
