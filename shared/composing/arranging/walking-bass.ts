import { cheapest, mean, mod, times } from '../../arithmetic.ts';
import { endOf, overlap } from '../../music/score.ts';
import { isChordTone, rubs, scaleFor } from '../../theory/chords.ts';
import { beatLength } from '../../theory/metre.ts';
import { pitchesIn, type Register } from '../../theory/register.ts';
import type { Pitch } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Stroke } from './figures.ts';

/** By its semitones: steps walk, thirds and fifths will do, and a note is seldom played twice. */
const STRIDES = [3, 0, 0, 0.5, 0.5, 1, 5, 1.2, 3, 3, 6, 9, 1.6];
const KEPT = 6;

/**
 * A note to each beat. Every chord starts on its bass and is left by a semitone, a step or a fifth from the next,
 * and between those the line keeps going one way, along the chord or the scale.
 */
export function walking(section: SheetSection, register: Register): Stroke[] {
  const { chords, melody, key, leadsTo } = section;
  const beat = beatLength(section.metre);
  const all = times(register[1] - register[0] + 1, (at) => register[0] + at);
  const beats = chords.flatMap((chord, at) =>
    times(chord.length / beat, (count) => ({
      tick: chord.tick + count * beat,
      length: beat,
      chord,
      next: chords[at + 1] ?? leadsTo,
    })),
  );
  let lines: { pitches: Pitch[]; cost: number }[] = [{ pitches: [], cost: 0 }];
  for (const [at, { chord, next, ...span }] of beats.entries()) {
    const scale = scaleFor(chord, key);
    const over = melody.filter((note) => overlap(note, span) >= beat / 2);
    const standing = (pitch: Pitch): number => {
      const isInScale = scale.includes(mod(pitch - key.tonic, 12));
      const own =
        0.04 * Math.abs(pitch - mean(register)) + (over.some((note) => rubs(note.pitch, pitch)) ? 2 : 0);
      if (span.tick === chord.tick) return own;
      if (endOf(span) < endOf(chord) || !next)
        return (
          own +
          (isChordTone(pitch, chord) ? 0 : !isInScale ? 9 : (span.tick - chord.tick) / beat === 2 ? 1.4 : 0.4)
        );
      const from = mod(pitch - next.bass, 12);
      return (
        own +
        (from === 1 || from === 11 ? (isInScale ? 0 : 0.5) : isInScale && [2, 10, 7].includes(from) ? 0.3 : 6)
      );
    };
    const before = lines;
    lines = (span.tick === chord.tick ? pitchesIn(chord.bass, register) : all)
      .map((pitch) => ({ pitch, own: standing(pitch) }))
      .filter(({ own }) => own < 6.5)
      .map(({ pitch, own }) => {
        const reach = ({ pitches, cost }: (typeof before)[number]): number => {
          if (at === 0) return 0;
          const [move, last] = [pitch - pitches[at - 1], pitches[at - 1] - pitches[at - 2]];
          const hangs = !isChordTone(pitches[at - 1], beats[at - 1].chord) && Math.abs(move) > 2;
          return (
            cost +
            (STRIDES[Math.abs(move)] ?? 12) +
            (hangs ? 5 : 0) +
            (move === -last ? 1.1 : move * last < 0 ? 0.3 : 0)
          );
        };
        const best = cheapest(before, reach);
        return { pitches: [...best.pitches, pitch], cost: reach(best) + own };
      })
      .sort((a, b) => a.cost - b.cost)
      .slice(0, KEPT);
  }
  return beats.map(({ tick, length }, at) => ({
    tick,
    length,
    pitch: lines[0].pitches[at],
    accent: at % 2 ? 3 : 0,
  }));
}
