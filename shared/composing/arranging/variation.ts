import { mod } from '../../arithmetic.ts';
import { endOf, spanAt } from '../../music/score.ts';
import { isChordTone, scaleFor } from '../../theory/chords.ts';
import { barLength, stressAt } from '../../theory/metre.ts';
import { EIGHTH, QUARTER, type Ticks } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Tone } from '../lead-sheet/melody.ts';
import type { Stroke } from './figures.ts';

/**
 * The tune as a player gives it the second time: a passing note where it skips a third, and a neighbour
 * where it repeats a note. One to a bar at most, and none in the first, by which the tune is known.
 */
export function ornamented(section: SheetSection, unit: Ticks = EIGHTH): Tone[] {
  const { melody, chords, key } = section;
  const bar = barLength(section.metre);
  let nextFree = section.tick + bar;
  return melody.flatMap((note, index) => {
    const next = melody[index + 1];
    if (!next || note.tick < nextFree || next.tick !== endOf(note) || note.length < 2 * unit) return [note];
    const tick = next.tick - unit;
    const scale = scaleFor(spanAt(chords, tick), key);
    const isStepFrom = (from: number, pitch: number): boolean =>
      Math.abs(pitch - from) <= 2 && pitch !== from;
    const pitch = [1, 2, -1, -2]
      .map((semitones) => note.pitch + semitones)
      .find((each) => scale.includes(mod(each - key.tonic, 12)) && isStepFrom(next.pitch, each));
    const isTone = Math.abs(next.pitch - note.pitch) === 1 || Math.abs(next.pitch - note.pitch) === 2;
    const wouldRock = pitch === melody[index - 1]?.pitch || pitch === melody[index + 2]?.pitch;
    if (pitch === undefined || isTone || wouldRock || stressAt(tick, section.metre) > 1) return [note];
    nextFree = tick - (tick % bar) + bar;
    return [
      { ...note, length: note.length - unit },
      { tick, length: unit, pitch },
    ];
  });
}

/** A solo as a jazz player bends it: a step up to a chord tone on the beat becomes a semitone. */
export function withApproaches({ melody, chords }: SheetSection): Tone[] {
  return melody.map((note, at) => {
    const next = melody.at(at + 1);
    const leads =
      next?.tick === endOf(note) &&
      note.length <= EIGHTH &&
      next.tick % QUARTER === 0 &&
      isChordTone(next.pitch, spanAt(chords, next.tick));
    const isStep =
      next !== undefined &&
      [0, 2].includes(next.pitch - note.pitch) &&
      melody[at - 1]?.pitch !== next.pitch - 1;
    return leads && isStep ? { ...note, pitch: next.pitch - 1 } : note;
  });
}

export function transposed<T extends Tone>(
  tones: readonly T[],
  semitones: number,
  accent = 0,
): (T & Stroke)[] {
  return tones.map((tone) => ({ ...tone, pitch: tone.pitch + semitones, accent }));
}

export function asWritten({ melody }: SheetSection): Tone[] {
  return melody;
}

export function softer(
  way: (section: SheetSection) => readonly Stroke[],
  by: number,
): (section: SheetSection) => Stroke[] {
  return (section) => way(section).map((stroke) => ({ ...stroke, accent: (stroke.accent ?? 0) - by }));
}
