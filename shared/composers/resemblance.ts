import { mean, mod } from '../arithmetic.ts';
import { endOf, noteParts, type Note, type NotePart, type Score, type Section } from '../music/score.ts';
import type { Normalized } from '../units.ts';

/** What is compared: the notes of some parts, and what makes two at one time the same. */
export interface Aspect {
  isPart: (part: NotePart) => boolean;
  isSame?: (a: Note, b: Note) => boolean;
  /** Notes that were added or removed do not count. */
  onlyShared?: boolean;
}

/** A change of key or mode moves a note by octaves, and by a semitone at most. */
export function isSameDegree(a: Note, b: Note): boolean {
  return [11, 0, 1].includes(mod(a.pitch - b.pitch, 12));
}

/** By their time from the section's start. */
function notesIn(score: Score, section: Section, { isPart }: Aspect): Map<number, Note[]> {
  const notes = noteParts(score)
    .filter(isPart)
    .flatMap((part) => part.notes.filter(({ tick }) => tick >= section.tick && tick < endOf(section)));
  return Map.groupBy(notes, ({ tick }) => tick - section.tick);
}

function shareInCommon(
  a: Map<number, Note[]>,
  b: Map<number, Note[]>,
  { isSame, onlyShared }: Aspect,
): Normalized {
  const common = [...a].filter(([tick, notes]) =>
    b.get(tick)?.some((other) => notes.some((note) => isSame?.(note, other) ?? true)),
  );
  const among = onlyShared ? [...a.keys()].filter((tick) => b.has(tick)).length : Math.max(a.size, b.size);
  return among === 0 ? 1 : common.length / among;
}

/** How much of some sections is still as it was composed. Each is held against the likest one of its role. */
export function resemblance(
  score: Score,
  sections: readonly Section[],
  composed: Score,
  aspect: Aspect,
): Normalized {
  return mean(
    sections.map((section) => {
      const notes = notesIn(score, section, aspect);
      const models = composed.sections.filter(({ role }) => role === section.role);
      return Math.max(
        0,
        ...models.map((model) => shareInCommon(notes, notesIn(composed, model, aspect), aspect)),
      );
    }),
  );
}
