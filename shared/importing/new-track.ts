import { shortened, withoutSuffix } from '../file-names.ts';
import { importedFrom } from '../music/imported.ts';
import { SCORE_VERSION, type Score } from '../music/score.ts';
import { EIGHTH } from '../units.ts';

/** A track with a file in it, and a sentence for each thing that was changed or left out on the way. */
export interface Imported {
  score: Score;
  remarks: string[];
}

/** Text from a file, as a name on one line. */
export function tidyName(text: string): string {
  return shortened(text.replace(/[\p{Cc}\s]+/gu, ' ').trim(), 120);
}

export function nameOfFile(file: string): string {
  return tidyName(withoutSuffix(file)) || 'Untitled';
}

/** Played as it is written, in a plain hall. */
export function newTrack(file: string, music: Pick<Score, 'tempos' | 'sections' | 'parts'>): Score {
  return {
    format: 'halftone-score',
    version: SCORE_VERSION,
    title: nameOfFile(file),
    ...importedFrom(tidyName(file)),
    feel: { swing: 0, swingUnit: EIGHTH, looseness: 0 },
    chords: [],
    production: {
      reverb: { kind: 'hall', decay: 1.8 },
      delay: { time: 1.5 * EIGHTH },
      master: [],
      ceiling: -1,
    },
    ...music,
  };
}

/** "“Flute”, “Oboe” and 3 more". */
export function someOf(names: readonly string[]): string {
  const all = [...new Set(names)].map((name) => `“${shortened(name, 40)}”`);
  return inWords(all.length > 5 ? [...all.slice(0, 4), `${all.length - 4} more`] : all);
}

export function inWords(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
