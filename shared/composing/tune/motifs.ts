import type { Decider, Reading } from '../../calibration/decider.ts';
import { endOf, shifted, type Span } from '../../music/score.ts';
import { barLength, splitOf, type Metre } from '../../theory/metre.ts';
import { EIGHTH, type Normalized } from '../../units.ts';
import { FLOWING_GESTURES, SETTLING_GESTURES, type Gesture } from '../lead-sheet/gestures.ts';
import { spansOf, sparseToBusy, type Cell } from '../lead-sheet/rhythms.ts';
import { withPulse } from './pulse.ts';

/** What a style's tunes are built from, in one metre. A bar that moves is a head and a tail. */
export interface Feet {
  /** Up to where the bar divides. One that starts with a rest comes in after the beat. */
  heads: readonly Cell[];
  /** The rest of the bar. One that starts with "-" is tied over. */
  tails: readonly Cell[];
  /** Whole bars that arrive early and rest. */
  rests: readonly Cell[];
  /** Whole bars that run on, and arrive late. */
  landings: readonly Cell[];
  /** A tune's last bar. */
  closes: readonly Cell[];
  /** Eighths before a bar line. */
  pickUps: readonly Cell[];
  /** For tunes that do not run in eighths: the share of a bar's eighths that their busier bars have notes for. */
  flow?: Normalized;
  /** The share of tunes whose arrivals come ahead of the bar line. */
  pushed?: Normalized;
}

/**
 * A tune bar by bar. "a" is the hook and "b" its answer, "c" moves on, "e" is the hook in sequence, "d" heads for the
 * cadence, "H" is a half close and "F" the last. "-" lets the note before ring.
 */
export type Plan = string;

export interface Motif {
  spans: Span[];
  gesture?: Gesture;
}

/** The material of one tune. */
export interface Motifs {
  bars: Record<string, Motif>;
  /** Timed back from the bar line. Its gesture leads into the note on it. */
  pickUp?: Motif;
  isPushed: boolean;
}

/** By the count of its notes: steps up to the first beat, a leap onto it, or a fall. */
const PICK_UP_GESTURES: readonly (readonly Gesture[])[] = [
  [[3], [1], [3], [-1], [2], [5]],
  [
    [1, 1],
    [1, 1],
    [-1, -1],
    [0, 3],
    [1, 2],
    [2, 1],
  ],
  [
    [1, 1, 1],
    [1, 1, 2],
    [-1, -1, -1],
    [2, 1, 1],
    [-1, 1, 1],
  ],
];

function joined(head: Cell, tail: Cell, metre: Metre): Span[] {
  const split = splitOf(metre);
  const first = spansOf(head, split);
  const second = shifted(spansOf(tail.replace(/^-/, 'x'), barLength(metre) - split), split);
  const last = first.at(-1);
  if (!tail.startsWith('-') || !last || endOf(last) < split) return [...first, ...second];
  return [...first.slice(0, -1), { ...last, length: last.length + second[0].length }, ...second.slice(1)];
}

/** The sparser, middle or busier two thirds of some cells. */
function band(cells: readonly Cell[], { rank }: Reading): Cell[] {
  const from = Math.floor(Math.min(2, Math.floor(3 * rank)) * (cells.length / 6));
  return sparseToBusy(cells).slice(from, from + Math.ceil((2 * cells.length) / 3));
}

/** The cells that pass a test, or all of them if none does. */
function some(cells: readonly Cell[], test: (cell: Cell) => boolean): readonly Cell[] {
  return cells.some(test) ? cells.filter(test) : cells;
}

const GAITS = [
  'call',
  'call',
  'call',
  'call',
  'call',
  'runs on',
  'runs on',
  'late',
  'late',
  'late',
  'late',
] as const;

const isOnBeat = (cell: Cell): boolean => cell.startsWith('x');

/** Rhythm first. The bars that move on each keep half of the hook, which makes the tune sound of one piece. */
export function chooseMotifs(
  decide: Decider,
  passage: 'theme' | 'contrast',
  {
    feet,
    gestures,
    density,
    isSpacious,
    metre,
  }: { feet: Feet; gestures: readonly Gesture[]; density: Reading; isSpacious: boolean; metre: Metre },
): Motifs {
  const bar = barLength(metre);
  const [heads, tails] = [band(feet.heads, density), band(feet.tails, density)];
  const holding =
    (least: number, most: number) =>
    (head: Cell, tail: Cell): boolean => {
      const { length } = joined(head, tail, metre);
      return length >= least && length <= most;
    };
  // A line gathers pace as it goes on, and has a pulse only if some of its bars run in even notes.
  const running = Math.round((feet.flow ?? 0.76) * (bar / EIGHTH) * (isSpacious ? 0.7 : 1));
  const runs = holding(running, running + 2);

  // Most tunes move and then rest. Some hold back, and then run.
  const gait = decide.any(`${passage}Gait`, GAITS);
  const isLate = gait === 'late';
  const head = decide.any(`${passage}Opening`, isLate ? sparseToBusy(feet.heads).slice(0, 6) : heads);
  const fits = isLate ? holding(2, 3) : holding(Math.max(3, running - 2), 7);
  const tail = decide.any(
    `${passage}Tail`,
    some(
      some(feet.tails, (each) => fits(head, each)),
      (each) => isLate || tails.includes(each),
    ),
  );
  const onward = decide.any(
    `${passage}Flow`,
    some(
      some(feet.heads, (each) => each !== head),
      (each) => (isLate ? holding(3, 4) : runs)(each, tail),
    ),
  );
  const firm = isOnBeat(head) && !isLate ? head : some(heads, isOnBeat).at(-1)!;
  const run = decide.any(
    `${passage}Run`,
    some(
      some(feet.tails, (each) => each !== tail),
      (each) => runs(firm, each),
    ),
  );
  const hook = { spans: joined(head, tail, metre), gesture: decide.any(`${passage}Gesture`, gestures) };
  const turn = decide.any(`${passage}Turn`, FLOWING_GESTURES);
  const answers =
    gait === 'call' ? feet.rests : band(feet.landings, isLate ? { ...density, rank: 1 } : density);

  const pickUps = isOnBeat(head) ? [...feet.pickUps, ...feet.pickUps.slice(1).map(() => '')] : [''];
  const lead = decide.any(`${passage}PickUp`, pickUps);
  const leadSpans = shifted(spansOf(lead, lead.length * EIGHTH), -lead.length * EIGHTH);
  const bars = {
    a: hook,
    b: {
      spans: spansOf(decide.any(`${passage}Answer`, answers), bar),
      gesture: gait === 'call' ? decide.any(`${passage}Cadence`, SETTLING_GESTURES) : turn.toReversed(),
    },
    c: { spans: joined(onward, tail, metre), gesture: turn },
    d: { spans: joined(firm, run, metre), gesture: decide.any(`${passage}Departure`, FLOWING_GESTURES) },
    H: { spans: spansOf(decide.any(`${passage}HalfClose`, answers), bar), gesture: [-1] },
    F: {
      spans: spansOf(
        decide.any(`${passage}FullClose`, isLate ? sparseToBusy(feet.landings).slice(0, 3) : feet.closes),
        bar,
      ),
      gesture: [-1],
    },
    '-': { spans: [] },
  };
  return {
    bars: feet.flow ? bars : withPulse(bars, isSpacious),
    pickUp: lead
      ? { spans: leadSpans, gesture: decide.any(`${passage}Turn`, PICK_UP_GESTURES[leadSpans.length - 1]) }
      : undefined,
    isPushed: decide.chance(
      `${passage}Push`,
      decide.stream(`${passage}Push`),
      isLate ? 0 : (feet.pushed ?? 0),
    ),
  };
}
