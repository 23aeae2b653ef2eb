import { endOf, spanAt, type Score, type Section } from './score.ts';
import { barLength, splitOf } from '../theory/metre.ts';
import type { Ticks } from '../units.ts';

/** The first section of each stretch that belongs to one photo. */
export function passagesOf({ sections }: Score): Section[] {
  return sections.filter(({ photo }, index) => photo !== sections[index - 1]?.photo);
}

/** The sections as a musician counts them: each with those that continue it. */
export function wholeSections({ sections }: Pick<Score, 'sections'>): Section[] {
  const wholes: Section[] = [];
  for (const section of sections) {
    const last = wholes.at(-1);
    if (last && section.continues)
      wholes[wholes.length - 1] = { ...last, length: endOf(section) - last.tick };
    else wholes.push(section);
  }
  return wholes;
}

/** The index, among the Score's photos, of the one that sounds at a tick. */
export function photoAt({ sections }: Score, tick: Ticks): number {
  return spanAt(sections, tick).photo;
}

/** In a suite of passages it names the photo too. */
export function sectionLabel({ photos, origin }: Score, { name, photo, role }: Section): string {
  return photos.length > 1 && origin.length === undefined && role !== 'link'
    ? `${photos[photo].name} · ${name}`
    : name;
}

/** From this tick on, the photo with this index is on show. */
export interface PhotoStart {
  tick: Ticks;
  photo: number;
}

/** How well a beat suits a change of photo: 5 at the start of its section, 3 or 2 on a bar line, 1 where a bar divides. */
export function beatWeight({ tick: start, metre }: Section, tick: Ticks): number {
  const [within, bar] = [tick - start, barLength(metre)];
  const pulses = [2 * bar, bar].filter((pulse) => within % pulse === 0).length;
  return within === 0 ? 5 : pulses > 0 ? 1 + pulses : Number(within % bar === splitOf(metre));
}
