import { sum } from '../arithmetic.ts';
import { noteParts, type Score } from '../music/score.ts';
import { recordingsOf } from '../music/track-file.ts';

/** An edit that replaces much of a track, and so has a version kept before it. */
export type Upheaval = 'composer' | 'take' | 'revert' | 'removal' | 'sound';

function notesIn(score: Score): number {
  return sum(noteParts(score).map(({ notes }) => notes.length));
}

/** Whatever the order of their fields, which differs between a composer and the schema. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) =>
    isEqual(first[key], second[key]),
  );
}

/** Whether two Scores differ in nothing but their titles. */
export function isSameMusic(a: Score, b: Score): boolean {
  return isEqual({ ...a, title: '' }, { ...b, title: '' });
}

export function upheavalOf(before: Score, after: Score, original: Score): Upheaval | undefined {
  if (isSameMusic(after, original)) return isSameMusic(before, after) ? undefined : 'revert';
  if (before.origin.composer !== after.origin.composer) return 'composer';
  if (before.origin.take !== after.origin.take || before.origin.retakes !== after.origin.retakes)
    return 'take';
  if (
    after.film &&
    (before.origin.length !== after.origin.length || before.origin.mood !== after.origin.mood)
  )
    return 'take';
  if (!isEqual(before.action, after.action)) return 'take';
  if (!before.production && after.production) return 'sound';
  const kept = recordingsOf(after);
  const isCut =
    before.parts.some(
      (part) =>
        part.kind === 'notes' && part.notes.length > 0 && !after.parts.some(({ id }) => id === part.id),
    ) ||
    recordingsOf(before).some((id) => !kept.includes(id)) ||
    notesIn(after) < 0.75 * notesIn(before);
  return isCut ? 'removal' : undefined;
}
