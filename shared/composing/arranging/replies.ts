import { cheapest, mean, mod, times } from '../../arithmetic.ts';
import { endOf, spanAt } from '../../music/score.ts';
import { isChordTone, rubs, scaleFor, tonesOf } from '../../theory/chords.ts';
import { beatLength } from '../../theory/metre.ts';
import { pitchesIn, type Register } from '../../theory/register.ts';
import type { Pitch, Ticks } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import { stepsBetween } from '../lead-sheet/melody.ts';
import type { Stroke } from './figures.ts';

/**
 * Short replies in the tune's long notes and rests. Each takes up the way in which the tune has just arrived, on
 * other notes, and every second one turns it upside down.
 */
export function replies(section: SheetSection, register: Register, unit: Ticks): Stroke[] {
  const { melody, chords, key, leadIn = [] } = section;
  const beat = beatLength(section.metre);
  const gaps = melody.flatMap((note, index) => {
    const next = (melody[index + 1] ?? leadIn[0])?.tick ?? endOf(section);
    const until = Math.min(next - mod(next, unit), endOf(section));
    const count = Math.min(4, Math.floor((until - note.tick - Math.max(unit, beat)) / unit));
    return count >= 2 && index >= 2 ? [{ index, count, tick: until - count * unit }] : [];
  });
  return gaps.flatMap(({ index, count, tick }, turn) => {
    const [held, chord] = [melody[index], spanAt(chords, tick)];
    if (endOf(chord) < tick + count * unit || (section.role === 'ending' && chord === chords.at(-1)))
      return [];
    const scale = times(register[1] - register[0] + 1, (at) => register[0] + at).filter((pitch) =>
      scaleFor(chord, key).includes(mod(pitch - key.tonic, 12)),
    );
    const arrival = melody.slice(Math.max(0, index - count + 1), index + 1);
    const heard = arrival.slice(1).map(({ pitch }, at) => stepsBetween(arrival[at].pitch, pitch));
    const echo = heard.map((move) => (turn % 2 ? -1 : 1) * (move || 1));
    const shapes = [echo, ...[-1, 1, -2, 2].map((move) => times(count - 1, () => move))];
    const lines = tonesOf(chord)
      .slice(0, 3)
      .flatMap((tone) => pitchesIn(tone, register))
      .flatMap((start) =>
        shapes.map((shape) => {
          let step = scale.indexOf(start);
          return { isEcho: shape === echo, pitches: [start, ...shape.map((move) => scale[(step += move)])] };
        }),
      )
      .filter(({ pitches }) => pitches.every((pitch) => pitch !== undefined));
    const fault = (pitch: Pitch, at: number, pitches: Pitch[]): number => {
      const isHeard = tick + at * unit < endOf(held);
      const passes = Math.abs(pitches[at + 1] - pitch) <= 2 && Math.abs(pitches[at - 1] - pitch) <= 2;
      return (
        (isChordTone(pitch, chord) ? 0 : passes ? 0.3 : 6) +
        (isHeard && (rubs(pitch, held.pitch) || pitch === held.pitch) ? 6 : 0)
      );
    };
    const costOf = ({ isEcho, pitches }: (typeof lines)[number]): number =>
      mean(pitches.map(fault)) * pitches.length +
      (isEcho ? 0 : 1.5) +
      0.15 * Math.abs(mean(pitches) - (held.pitch - 6));
    const best = lines.length > 0 ? cheapest(lines, costOf) : undefined;
    if (!best || costOf(best) >= 6) return [];
    return best.pitches.map((pitch, at) => ({
      tick: tick + at * unit,
      length: unit,
      pitch,
      accent: -3 * at,
    }));
  });
}

/** A slow line that gives way to replies, so that it moves where the tune does not. */
export function withReplies(line: readonly Stroke[], answers: readonly Stroke[]): Stroke[] {
  const kept = line
    .filter(({ tick }) => !answers.some((note) => tick >= note.tick && tick < endOf(note)))
    .map((held) => {
      const cut = answers.find(({ tick }) => tick > held.tick && tick < endOf(held));
      return cut ? { ...held, length: cut.tick - held.tick } : held;
    });
  return [...kept, ...answers];
}
