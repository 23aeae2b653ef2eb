import { withoutOverlaps } from '../music/overlaps.ts';
import { endOf } from '../music/score.ts';
import type { Ticks } from '../units.ts';
import { indexAt, type Measures } from './measures.ts';
import { chordsOf, type Struck } from './strikes.ts';

/** Ascending notes that share their stems. One that is held while others start is written again, with a tie. */
export type Voice = Struck[];

/** The notes of a chord that are over before the next one all last as long as the longest. */
export function evened(notes: readonly Struck[]): Voice {
  return chordsOf(notes).flatMap((chord, index, chords) => {
    const room = (chords[index + 1]?.[0].tick ?? Infinity) - chord[0].tick;
    const longest = Math.min(room, Math.max(...chord.map(({ length }) => length)));
    return chord.map((note) => (note.length < longest ? { ...note, length: longest } : note));
  });
}

/** Each note is written only up to the next, as for strings that are left to ring. */
export function clipped(notes: readonly Struck[]): Voice {
  return notes.map((note) => {
    const next = notes[indexAt(notes, note.tick) + 1]?.tick ?? Infinity;
    return { ...note, length: Math.min(note.length, next - note.tick) };
  });
}

/** Runs of whole bars that no note is held into or out of. */
function passagesOf(notes: readonly Struck[], measures: Measures): Struck[][] {
  const passages: Struck[][] = [];
  let end: Ticks = 0;
  for (const note of notes) {
    if (note.tick >= end) passages.push([]);
    passages[passages.length - 1].push(note);
    end = Math.max(end, endOf(measures.at(endOf(note) - 1)));
  }
  return passages;
}

/** 1 if a note is held above others that move, and -1 if below. Chords that change with the bar do not move. */
function sideOf(note: Struck, notes: readonly Struck[], measures: Measures): number {
  let [side, moves] = [0, false];
  for (let i = indexAt(notes, note.tick) + 1; notes[i]?.tick < endOf(note); i++) {
    const here = Math.sign(note.pitch - notes[i].pitch);
    if (side !== 0 && here !== side) return 0;
    side = here;
    moves ||= notes[i].tick !== measures.at(notes[i].tick).tick;
  }
  return moves ? side : 0;
}

/** An upper voice and a lower, which is empty but where a note is held against a moving line. */
export function inVoices(notes: readonly Struck[], measures: Measures): [upper: Voice, lower: Voice] {
  const [upper, lower]: Voice[] = [[], []];
  for (const passage of passagesOf(notes, measures)) {
    const held = new Set<Struck>();
    let [side, struckAt, freeAt] = [0, 0, 0];
    for (const note of passage) {
      const isFree = note.tick === struckAt || note.tick >= freeAt;
      const own = isFree ? sideOf(note, passage, measures) : 0;
      if (own === 0 || own === -side) continue;
      [side, struckAt, freeAt] = [own, note.tick, Math.max(freeAt, endOf(note))];
      held.add(note);
    }
    for (const note of passage) (side === 0 || held.has(note) === side > 0 ? upper : lower).push(note);
  }
  return [evened(upper), evened(lower)];
}

/** Two lines on one staff. Where the second only moves with the first, they share their stems. */
export function together(first: Voice, second: Voice, measures: Measures): [upper: Voice, lower: Voice] {
  const seconds = new Set(second);
  const rhythmOf = ({ tick, length }: Struck): string => `${tick}+${length}`;
  const rhythm = new Set(first.map(rhythmOf));
  const passages = passagesOf(
    [...first, ...second].sort((a, b) => a.tick - b.tick),
    measures,
  );
  const lower = passages.flatMap((passage) => {
    const own = passage.filter((note) => seconds.has(note));
    return own.length === passage.length || own.every((note) => rhythm.has(rhythmOf(note))) ? [] : own;
  });
  const apart = new Set(lower);
  return [withoutOverlaps(passages.flat().filter((note) => !apart.has(note))), lower];
}
