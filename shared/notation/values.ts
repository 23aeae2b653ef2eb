import { endOf, type Span } from '../music/score.ts';
import { QUARTER, type Ticks } from '../units.ts';
import { THIRTY_SECOND, type Pulse } from './pulse.ts';

const TYPES = ['32nd', '16th', 'eighth', 'quarter', 'half', 'whole', 'breve'];

export interface Value {
  type: string;
  dotted: boolean;
  /** Its flags, or beams. */
  flags: number;
}

/** `actual` notes in the time of `normal`. */
export interface Tuplet extends Span {
  actual: number;
  normal: number;
}

/** A stretch that one note or rest can show. */
export interface Piece extends Span {
  value: Value;
  tuplet?: Tuplet;
}

const VALUES = new Map<Ticks, Value>(
  TYPES.flatMap((type, index) =>
    [false, true].map((dotted): [Ticks, Value] => [
      THIRTY_SECOND * 2 ** index * (dotted ? 1.5 : 1),
      { type, dotted, flags: Math.max(0, 3 - index) },
    ]),
  ),
);

export function valueOf(length: Ticks): Value | undefined {
  return VALUES.get(length);
}

/** The tuplet that a pulse is, if all the places at which a voice changes within it say so. */
function tupletOf({ tick, length }: Pulse, changes: readonly Ticks[]): Tuplet | undefined {
  const inside = changes.filter((each) => each > tick && each < tick + length);
  if (inside.length === 0 || valueOf(length)?.dotted !== false) return undefined;
  const actual = [3, 5].find((count) => inside.every((each) => ((each - tick) * count) % length === 0));
  return actual ? { tick, length, actual, normal: actual - 1 } : undefined;
}

/** Whether a note or rest may lie across the middle of two equal pulses without hiding it. */
function mayCross(span: Span, pair: Span, isRest: boolean): boolean {
  if (valueOf(pair.length)?.dotted !== false) return false;
  const [from, to] = [span.tick, endOf(span)].map((tick) => (4 * (tick - pair.tick)) / pair.length);
  if (isRest) return from === 0 && to === 3 && pair.length <= QUARTER;
  return (from === 0 || from === 1) && (to === 3 || to === 4);
}

/** Whether one sign will do for a span that takes in the pulses `crossed`, among the parts of `pulse`. */
function isOneSign(span: Span, pulse: Pulse, crossed: readonly Pulse[], isRest: boolean): boolean {
  if (span.length === pulse.length) return true;
  if (crossed.length !== 2 || crossed[0].length !== crossed[1].length) return false;
  const pair = { tick: crossed[0].tick, length: 2 * crossed[0].length };
  // A dotted note that ends a pulse of three would make it look like one of two.
  const halves = pulse.parts.length === 3 && 2 * span.length === pulse.length && endOf(span) === endOf(pulse);
  if (span.length < pair.length) return !halves && mayCross(span, pair, isRest);
  // Of three, only the first two eighths of a dotted beat share a rest.
  return !isRest || (pair.tick === pulse.tick && pair.length <= QUARTER);
}

/** The notes to tie, or the rests, that fill a span and show the beat. `changes` are the starts of all the voice's spans. */
export function piecesOf(span: Span, pulse: Pulse, changes: readonly Ticks[], isRest: boolean): Piece[] {
  const { tick, length } = span;
  const tuplet = tupletOf(pulse, changes);
  if (tuplet) return [{ tick, length, tuplet, value: valueOf((length * tuplet.actual) / tuplet.normal)! }];
  const crossed = pulse.parts.filter((part) => part.tick < endOf(span) && endOf(part) > tick);
  const value = valueOf(length);
  const cutsTuplet = (): boolean => [tick, endOf(span)].some((edge) => isInTuplet(edge, pulse, changes));
  if (value && isOneSign(span, pulse, crossed, isRest) && !cutsTuplet()) return [{ tick, length, value }];

  // Of three pulses, two may still be one note: the first two if both are whole, and else the last two.
  const isFirstPair = crossed.length === 3 && tick === pulse.tick;
  const edges = [
    tick,
    ...crossed
      .slice(isFirstPair ? 2 : 1)
      .slice(0, 1)
      .map((part) => part.tick),
    endOf(span),
  ];
  return edges.slice(1).flatMap((end, index) => {
    const piece = { tick: edges[index], length: end - edges[index] };
    const holder = crossed.find((part) => part.tick <= piece.tick && end <= endOf(part));
    return piecesOf(piece, holder ?? pulse, changes, isRest);
  });
}

function isInTuplet(tick: Ticks, pulse: Pulse, changes: readonly Ticks[]): boolean {
  const part = pulse.parts.find((each) => each.tick < tick && tick < endOf(each));
  return part !== undefined && (tupletOf(part, changes) !== undefined || isInTuplet(tick, part, changes));
}
