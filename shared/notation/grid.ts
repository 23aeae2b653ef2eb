import { cheapest, sum } from '../arithmetic.ts';
import { endOf, type Span } from '../music/score.ts';
import { EIGHTH, QUARTER, type Ticks } from '../units.ts';
import type { Measures } from './measures.ts';
import { largest, THIRTY_SECOND } from './pulse.ts';

/** Into how many a quarter may fall, plainest first, and how many ticks of error it must save a player's notes. */
const DIVISIONS: readonly [count: number, price: number][] = [
  [1, 0],
  [2, 0],
  [4, 25],
  [3, 60],
  [6, 130],
  [8, 130],
  [5, Infinity],
];
/** The price of writing two notes that were played apart as one chord. */
const COLLISION = 200;
/** A note that is this early still belongs to the beat. */
const EARLY: Ticks = 29;

/** A quarter, or less in a metre of eighths, which is divided in one way throughout. */
export function cellAt(measures: Measures, tick: Ticks): Span {
  const within = Math.min(tick, measures.end - 1);
  const bar = measures.at(within);
  const beat = bar.beats.findLast((each) => bar.tick + each.tick <= within)!;
  const cells = largest(beat, ({ length }) => QUARTER % length === 0);
  const cell = cells.findLast((each) => bar.tick + each.tick <= within)!;
  return { tick: bar.tick + cell.tick, length: cell.length };
}

function nearest(offset: Ticks, step: Ticks): Ticks {
  return Math.max(0, Math.round(offset / step)) * step;
}

/** Notes that were written on a grid keep it, however fine. Those that were played get the plainest that is near. */
function stepFor(length: Ticks, offsets: readonly Ticks[], isPlayed: boolean): Ticks {
  const choices = DIVISIONS.map(([count, price]) => ({ step: QUARTER / count, price })).filter(
    ({ step }) => length % step === 0,
  );
  const exact = choices.find(({ step }) => offsets.every((offset) => offset % step === 0));
  if (exact && !isPlayed) return exact.step;
  return cheapest(choices, ({ step, price }) => {
    const moved = offsets.map((offset) => nearest(offset, step));
    const error = sum(moved.map((tick, i) => Math.abs(tick - offsets[i])));
    return price + error + COLLISION * (moved.length - new Set(moved).size);
  }).step;
}

/** The places at which one line of music may start and end its notes. */
export class Grid {
  readonly #measures: Measures;
  /** By the tick of each cell in which a note starts. */
  readonly #steps = new Map<Ticks, Ticks>();
  readonly #starts = new Map<Ticks, Ticks>();

  /** `onsets` ascend, and no two are the same. */
  constructor(measures: Measures, onsets: readonly Ticks[]) {
    this.#measures = measures;
    const isStray = (tick: Ticks): boolean =>
      DIVISIONS.every(([count]) => (tick - cellAt(measures, tick).tick) % (QUARTER / count) !== 0);
    const strays = onsets.map(isStray);
    let seen = 0;
    for (const [tick, ticks] of Map.groupBy(onsets, (onset) => cellAt(measures, onset + EARLY).tick)) {
      // Among played notes, one that falls on a fine grid does so by chance.
      const around = strays.slice(Math.max(0, seen - 3), (seen += ticks.length) + 3);
      const isPlayed = 2 * around.filter(Boolean).length > around.length;
      const offsets = ticks.map((onset) => onset - tick);
      const step = stepFor(cellAt(measures, tick).length, offsets, isPlayed);
      this.#steps.set(tick, step);
      for (const offset of offsets)
        this.#starts.set(tick + offset, Math.min(tick + nearest(offset, step), measures.end - step));
    }
  }

  startOf(onset: Ticks): Ticks {
    return this.#starts.get(onset)!;
  }

  /** Where to end a note that a rest follows: on an eighth or a tuplet's step, sooner late than early, and best on a beat. */
  endNear(tick: Ticks, start: Ticks): Ticks {
    const cell = cellAt(this.#measures, Math.max(tick - 1, start));
    const own = this.#steps.get(cell.tick) ?? EIGHTH;
    const step = own % THIRTY_SECOND === 0 ? Math.min(EIGHTH, cell.length) : own;
    const ends: Ticks[] = [];
    for (let end = cell.tick; end <= endOf(cell); end += step) if (end > start) ends.push(end);
    const isOnBeat = (end: Ticks): boolean => end === cell.tick || end === endOf(cell);
    return cheapest(ends, (end) => (end > tick ? 0.5 * (end - tick) : tick - end) - (isOnBeat(end) ? 65 : 0));
  }
}
