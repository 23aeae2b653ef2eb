import type { Passage } from '../lead-sheet/lead-sheet.ts';
import { withPeak } from '../tune/peak.ts';
import { climaxOf } from './climax.ts';
import { writeEnding, writeIntro } from './frames.ts';
import { writeBuild, writeContrast } from './middles.ts';
import { ticksOf, type Place, type Written } from './place.ts';
import { writeTheme } from './theme.ts';

const WRITERS = {
  intro: writeIntro,
  theme: writeTheme,
  contrast: writeContrast,
  link: writeBuild,
  ending: writeEnding,
};

const topOf = ({ melody }: Passage): number => Math.max(0, ...melody.map(({ pitch }) => pitch));

/** The semitones by which a climax's second half may stay under its first. */
const SINKING = 3;

/** The chords and the tune of each section in turn. The climax is given a note higher than any before it, and does not sink. */
export function passagesFor(places: readonly Place[]): Passage[] {
  const climax = climaxOf(places);
  const written: Written[] = [];
  for (const [at, place] of places.entries()) {
    const passage = WRITERS[place.role](place, { before: written.at(-1), next: places.at(at + 1) });
    const before = at === climax ? Math.max(0, ...written.map(topOf)) : 0;
    const [top, lateTop] = [
      topOf(passage),
      topOf({ ...passage, melody: passage.melody.filter(({ tick }) => tick >= ticksOf(place) / 2) }),
    ];
    const above = top <= before ? before : top - lateTop > SINKING ? top - 1 : 0;
    const setting = place.book.settingIn(place.key, place.book.style.range[1]);
    written.push(before > 0 && above > 0 ? { ...passage, ...withPeak(passage, above, setting) } : passage);
  }
  return written;
}
