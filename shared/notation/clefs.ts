import { mean, sum } from '../arithmetic.ts';
import type { Note } from '../music/score.ts';
import type { Pitch } from '../units.ts';
import type { Measures } from './measures.ts';

export interface Clef {
  sign: 'G' | 'F' | 'percussion';
  line?: number;
  /** The octaves by which it sounds higher than it is written. */
  octave?: number;
  /** The pitch on its middle line. */
  middle: Pitch;
}

export const TREBLE: Clef = { sign: 'G', line: 2, middle: 71 };
export const HIGH_TREBLE: Clef = { ...TREBLE, octave: 1, middle: 83 };
export const GUITAR: Clef = { ...TREBLE, octave: -1, middle: 59 };
export const BASS: Clef = { sign: 'F', line: 4, middle: 50 };
export const LOW_BASS: Clef = { ...BASS, octave: -1, middle: 38 };
export const PERCUSSION: Clef = { sign: 'percussion', middle: 71 };

/** From the middle line to the second ledger line, in semitones. */
const COMFORTABLE = 14;
/** The strain that a change of clef must save. */
const CHANGE = 6;

function strainOf(notes: readonly Note[], { middle }: Clef): number {
  return sum(notes.map(({ pitch }) => Math.max(0, Math.abs(pitch - middle) - COMFORTABLE)));
}

/** The clef that a line lies best in. One with an octave's mark has to be much better. */
export function clefFor(notes: readonly Note[]): Clef {
  if (notes.length === 0) return TREBLE;
  const middle = mean(notes.map(({ pitch }) => pitch));
  if (middle >= 60) return middle > 84 ? HIGH_TREBLE : TREBLE;
  return middle < 39 ? LOW_BASS : BASS;
}

/** The clef of each bar. A staff leaves its own for the other hand's only for bars that lie far outside it. */
export function clefsOf(notes: readonly Note[], home: Clef, measures: Measures): Clef[] {
  const away = home === TREBLE ? BASS : home === BASS ? TREBLE : home;
  const byBar = Map.groupBy(notes, ({ tick }) => measures.at(tick));
  let clef = home;
  return measures.all.map((bar) => {
    const own = byBar.get(bar);
    if (!own) return clef;
    const saving = (strainOf(own, home) - strainOf(own, away)) / Math.sqrt(own.length);
    clef = saving > (clef === home ? CHANGE : 0) ? away : home;
    return clef;
  });
}
