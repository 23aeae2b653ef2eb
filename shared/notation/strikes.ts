import { endOf, type Note } from '../music/score.ts';
import { EIGHTH, QUARTER, SIXTEENTH, type Ticks } from '../units.ts';
import { THIRTY_SECOND } from './pulse.ts';

/** A note on its way to the page. */
export interface Struck extends Note {
  /** Its chord is spread from the bottom up. */
  rolled?: boolean;
  staccato?: boolean;
}

/** Notes that follow each other more closely than this are heard as one chord. */
const TOGETHER: Ticks = 36;
/** From the first note to the last, in a chord that sounds rolled. Every strum is spread, so that must be wider. */
const [ROLLED, ROLLED_STRUM]: Ticks[] = [28, 60];

function joins(chord: readonly Note[], note: Note): boolean {
  const [first, last] = [chord[0], chord[chord.length - 1]];
  const gap = note.tick - last.tick;
  if (gap === 0) return true;
  if (chord.some(({ pitch }) => pitch === note.pitch)) return false;
  const isSpread = note.pitch > last.pitch && endOf(note) === endOf(first) && note.length >= QUARTER;
  // On the grid, such notes are an arpeggio in time that is left to ring.
  if (isSpread) return gap <= THIRTY_SECOND || (gap < EIGHTH && gap % (SIXTEENTH / 3) !== 0);
  return gap <= TOGETHER && last.length > 2 * gap && note.tick - first.tick < SIXTEENTH;
}

/** Ascending notes, with those of each strum or rolled chord moved to where it begins. */
export function struckTogether(notes: readonly Note[], isStrummed: boolean): Struck[] {
  const chords: Note[][] = [];
  for (const note of notes) {
    const chord = chords.at(-1);
    if (chord && joins(chord, note)) chord.push(note);
    else chords.push([note]);
  }
  return chords.flatMap((chord) => {
    const { tick } = chord[0];
    const rolled =
      chord.length > 2 &&
      chord[chord.length - 1].tick - tick >= (isStrummed ? ROLLED_STRUM : ROLLED) &&
      chord.every((note, i) => i === 0 || (note.pitch > chord[i - 1].pitch && note.tick > chord[i - 1].tick));
    return chord.map((note) => ({ ...note, tick, length: endOf(note) - tick, rolled }));
  });
}

/** Ascending notes, as the chords that start at each tick. */
export function chordsOf<T extends Note>(notes: readonly T[]): T[][] {
  return [...Map.groupBy(notes, ({ tick }) => tick).values()];
}
