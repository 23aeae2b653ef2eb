import { cheapest, mod } from '../../arithmetic.ts';
import { endOf } from '../../music/score.ts';
import { isChordTone, rubs, scaleFor, tonesOf } from '../../theory/chords.ts';
import { stressAt } from '../../theory/metre.ts';
import type { Pitch } from '../../units.ts';
import { chordUnder } from '../lead-sheet/harmony-costs.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Stroke } from './figures.ts';

/** By the semitones under the tune. Thirds and sixths ring, and a fourth or a fifth will do between them. */
const INTERVALS: Record<number, number> = { 3: 0, 4: 0, 5: 1, 7: 1.3, 8: 0.2, 9: 0.2 };
const SILENCE = 2.6;

interface Line {
  /** Undefined where it rests. */
  pitches: (Pitch | undefined)[];
  cost: number;
  /** Its last note is outside the chord, and has to move on by step. */
  isPassing: boolean;
}

/** A second voice under the tune that is a line of its own: it leaps no more than the tune does, and rests where nothing fits. */
export function underVoice(
  { melody: whole, chords, key, metre, tick }: SheetSection,
  lowest: Pitch,
): Stroke[] {
  const melody = whole.filter((note) => note.tick >= tick);
  let lines: Line[] = [{ pitches: [], cost: 0, isPassing: false }];
  for (const [at, note] of melody.entries()) {
    const chord = chordUnder(note, chords);
    const isJoined = at > 0 && endOf(melody[at - 1]) === note.tick;
    const mayPass = stressAt(note.tick, metre) < 2 && melody.at(at + 1)?.tick === endOf(note);
    const suits = (pitch: Pitch): boolean =>
      !tonesOf(chord).some((tone) => rubs(pitch, tone)) &&
      (isChordTone(pitch, chord) ||
        (mayPass &&
          !isChordTone(note.pitch, chord) &&
          scaleFor(chord, key).includes(mod(pitch - key.tonic, 12))));
    const options = Object.keys(INTERVALS)
      .map((below) => note.pitch - Number(below))
      .filter((pitch) => pitch >= lowest && suits(pitch));
    const before = lines;
    lines = [undefined, ...options].map((pitch) => {
      const isPassing = pitch !== undefined && !isChordTone(pitch, chord);
      const reach = (line: Line): number => {
        const last = line.pitches.findLast((each, index) => index >= at - 2 && each !== undefined);
        const move = pitch === undefined || last === undefined ? Infinity : Math.abs(pitch - last);
        if ((line.isPassing || isPassing) && (move > 2 || move === 0)) return line.cost + 20;
        if (move === Infinity || !isJoined) return line.cost;
        return (
          line.cost +
          0.7 * Math.max(0, move - Math.max(2, Math.abs(note.pitch - melody[at - 1].pitch))) +
          (move === 6 ? 3 : 0)
        );
      };
      const best = cheapest(before, reach);
      return {
        pitches: [...best.pitches, pitch],
        cost: reach(best) + (pitch === undefined ? SILENCE : INTERVALS[note.pitch - pitch]),
        isPassing,
      };
    });
  }
  const strokes: Stroke[] = [];
  for (const [at, pitch] of cheapest(lines, ({ cost }) => cost).pitches.entries()) {
    if (pitch === undefined) continue;
    const [note, last] = [melody[at], strokes.at(-1)];
    const chord = chordUnder(note, chords);
    const length = Math.min(note.length, endOf(chord) - note.tick);
    // A note that stays while the tune moves is held through its chord, and not struck again.
    if (last?.pitch === pitch && endOf(last) === note.tick && last.tick >= chord.tick) last.length += length;
    else strokes.push({ tick: note.tick, length, pitch, accent: -20 });
  }
  return strokes;
}
