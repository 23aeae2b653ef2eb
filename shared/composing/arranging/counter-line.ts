import { cheapest, mean, mod, sum, times } from '../../arithmetic.ts';
import { endOf, overlap, spanAt, type ChordSpan } from '../../music/score.ts';
import { rubs, scaleFor, tonesOf } from '../../theory/chords.ts';
import { beatLength } from '../../theory/metre.ts';
import { pitchesIn, type Register } from '../../theory/register.ts';
import type { Pitch } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Tone } from '../lead-sheet/melody.ts';
import type { Stroke } from './figures.ts';

/**
 * A slow second tune on the chords' own notes.
 * It moves by step, keeps clear of the melody, and stirs where that rests. A descant is one above it.
 */
export function counterLine(section: SheetSection, register: Register, isDescant = false): Stroke[] {
  const { chords, melody } = section;
  const beat = beatLength(section.metre);
  let lines: { pitches: Pitch[]; cost: number }[] = [{ pitches: [], cost: 0 }];
  for (const chord of chords) {
    const before = lines;
    lines = tonesOf(chord)
      .slice(0, 3)
      .flatMap((tone) => pitchesIn(tone, register))
      .map((pitch) => {
        const reach = ({ pitches, cost }: (typeof lines)[number]): number => cost + moveCost(pitches, pitch);
        const best = cheapest(before, reach);
        return {
          pitches: [...best.pitches, pitch],
          cost:
            reach(best) +
            standingCost(pitch, chord, melody, isDescant) +
            0.08 * Math.abs(pitch - mean(register)),
        };
      });
  }
  const { pitches } = cheapest(lines, ({ cost }) => cost);

  const line = chords.flatMap((chord, index): Stroke[] => {
    const note = { tick: chord.tick, length: chord.length, pitch: pitches[index] };
    const last = { tick: endOf(chord) - beat, length: beat };
    const goal = pitches[index + 1];
    if (
      goal === undefined ||
      chord.length < 2 * beat ||
      melody.some(({ tick }) => tick >= last.tick && tick < last.tick + beat / 2 && chord.length < 4 * beat)
    )
      return [note];
    const scale = scaleFor(chord, section.key);
    const side = Math.sign(note.pitch - goal) || 1;
    const pitch = [side, 2 * side, -side, -2 * side]
      .map((semitones) => goal + semitones)
      .find(
        (each) =>
          each !== note.pitch &&
          Math.abs(each - note.pitch) <= 4 &&
          scale.includes(mod(each - section.key.tonic, 12)) &&
          !rubsAgainst(melody, { ...last, pitch: each }),
      );
    const isBusyAbove = melody.filter((tone) => overlap(tone, last)).length > 1;
    return pitch === undefined || isBusyAbove
      ? [note]
      : [
          { ...note, length: note.length - beat },
          { ...last, pitch, accent: -4 },
        ];
  });
  return line.flatMap((note, at) =>
    stirred(note, line[at + 1]?.pitch ?? note.pitch, section, register, isDescant),
  );
}

/** A long note moves to another of its chord, on the way to the next, at the last beat through which the tune is still. */
function stirred(
  note: Stroke,
  next: Pitch,
  { chords, melody, metre }: SheetSection,
  register: Register,
  isDescant: boolean,
): Stroke[] {
  const [beat, chord] = [beatLength(metre), spanAt(chords, note.tick)];
  const tick = times(Math.floor(note.length / beat), (beats) => note.tick + beats * beat)
    .slice(1)
    .findLast((each) => !melody.some((tone) => tone.tick >= each && tone.tick < each + beat));
  if (tick === undefined || note.length < 3 * beat || chord === chords.at(-1)) return [note];
  const rest = { ...chord, tick, length: endOf(note) - tick };
  const options = tonesOf(chord)
    .slice(0, 3)
    .flatMap((tone) => pitchesIn(tone, register))
    .filter(
      (pitch) =>
        pitch !== note.pitch &&
        pitch !== next &&
        Math.abs(pitch - note.pitch) <= 4 &&
        Math.abs(pitch - next) <= 4 &&
        standingCost(pitch, rest, melody, isDescant) < 3,
    );
  if (options.length === 0) return [note];
  const pitch = cheapest(options, (each) => Math.abs(each - next));
  return [
    { ...note, length: tick - note.tick },
    { tick, length: rest.length, pitch },
  ];
}

function rubsAgainst(melody: readonly Tone[], tone: Tone): boolean {
  return melody.some((note) => overlap(note, tone) && rubs(note.pitch, tone.pitch));
}

function moveCost(line: Pitch[], to: Pitch): number {
  if (line.length === 0) return 0;
  const size = Math.abs(to - line[line.length - 1]);
  return (size === 0 ? 1.4 : size <= 2 ? 0 : size === 6 ? 6 : 0.35 * size) + (to === line.at(-2) ? 0.7 : 0);
}

function standingCost(pitch: Pitch, chord: ChordSpan, melody: readonly Tone[], isDescant: boolean): number {
  const against = (note: Tone): number =>
    rubs(note.pitch, pitch)
      ? 8
      : (isDescant ? note.pitch >= pitch : note.pitch <= pitch)
        ? 4
        : note.pitch % 12 === pitch % 12
          ? 2.5
          : 0;
  return (
    sum(melody.map((note) => (against(note) * overlap(note, chord)) / chord.length)) +
    (pitch % 12 === chord.bass ? 1.2 : 0)
  );
}
