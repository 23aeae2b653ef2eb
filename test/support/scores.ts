import { times } from '../../shared/arithmetic.ts';
import { compose } from '../../shared/composers/compose.ts';
import { excerpt } from '../../shared/edits/sections.ts';
import {
  noteParts,
  overlap,
  spanAt,
  tuneOf,
  type Note,
  type NotePart,
  type Score,
  type Span,
} from '../../shared/music/score.ts';
import { isChordTone } from '../../shared/theory/chords.ts';
import { barLength, beatLength } from '../../shared/theory/metre.ts';
import { featuresOf, scene } from './grids.ts';

const pieces = new Map<string, Score>();

/** Composed once. Each caller gets a copy of its own. */
export function pieceFor(seed: number, composer = 'piano') {
  const key = `${seed} ${composer}`;
  if (!pieces.has(key))
    pieces.set(
      key,
      compose({ name: `Scene ${seed}`, features: featuresOf(scene(seed)) }, { composer }).score,
    );
  return structuredClone(pieces.get(key)!);
}

export function partOf(notes: Partial<Note>[], changes: Partial<NotePart> = {}): NotePart {
  return {
    kind: 'notes',
    id: 'melody',
    name: 'Melody',
    role: 'melody',
    instrument: 'piano',
    mix: { volume: 0.9, pan: 0, reverb: 0.4, mute: false, solo: false },
    notes: notes.map((note) => ({ tick: 0, length: 480, pitch: 60, velocity: 90, ...note })),
    controls: [],
    ...changes,
  };
}

/** One bar of C major at 120 bpm, played dead straight. */
export function scoreOf(parts: NotePart[], changes: Partial<Score> = {}): Score {
  return {
    ...pieceFor(1),
    tempos: [{ tick: 0, bpm: 120 }],
    feel: { swing: 0, swingUnit: 240, looseness: 0 },
    sections: [
      {
        name: 'Theme',
        role: 'theme',
        tick: 0,
        length: 1920,
        key: { tonic: 0, mode: 'major' },
        metre: [4, 4],
        photo: 0,
      },
    ],
    chords: [],
    parts: parts.map((part, index) => ({ ...part, id: index ? `part-${index}` : part.id })),
    ...changes,
  };
}

/** The first bars of a piece's theme, which render quickly. */
export function shortPiece(composer: string, bars = 2) {
  const score = pieceFor(4, composer);
  const { tick, metre } = score.sections.findLast(({ role }) => role === 'theme')!;
  const short = excerpt(score, { tick, length: bars * barLength(metre) });
  return { ...short, parts: noteParts(short).filter(({ notes }) => notes.length > 0) };
}

/** The share of the tune's notes that are longer than a beat, within a span, that belong to the chord under their middle. */
export function chordFitOf(score: Score, span: Span) {
  const long = tuneOf(score).filter(
    (note) => note.length > beatLength(score.sections[0].metre) && overlap(note, span) > 0,
  );
  const fits = long.filter(({ tick, length, pitch }) =>
    isChordTone(pitch, spanAt(score.chords, tick + 0.7 * length)),
  );
  return long.length === 0 ? 1 : fits.length / long.length;
}

export function albumOf(count: number) {
  return times(count, (seed) => ({ name: `Scene ${seed}`, features: featuresOf(scene(seed)) }));
}
