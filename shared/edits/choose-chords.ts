import { cheapest, mod } from '../arithmetic.ts';
import { withinRange } from '../music/instruments.ts';
import {
  endOf,
  overlap,
  SCORE_VERSION,
  spanAt,
  type Note,
  type NotePart,
  type Score,
  type Span,
} from '../music/score.ts';
import { parted } from '../music/spans.ts';
import { tonesOf, type Chord } from '../theory/chords.ts';
import { beatLength } from '../theory/metre.ts';
import type { Pitch, PitchClass, Ticks } from '../units.ts';
import { withChord } from './chords.ts';
import { isPitched } from './parts.ts';

/** Notes that start within this are one chord, though it is strummed. */
const STRUM: Ticks = 60;
/** Below this an added tone is mud. */
const LOWEST_COLOUR: Pitch = 52;

/** A part's chords with a tone that they lack: in the place of one that is doubled, or else under the top note. */
function voicedWith(notes: readonly Note[], tone: PitchClass): Note[] {
  const strokes: Note[][] = [];
  for (const note of notes.toSorted((a, b) => a.tick - b.tick))
    if (note.tick - (strokes.at(-1)?.at(-1)?.tick ?? -Infinity) < STRUM) strokes.at(-1)!.push(note);
    else strokes.push([note]);
  return strokes.flatMap((stroke) => {
    const rising = stroke.toSorted((a, b) => a.pitch - b.pitch);
    const top = rising[rising.length - 1];
    if (stroke.length < 2 || top.pitch < LOWEST_COLOUR || stroke.some(({ pitch }) => pitch % 12 === tone))
      return stroke;
    const spare = rising.findLast(
      ({ pitch }, at) =>
        pitch >= LOWEST_COLOUR && rising.slice(0, at).some((lower) => lower.pitch % 12 === pitch % 12),
    );
    if (spare) return stroke.map((note) => (note === spare ? onTone(note, tone) : note));
    const under = top.pitch - mod(top.pitch - tone, 12);
    return [...stroke, { ...top, pitch: under < LOWEST_COLOUR ? under + 12 : under }];
  });
}

/** A broken chord with a tone that it lacks, in the place of every other note of its commonest. */
function brokenWith(notes: readonly Note[], tone: PitchClass): Note[] {
  const high = notes.filter(({ pitch }) => pitch >= LOWEST_COLOUR);
  const kinds = [...Map.groupBy(high, ({ pitch }) => pitch % 12).values()];
  const given = new Set(cheapest([[], ...kinds], ({ length }) => -length).filter((_, at) => at % 2 === 1));
  return notes.map((note) => (given.has(note) ? onTone(note, tone) : note));
}

function onTone(note: Note, tone: PitchClass): Note {
  return { ...note, pitch: note.pitch + mod(tone - note.pitch + 6, 12) - 6 };
}

function enriched(part: NotePart, span: Span, tones: readonly PitchClass[]): NotePart {
  const notes = tones.reduce(
    (now, tone) => {
      const voiced = voicedWith(now, tone);
      return voiced.some(({ pitch }) => pitch % 12 === tone) ? voiced : brokenWith(now, tone);
    },
    part.notes.filter((note) => overlap(note, span)),
  );
  const playable = notes.map((note) => ({ ...note, pitch: withinRange(note.pitch, part.instrument) }));
  const others = part.notes.filter((note) => !overlap(note, span));
  return { ...part, notes: [...others, ...playable].sort((a, b) => a.tick - b.tick) };
}

/** The old chord's voices move to the new one. A seventh or a ninth that no voice had is then added, so that it is heard. */
function withWholeChord(score: Score, span: Span, chord: Chord): Score {
  const next = withChord({ ...score, version: SCORE_VERSION }, span, chord);
  const added = tonesOf(chord).slice(3);
  if (added.length === 0 || !score.chords.some((old) => overlap(old, span))) return next;
  return {
    ...next,
    parts: next.parts.map((part) =>
      isPitched(part) && !part.locked && ['harmony', 'arpeggio'].includes(part.role)
        ? enriched(part, span, added)
        : part,
    ),
  };
}

/** The user's choice of chords for a span, which they share on its beats. With none, its notes stay. */
export function withChords(score: Score, span: Span, chords: readonly Chord[]): Score {
  if (chords.length === 0) return { ...score, chords: parted(score.chords, span).outside };
  const beat = beatLength(spanAt(score.sections, span.tick).metre);
  const step = span.length >= chords.length * beat ? beat : 1;
  const startOf = (at: number): Ticks =>
    at === chords.length
      ? endOf(span)
      : span.tick + step * Math.round((at * span.length) / chords.length / step);
  return chords.reduce(
    (now, chord, at) =>
      startOf(at + 1) > startOf(at)
        ? withWholeChord(now, { tick: startOf(at), length: startOf(at + 1) - startOf(at) }, chord)
        : now,
    score,
  );
}
