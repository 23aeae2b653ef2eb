import { endOf, type ChordSpan } from '../../music/score.ts';
import type { Key } from '../../theory/keys.ts';
import { barLength, beatLength } from '../../theory/metre.ts';
import type { Ticks } from '../../units.ts';
import type { Bars } from '../harmony/assemble.ts';
import type { FormSection } from '../lead-sheet/form.ts';
import type { Passage } from '../lead-sheet/lead-sheet.ts';
import { HELD, type Order, type Strain } from '../tune/strain.ts';
import type { Songbook } from './songbook.ts';

/** A section of the form, in its place. */
export interface Place extends FormSection {
  book: Songbook;
  key: Key;
  /** How a theme ends: as its songbook has it, on the tonic, on another chord, or with its cadence put off for a tag. */
  close: 'own' | 'full' | 'open' | 'deceptive';
  /** For a contrast: which of the picture's it is, from 0. */
  variant: number;
  /** Chords that it must keep, in place of its own. */
  over?: ChordSpan[];
}

export interface Written extends Passage {
  /** Its last bars of numerals, in the next section's key. */
  last: Bars;
}

/** What stands on either side of a section. */
export interface Neighbours {
  before?: Written;
  next?: Place;
}

export function ticksOf({ bars, book: { style } }: Place): Ticks {
  return Math.ceil((bars * barLength(style.metre)) / beatLength(style.metre)) * beatLength(style.metre);
}

export function inOrder(bars: Bars, order: Order): string[] {
  return order.map((index, at) => (index === HELD ? bars[order[at - 1]].split(',').at(-1)! : bars[index]));
}

/** A strain whose last bar is one note, on the beat, for so many ticks. */
export function landing(strain: Strain, length: Ticks): Strain {
  const last = { spans: [{ tick: 0, length }] };
  return {
    ...strain,
    motifs: { ...strain.motifs, isPushed: false, bars: { ...strain.motifs.bars, [strain.plan[7]]: last } },
  };
}

/** What comes before a tick. Its last note is held up to there. */
export function upTo({ chords, melody }: Passage, end: Ticks): Passage {
  const kept = melody.filter((note) => endOf(note) <= end);
  return {
    chords: chords.filter(({ tick }) => tick < end),
    melody: kept.map((note, at) => (at === kept.length - 1 ? { ...note, length: end - note.tick } : note)),
  };
}
