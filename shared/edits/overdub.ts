import { sum } from '../arithmetic.ts';
import { LIMITS } from '../limits.ts';
import { automationOf, laneBetween, type Point } from '../music/automation.ts';
import {
  endOf,
  noteParts,
  SCORE_VERSION,
  type Control,
  type Note,
  type NotePart,
  type Score,
  type Span,
} from '../music/score.ts';
import { withPart } from './parts.ts';

/** What was played, in the order in which it was. */
export interface Overdub {
  notes: Note[];
  /** Each time that the pedal was down. */
  pedals: Span[];
  /** Each move of the wheel, from its rest and back. */
  bends: Point[][];
}

/** A note that lands on another takes its place, and every other keeps its index. */
export function withNotesAdded(notes: readonly Note[], added: readonly Note[]): Note[] {
  const placeOf = ({ tick, pitch }: Note): number => 128 * tick + pitch;
  const fresh = new Map(added.map((note) => [placeOf(note), note]));
  const kept = notes.map((note) => {
    const over = fresh.get(placeOf(note));
    fresh.delete(placeOf(note));
    return over ?? note;
  });
  return [...kept, ...fresh.values()];
}

/** The pedal is down throughout the span and comes up at its end. Outside it, it is as it was. */
function withPedal(controls: readonly Control[], span: Span): Control[] {
  const [{ tick }, end] = [span, endOf(span)];
  const pedal = (at: number, value: number): Control => ({ tick: at, kind: 'pedal', value });
  const wasDown = (controls.findLast((each) => each.kind === 'pedal' && each.tick <= end)?.value ?? 0) >= 0.5;
  // A lift at the very start still damps what came before.
  const isKept = (each: Control): boolean =>
    each.kind !== 'pedal' || each.tick < tick || each.tick > end || (each.tick === tick && each.value < 0.5);
  return [
    ...controls.filter(isKept),
    pedal(tick, 1),
    pedal(end, 0),
    ...(wasDown ? [pedal(end, 1)] : []),
  ].sort((a, b) => a.tick - b.tick);
}

function withBend(bend: Point[], move: Point[]): Point[] {
  const [from, to] = [move[0].tick, move[move.length - 1].tick];
  return [
    ...(from > 0 ? laneBetween({ bend }, 'bend', 0, from) : []),
    ...move,
    ...laneBetween({ bend }, 'bend', to, Infinity),
  ];
}

/** As much of its beginning as a track has room for. */
export function withinLimits(score: Score, { notes, pedals, bends }: Overdub): Overdub {
  const parts = noteParts(score);
  const lanes = parts.flatMap(({ automation = {} }) => Object.values(automation));
  let points = sum(lanes.map(({ length }) => length));
  return {
    notes: notes.slice(0, LIMITS.trackNotes - sum(parts.map((part) => part.notes.length))),
    pedals,
    // Joining a move to its lane takes up to three points more.
    bends: bends.filter(({ length }) => (points += length + 3) <= LIMITS.trackPoints),
  };
}

/** Notes are added. Pedal and bend take the place of the part's own only where they were used. */
export function withOverdub(score: Score, id: string, { notes, pedals, bends }: Overdub): Score {
  if (notes.length + pedals.length + bends.length === 0) return score;
  const version = bends.length > 0 ? SCORE_VERSION : score.version;
  return withPart<NotePart>({ ...score, version }, id, (part) => {
    const changes: Partial<NotePart> = { notes: withNotesAdded(part.notes, notes) };
    if (pedals.length > 0)
      changes.controls = pedals.reduce(
        withPedal,
        part.controls.toSorted((a, b) => a.tick - b.tick),
      );
    if (bends.length === 0) return changes;
    const points = bends.reduce(withBend, part.automation?.bend ?? []);
    const bend = automationOf((name) => (name === 'bend' ? points : undefined));
    return { ...changes, automation: { ...part.automation, ...bend } };
  });
}
