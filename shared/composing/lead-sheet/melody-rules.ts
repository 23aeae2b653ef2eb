import { mod } from '../../arithmetic.ts';
import type { Span } from '../../music/score.ts';
import type { Pitch } from '../../units.ts';

/** Steps of the scale above the tonic of MIDI's lowest octave; 7 to an octave. */
export type Degree = number;

/** The degree of each note of a tune, as far as it has got. */
export type Line = Int8Array;

/** A note whose place in time is settled, and whose pitch is still to be found. */
export interface PlannedNote extends Span {
  /** The move from the note before that its gesture asks for. */
  move?: number;
  /** The index of the note that this one restates. */
  echoOf?: number;
  /** Whether the move into it is restated too. The first note of a restatement may start anywhere. */
  echoesMove?: boolean;
  /** It restates the very pitch. If not, it is a sequence, and starts on another: a higher one, if it `climbs`. */
  isExact?: boolean;
  climbs?: boolean;
  inMotif?: boolean;
  /** A half close avoids the tonic, and a full one must have it. */
  close?: 'half' | 'full';
  /** The pitch that it had in an earlier statement, and keeps if it can. With `isFixed` it must. */
  given?: Pitch;
  isFixed?: boolean;
  /** The highest that it may be, if that is below the range's top. */
  most?: Pitch;
}

/** A pitch that a note could take. */
export interface Candidate {
  degree: Degree;
  pitch: Pitch;
  inChord: boolean;
  /** It is the key's leading note, in its chord. */
  leads: boolean;
  /** What it costs whatever came before: its distance from the contour, and how it sits on the chord. */
  cost: number;
}

/** What a style's tunes lean to. Each is a cost, where 1 is a mild dislike. */
export interface Idiom {
  /** For the two steps that a pentatonic scale leaves out. */
  semitoneSteps: number;
  /** Times the usual cost of a repeated note, and of a leap. */
  repeats: number;
  leaps: number;
}

export const SUNG: Idiom = { semitoneSteps: 0, repeats: 1, leaps: 1 };

export interface Slot extends PlannedNote {
  idiom: Idiom;
  /** From the cheapest. */
  candidates: Candidate[];
  bass: Pitch;
  /** The chord changed since the note before. */
  newChord: boolean;
  /** A rest or a long note came before, so the line may start afresh. */
  afterBreath: boolean;
}

/** What a move of so many scale steps costs. Steps are free; sevenths are not sung. */
const MOVE_COSTS = [1.2, 0, 0.35, 0.5, 0.9, 2.6, 14, 5.5];
/** Stands for "never", but leaves a way out when the chords leave no other. */
export const FORBIDDEN = 40;

/** What it costs to continue `line`, which ends with `last`, with `next`: the rules of a singable melody, as prices. Never below zero. */
export function continuationCost(
  slots: readonly Slot[],
  at: number,
  line: Line,
  last: Candidate,
  next: Candidate,
): number {
  const slot = slots[at];
  const move = next.degree - last.degree;
  const size = Math.abs(move);
  if (size >= MOVE_COSTS.length) return slot.afterBreath ? size : 2 * FORBIDDEN;

  const asked = slot.echoesMove ? moveInto(line, slot.echoOf!) : slot.move;
  const taste = size === 0 ? slot.idiom.repeats : size < 6 ? slot.idiom.leaps : 1;
  // Where a leap is asked for, a fourth or a fifth will do, so that it can land on the chord.
  const wantsLeap = asked !== undefined && Math.abs(asked) >= 3;
  const isAsked =
    move === asked || (wantsLeap && move * asked > 0 && size >= 3 && size <= Math.max(4, Math.abs(asked)));
  let cost = taste * MOVE_COSTS[size] * (isAsked ? 0.15 : slot.afterBreath ? 0.6 : 1);
  if (asked !== undefined && move !== asked) {
    const weight = (slot.echoesMove ? 2.6 : slot.inMotif ? 3.2 : 1.1) * (isAsked ? 0.25 : wantsLeap ? 2 : 1);
    cost += weight * (Math.sign(move) === Math.sign(asked) ? 0.6 + 0.2 * Math.abs(move - asked) : 1.3);
  }
  if (slot.echoOf !== undefined) {
    const above = next.degree - line[slot.echoOf];
    if (slot.isExact ? above !== 0 : slot.climbs ? above <= 0 : above === 0) cost += slot.isExact ? 3.5 : 2;
  }
  if (last.leads && slot.newChord && !slot.afterBreath && move !== 1 && move !== asked) cost += 1.2;

  // Notes outside the chord pass by step, and so do chromatic ones.
  if (!last.inChord && size !== 1) cost += size === 0 && next.inChord && slot.newChord ? 1 : FORBIDDEN;
  if (!next.inChord && size > 1 && !slot.afterBreath) cost += 2.2;
  if (!next.inChord && !last.inChord) cost += 0.8;

  const semitones = Math.abs(next.pitch - last.pitch);
  if (semitones === 6 || (size === 1 && semitones === 3) || (size === 0 && semitones > 0)) cost += 9;
  if (slot.close === 'full' && size > 1) cost += 1.5 * size + 1;
  if (slot.close === 'full' && size === 0 && slot.afterBreath) cost += 4;
  if (slot.newChord && size > 0 && inParallel(last.pitch - slots[at - 1].bass, next.pitch - slot.bass))
    cost += 2;

  return at > 1 && !slot.afterBreath ? cost + shapeCost(line, at, move, isAsked) : cost;
}

function moveInto(line: Line, at: number): number {
  return line[at] - line[at - 1];
}

function inParallel(before: number, after: number): boolean {
  const interval = mod(after, 12);
  return interval === mod(before, 12) && (interval === 0 || interval === 7);
}

/** A leap is followed by a turn back, and the line neither sticks on one note nor rocks between two. */
function shapeCost(line: Line, at: number, move: number, wasAsked: boolean): number {
  const before = moveInto(line, at - 1);
  const earlier = at > 2 ? moveInto(line, at - 2) : NaN;
  let cost = 0;
  if (Math.abs(before) >= 3)
    cost += move * before > 0 ? 4 : Math.abs(move) > 2 ? 2 : Math.abs(move) === 1 ? 0 : 1;
  if (Math.abs(before) === 2 && move * before > 0 && Math.abs(move) > 2) cost += 1.5;
  if (move === 0 && before === 0) cost += earlier === 0 ? 6 : wasAsked ? 0 : 2;
  if (move !== 0 && move === -before) cost += move === earlier ? 2.4 : wasAsked ? 0 : 0.6;
  return cost;
}

/** A whole line should have one high point, and some room to move. */
export function lineCost(line: Line): number {
  const degrees = [...line];
  const top = Math.max(...degrees);
  const peaks = degrees.filter((degree, i) => degree === top && degrees[i - 1] !== top).length;
  return 1.6 * (peaks - 1) + 2 * Math.max(0, 6 - (top - Math.min(...degrees)));
}
