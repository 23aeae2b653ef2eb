import { cheapest } from '../../arithmetic.ts';
import { recoloured } from '../harmony/recolour.ts';
import type { Passage } from '../lead-sheet/lead-sheet.ts';
import { withPeak } from '../tune/peak.ts';
import type { Place } from './passages.ts';

/** The widest that a whole piece's tune may grow when its theme is raised an octave, in semitones. */
const WIDEST = 24;

/** The index of the theme or contrast that has most energy. */
export function climaxOf(sections: readonly Pick<Place, 'role' | 'energy'>[]): number {
  return cheapest([...sections.keys()], (at) => (sections[at].role === 'link' ? 0 : -sections[at].energy));
}

/**
 * Gives the climax the highest note: by an octave if it asks for that, and else by one peak. Where there is no room
 * for the octave, it gets other chords instead.
 */
export function crowned(places: readonly Place[], passages: readonly Passage[]): Passage[] {
  const at = climaxOf(places);
  const { as, book, key, over } = places[at];
  const pitchesOf = (some: readonly Passage[]): number[] =>
    some.flatMap(({ melody }) => melody.map(({ pitch }) => pitch));
  const [own, others] = [pitchesOf([passages[at]]), pitchesOf(passages.toSpliced(at, 1))];
  const [top, above] = [own, others].map((pitches) => pitches.reduce((a, b) => Math.max(a, b), 0));
  const lowest = others.reduce((a, b) => Math.min(a, b), top);
  const { range, ceiling = range[1] } = book.style;
  if (as === 'raised' && top + 12 <= Math.min(ceiling, lowest + WIDEST) && top + 12 > above)
    return passages.with(at, {
      ...passages[at],
      melody: passages[at].melody.map((note) => ({ ...note, pitch: note.pitch + 12 })),
    });
  const isOnlyTheme = places.every(({ role }, index) => index === at || role === 'ending');
  const peaked =
    top > above || isOnlyTheme ? passages[at] : withPeak(passages[at], above, book.settingIn(key, range[1]));
  return passages.with(
    at,
    as === 'raised' && !over ? recoloured(peaked, key, book.style.metre, book.style.colours) : peaked,
  );
}
