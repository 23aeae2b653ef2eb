import { blend, type Decider, type Reading } from '../../calibration/decider.ts';
import { endOf, shifted, type Span } from '../../music/score.ts';
import { EIGHTH, type Ticks } from '../../units.ts';
import { FLOWING_GESTURES, type Gesture } from './gestures.ts';
import { spansOf, sparseToBusy, type Cell, type Rhythms } from './rhythms.ts';

/**
 * A melody bar by bar. "a" and "b" are the motif and its answer, "c" and "d" move on, "H" is a half
 * close and "F" a full one. A letter that comes again restates its bar, as it was or on another step.
 */
export type Plan = string;

export const PERIOD: Plan = 'abcHabdF';
export const RHYMED_PERIOD: Plan = 'abcHabcF';
export const SENTENCE: Plan = 'ababccdF';
export const SONG: Plan = 'abaHabcF';
export const ROUND: Plan = 'aacHaadF';
export const HOOK: Plan = 'abababcF';

/** These end open, to lead back to the theme. */
export const CONTRAST_PLANS: readonly Plan[] = ['ababccdH', 'abababcH', 'abcbabdH', 'aacbaadH'];

/** A note whose place in time is settled, and whose pitch is still to be found. */
export interface PlannedNote extends Span {
  /** The move from the note before that its gesture asks for. */
  move?: number;
  /** The index of the note that this one restates. */
  echoOf?: number;
  /** Whether the move into it is restated too. The first note of a restatement may start anywhere. */
  echoesMove?: boolean;
  inMotif?: boolean;
  close?: 'half' | 'full';
}

interface Bar {
  cell: Cell;
  gesture?: Gesture;
}

/** Rhythm first: gives each letter of the plan a rhythm and a gesture, and lays the notes out in time. */
export function planPhrase(
  decide: Decider,
  passage: 'theme' | 'contrast',
  {
    plan,
    rhythms,
    gestures,
    density,
    bar,
  }: { plan: Plan; rhythms: Rhythms; gestures: readonly Gesture[]; density: Reading; bar: Ticks },
): PlannedNote[] {
  type Aspect = 'Opening' | 'Answer' | 'Flow' | 'Run' | 'Gesture' | 'Turn' | 'HalfClose' | 'FullClose';
  const stream = (aspect: Aspect): Reading => decide.stream(`${passage}${aspect}`);
  const any = <T>(aspect: Aspect, options: readonly T[]): T =>
    decide.oneOf(passage + aspect, stream(aspect), options);
  const dense = (aspect: Aspect, cells: readonly Cell[]): Cell =>
    decide.oneOf(passage + aspect, blend(density, stream(aspect), 0.45), sparseToBusy(cells));

  const turn = any('Turn', FLOWING_GESTURES);
  const bars: Record<string, Bar> = {
    a: { cell: dense('Opening', rhythms.openings), gesture: any('Gesture', gestures) },
    b: { cell: any('Answer', rhythms.answers) },
    c: { cell: dense('Flow', rhythms.flows), gesture: turn },
    d: { cell: dense('Run', rhythms.flows), gesture: turn.toReversed() },
    H: { cell: any('HalfClose', rhythms.halfCloses) },
    F: { cell: any('FullClose', rhythms.fullCloses) },
  };

  const pushes = decide.chance(`${passage}Push`, decide.stream(`${passage}Push`), rhythms.pushed ?? 0);
  const notes: PlannedNote[] = [];
  const firstNoteOf: Record<string, number> = {};
  for (const [index, letter] of plan.split('').entries()) {
    const { cell, gesture } = bars[letter];
    const spans = shifted(spansOf(cell, bar), index * bar);
    const model = firstNoteOf[letter];
    const followsAsBefore = plan[index - 1] === plan[plan.indexOf(letter) - 1];
    const arrival = letter === 'F' ? spans.length - 1 : restingNote(spans);
    firstNoteOf[letter] ??= notes.length;
    for (const [i, span] of spans.entries()) {
      const note: PlannedNote = { ...span, inMotif: letter === 'a' };
      if (model !== undefined)
        Object.assign(note, { echoOf: model + i, echoesMove: i > 0 || followsAsBefore });
      else if (gesture && i > 0) note.move = gesture[(i - 1) % gesture.length];
      if (i === arrival && letter === 'H') note.close = 'half';
      if (i === arrival && letter === 'F') note.close = 'full';
      if (pushes && i === 0 && 'bHF'.includes(letter) && span.tick === index * bar)
        pushAhead(note, notes[notes.length - 1]);
      notes.push(note);
    }
  }
  return notes;
}

/** The note before the bar's rest, or its last. What follows the rest is a pick-up to the next phrase. */
function restingNote(spans: Span[]): number {
  return spans.findIndex((span, i) => spans[i + 1]?.tick !== endOf(span));
}

/** Starts a note an eighth before its bar line, if the note before can spare the time. */
function pushAhead(note: Span, before: Span): void {
  if (note.tick - before.tick < 2 * EIGHTH) return;
  note.tick -= EIGHTH;
  note.length += EIGHTH;
  before.length = Math.min(before.length, note.tick - before.tick);
}
