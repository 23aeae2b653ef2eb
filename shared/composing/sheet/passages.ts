import type { Passage } from '../lead-sheet/lead-sheet.ts';
import { withPeak } from '../tune/peak.ts';
import { climaxOf } from './climax.ts';
import { writeEnding, writeIntro } from './frames.ts';
import { writeBuild, writeContrast } from './middles.ts';
import type { Place, Written } from './place.ts';
import { writeTheme } from './theme.ts';

const WRITERS = {
  intro: writeIntro,
  theme: writeTheme,
  contrast: writeContrast,
  link: writeBuild,
  ending: writeEnding,
};

const topOf = ({ melody }: Passage): number => Math.max(0, ...melody.map(({ pitch }) => pitch));

/** The chords and the tune of each section in turn. The climax is given a note higher than any before it. */
export function passagesFor(places: readonly Place[]): Passage[] {
  const climax = climaxOf(places);
  const written: Written[] = [];
  for (const [at, place] of places.entries()) {
    const passage = WRITERS[place.role](place, { before: written.at(-1), next: places.at(at + 1) });
    const above = at === climax ? Math.max(0, ...written.map(topOf)) : 0;
    const setting = place.book.settingIn(place.key, place.book.style.range[1]);
    written.push(
      above > 0 && topOf(passage) <= above ? { ...passage, ...withPeak(passage, above, setting) } : passage,
    );
  }
  return written;
}
