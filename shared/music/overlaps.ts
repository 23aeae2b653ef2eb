import type { Pitch } from '../units.ts';
import { endOf, type Note } from './score.ts';

/**
 * The notes in order, each ended where the next of its pitch begins. MIDI cannot tell two
 * sounding notes of one pitch apart. Of two that start together, one is kept, as long and loud as either.
 */
export function withoutOverlaps(notes: readonly Note[]): Note[] {
  const kept: Note[] = [];
  const latest = new Map<Pitch, Note>();
  for (const note of notes.toSorted((a, b) => a.tick - b.tick || a.pitch - b.pitch)) {
    const before = latest.get(note.pitch);
    if (before?.tick === note.tick) {
      before.length = Math.max(before.length, note.length);
      before.velocity = Math.max(before.velocity, note.velocity);
      continue;
    }
    if (before && endOf(before) > note.tick) before.length = note.tick - before.tick;
    const copy = { ...note };
    latest.set(note.pitch, copy);
    kept.push(copy);
  }
  return kept;
}
