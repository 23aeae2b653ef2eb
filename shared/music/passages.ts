import { endOf, spanAt, type Score, type Section } from './score.ts';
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
