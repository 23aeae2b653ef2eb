import { clamp, mod } from '../arithmetic.ts';
import { withinRange } from '../music/instruments.ts';
import { endOf, MASTER_RANGE, SCORE_VERSION, spanAt, type Score, type Span } from '../music/score.ts';
import { swung } from '../sound/performance.ts';
import type { Key } from '../theory/keys.ts';
import type { Decibels, Normalized, Ticks } from '../units.ts';
import { isPitched } from './parts.ts';
import { carriedOver, chordCarriedOver } from './pitches.ts';

export const TEMPO_RANGE = [30, 240] as const;

/** Every section moves with the first, and takes the mode if that is what changed. All pitched notes follow. */
export function inKey(score: Score, to: Key): Score {
  const [{ key: first }] = score.sections;
  const keyAfter = ({ tonic, mode }: Key): Key => ({
    tonic: mod(tonic + to.tonic - first.tonic, 12),
    mode: to.mode === first.mode ? mode : to.mode,
  });
  const keysAt = (tick: Ticks): [Key, Key] => [
    spanAt(score.sections, tick).key,
    keyAfter(spanAt(score.sections, tick).key),
  ];
  return {
    ...score,
    sections: score.sections.map((section) => ({ ...section, key: keyAfter(section.key) })),
    chords: score.chords.map((chord) => chordCarriedOver(chord, ...keysAt(chord.tick))),
    parts: score.parts.map((part) =>
      isPitched(part)
        ? {
            ...part,
            notes: part.notes.map((note) => ({
              ...note,
              pitch: withinRange(carriedOver(note.pitch, ...keysAt(note.tick)), part.instrument),
            })),
          }
        : part,
    ),
  };
}

/** Every change of tempo keeps its proportion to the first. */
export function atTempo(score: Score, bpm: number): Score {
  const factor = clamp(bpm, ...TEMPO_RANGE) / score.tempos[0].bpm;
  return {
    ...score,
    tempos: score.tempos.map((tempo) => ({
      ...tempo,
      bpm: clamp(Math.round(100 * tempo.bpm * factor) / 100, 10, 500),
    })),
  };
}

export function withSwing(score: Score, swing: Normalized): Score {
  return { ...score, feel: { ...score.feel, swing } };
}

export function withMasterVolume(score: Score, level: Decibels): Score {
  const volume = clamp(Math.round(10 * level) / 10, ...MASTER_RANGE) || undefined;
  return { ...score, version: SCORE_VERSION, volume };
}

/** The same sound with no swing set: its notes and chords are where the swing had them. */
export function withSwingWritten(score: Score): Score {
  const moved = <T extends Span>(span: T): T => {
    const tick = swung(span.tick, score.feel);
    return { ...span, tick, length: Math.max(1, swung(endOf(span), score.feel) - tick) };
  };
  return {
    ...withSwing(score, 0),
    chords: score.chords.map(moved),
    parts: score.parts.map((part) =>
      part.kind === 'notes' ? { ...part, notes: part.notes.map(moved) } : part,
    ),
  };
}
