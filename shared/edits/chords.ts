import { sum } from '../arithmetic.ts';
import { withinRange } from '../music/instruments.ts';
import {
  endOf,
  overlap,
  spanAt,
  tuneOf,
  type Note,
  type NotePart,
  type Score,
  type Span,
} from '../music/score.ts';
import { cutAt } from '../music/spans.ts';
import { chordOf, coloured, isChordTone, rubs, tonesOf, type Chord, type Colours } from '../theory/chords.ts';
import { isMinor } from '../theory/keys.ts';
import { isPitched } from './parts.ts';
import { isInKey, refitted } from './pitches.ts';

export { cutAt };

/** Chords of the key, with its usual borrowings, from those that suit the tune in a span best. */
export function fittingChords(score: Score, span: Span): Chord[] {
  const { key } = spanAt(score.sections, span.tick);
  const numerals = isMinor(key.mode)
    ? 'i ii ii7b5 bIII iv IV v V V7 Vsus4 bVI bVII'
    : 'I ii II iii III iv IV v V V7 Vsus4 vi bVII';
  const tune = tuneOf(score).filter((note) => overlap(note, span));
  // The new chord is as rich as the one that it replaces.
  const colours: Colours = score.chords.some((chord) => overlap(chord, span) && tonesOf(chord).length > 3)
    ? { M: ['maj7', '7'], m: ['m7'] }
    : {};
  const misfit = (chord: Chord): number =>
    sum(
      tune.map(
        (note) =>
          (overlap(note, span) / span.length) *
          (isChordTone(note.pitch, chord)
            ? 0
            : tonesOf(chord).some((tone) => rubs(tone, note.pitch))
              ? 3
              : 1),
      ),
    ) +
    0.4 * tonesOf(chord).filter((tone) => !isInKey(tone, key)).length;
  return numerals
    .split(' ')
    .map((numeral) => coloured(chordOf(numeral, key), key, colours))
    .sort((a, b) => misfit(a) - misfit(b))
    .slice(0, 7);
}

/** A part's note, moved from the chord that it was written on to another. */
export function onChord(part: NotePart, note: Note, from: Chord, to: Chord): Note {
  const isBass = part.role === 'bass' || (part.role !== 'melody' && note.pitch < 52);
  return { ...note, pitch: withinRange(refitted(note.pitch, from, to, isBass), part.instrument) };
}

/** The accompaniment follows. The tune stays, and so do notes that double it, locked parts, and all of it where there was no chord. */
export function withChord(score: Score, span: Span, chord: Chord): Score {
  const apart = <T extends Span>(spans: readonly T[]): T[] => cutAt(cutAt(spans, span.tick), endOf(span));
  const tune = new Set(tuneOf(score).map(({ tick, pitch }) => tick * 12 + (pitch % 12)));
  const { root, quality, bass } = chord;
  const hadChord = score.chords.some((each) => overlap(each, span));
  return {
    ...score,
    chords: [
      ...apart(score.chords).filter((each) => !overlap(each, span)),
      { tick: span.tick, length: span.length, root, quality, bass },
    ].sort((a, b) => a.tick - b.tick),
    parts: score.parts.map((part) => {
      if (!hadChord || !isPitched(part) || part.role === 'melody' || part.locked) return part;
      const stays = (note: Note): boolean =>
        !overlap(note, span) || (part.role === 'counter' && tune.has(note.tick * 12 + (note.pitch % 12)));
      return {
        ...part,
        notes: part.notes.flatMap((note) =>
          stays(note)
            ? [note]
            : apart([note]).map((piece) =>
                overlap(piece, span) ? onChord(part, piece, spanAt(score.chords, piece.tick), chord) : piece,
              ),
        ),
      };
    }),
  };
}
