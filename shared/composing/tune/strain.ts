import { cheapest, lerp, mean, sampleAt, times } from '../../arithmetic.ts';
import type { Decider } from '../../calibration/decider.ts';
import { endOf, shifted, spanAt, type ChordSpan } from '../../music/score.ts';
import { tonesOf } from '../../theory/chords.ts';
import { barLength } from '../../theory/metre.ts';
import type { Pitch, Ticks } from '../../units.ts';
import type { Contour } from '../lead-sheet/contour.ts';
import { stepsBetween, writeMelody, type MelodyBrief, type Tone } from '../lead-sheet/melody.ts';
import { layOut, type LaidNote } from './lay-out.ts';
import type { Motifs, Plan } from './motifs.ts';

export type Setting = Pick<MelodyBrief, 'key' | 'metre' | 'range' | 'idiom'>;

/** A tune of eight bars before it has its chords. */
export interface Strain {
  plan: Plan;
  motifs: Motifs;
  /** The pitch that the picture asks for, from the first bar (0) to the end of the last (8). */
  height: (bar: number) => number;
  setting: Setting;
  /** In place of `NEAR`. */
  near?: number;
}

/** For each bar of a statement, the bar of the strain that it is. `HELD` adds one in which the tune rests. */
export type Order = readonly number[];
export const HELD = -1;

/** A statement's pitches, by the strain's bar and the place in it. */
export type Model = ReadonlyMap<string, Pitch>;

export function heightsOf(outline: Contour, low: number, high: number): Strain['height'] {
  return (bar) => lerp(low, high, sampleAt(outline, bar / 8));
}

/** A shorter statement goes from the hook to the cadence, and a longer one takes its last bars again. */
export function orderOf(bars: number): Order {
  if (bars <= 3) return [[0], [0, 7], [0, 6, 7]][bars - 1];
  if (bars <= 8) return [...times(bars - 2, (bar) => bar), 6, 7];
  if (bars % 2) return [...orderOf(bars - 1), HELD];
  return [...orderOf(8), ...(bars <= 16 ? times(bars - 8, (bar) => 16 - bars + bar) : orderOf(bars - 8))];
}

/** The semitones between what the picture asks for under two bars, each with the bar after it. */
function apart(height: Strain['height'], bar: number, other: number): number {
  const level = (start: number): number => mean([0.3, 1, 1.6].map((along) => height(start + along)));
  return Math.abs(level(bar) - level(other));
}

function returnsOf(plan: Plan): number[] {
  return [...plan.matchAll(/a/g)].map(({ index }) => index).slice(1);
}

/** The hook comes back where the outline comes back to its height, so the plans that allow that are preferred. */
export function choosePlan(
  decide: Decider,
  passage: 'theme' | 'contrast',
  plans: readonly Plan[],
  height: Strain['height'],
): Plan {
  const strainOf = (plan: Plan): number => Math.min(...returnsOf(plan).map((bar) => apart(height, 0, bar)));
  const least = Math.min(...plans.map(strainOf));
  return decide.any(
    `${passage}Plan`,
    plans.filter((plan) => strainOf(plan) <= Math.max(least + 1, NEAR - 1)),
  );
}

/** Within so many semitones, a bar comes back on its own notes and not as a sequence. */
const NEAR = 4;

/** Whether one half of the outline stands well above the other. */
export function isSlope(height: Strain['height']): boolean {
  return Math.abs(mean(times(4, (bar) => height(bar + 4.5) - height(bar + 0.5)))) > NEAR;
}

export interface Statement {
  chords: readonly ChordSpan[];
  order: Order;
  /** The chord under a pick-up to the first bar. */
  before: ChordSpan;
  isClosed: boolean;
  /** An earlier statement, whose notes are kept where the chords let them be. */
  model?: Model;
  /** The model's notes are not in question before this bar. */
  fixedUntil?: number;
  /** In place of the strain's own heights. The hook then moves with it, and only the model's shapes are kept. */
  contour?: (tick: Ticks) => number;
  /** Each sequence is higher than the last. */
  climbs?: boolean;
  turn?: MelodyBrief['turn'];
}

/** Finds a strain's pitches over some chords. */
export function sing(strain: Strain, statement: Statement): { melody: Tone[]; model: Model } {
  const { plan, motifs, height, setting, near = NEAR } = strain;
  const { chords, order, before, isClosed, model, fixedUntil = 0 } = statement;
  const bar = barLength(setting.metre);
  const letters = order.map((index) => plan[index] ?? '-').join('');
  const nearest = cheapest([...returnsOf(plan), 0], (index) => (index ? apart(height, 0, index) : Infinity));
  const isExact = (at: number, first: number): boolean => {
    if (statement.contour || (letters[at] !== 'a' && at - first < 2)) return false;
    // An answer goes with the bar that it answers.
    const back = letters[at] === 'b' ? 1 : 0;
    return (
      apart(height, order[at] - back, order[first] - back) <= near + (order[at] - back === nearest ? 2 : 0)
    );
  };
  const notes = layOut(motifs, letters, bar, isExact);
  const last = notes[notes.length - 1];
  const nameOf = (note: LaidNote): string => `${order[note.bar]} ${note.offset}`;
  for (const [at, note] of notes.entries()) {
    note.climbs = statement.climbs;
    if (note !== last && letters[note.bar] === 'F') note.close = undefined;
    const [pitch, from] = [note, notes[at - 1]].map((each) => each && model?.get(nameOf(each)));
    if (pitch === undefined) continue;
    const isJoined = from !== undefined && [0, 1].includes(order[note.bar] - order[notes[at - 1].bar]);
    Object.assign(note, {
      echoOf: undefined,
      echoesMove: false,
      isExact: false,
      move: isJoined ? stepsBetween(from, pitch) : undefined,
    });
    if (!statement.contour) Object.assign(note, { given: pitch, isFixed: note.bar < fixedUntil });
  }
  const under = spanAt(chords, endOf(last) - 1);
  if (isClosed && tonesOf(under).slice(0, 3).includes(setting.key.tonic)) last.close = 'full';

  const own = (tick: Ticks): number => {
    const at = Math.max(0, Math.min(order.length - 1, Math.floor(tick / bar)));
    return height(order[at] === HELD ? 8 : order[at] + Math.max(0, tick / bar - at));
  };
  const melody = writeMelody({
    ...setting,
    notes,
    chords: [...shifted([{ ...before, tick: 0, length: bar }], -bar), ...chords],
    contour: statement.contour ?? own,
    turn: statement.turn,
  });
  return {
    melody,
    model: new Map(notes.map((note, at) => [nameOf(note), melody[at].pitch] as const).reverse()),
  };
}
