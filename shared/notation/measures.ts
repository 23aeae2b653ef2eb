import { barsOfScore } from '../music/bars.ts';
import { endOf, scoreLength, type Score, type Section, type Span } from '../music/score.ts';
import { barLength, type Metre } from '../theory/metre.ts';
import { EIGHTH, QUARTER, type Ticks } from '../units.ts';
import { largest, pulseOf, THIRTY_SECOND, type Pulse } from './pulse.ts';

/** A bar as it is written. Its ticks are the page's, which differ from the Score's after a bar of an odd length. */
export interface Measure extends Span {
  number: number;
  section: Section;
  /** Its section's, unless the bar is short. */
  metre: Metre;
  pulse: Pulse;
  /** What one beam may join: a quarter, or three eighths. Their ticks count from the bar line. */
  beats: Pulse[];
  opensSection: boolean;
}

/** The index of the last of some ascending items to have begun by a tick, or -1. */
export function indexAt(items: readonly { tick: Ticks }[], tick: Ticks): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].tick <= tick) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The metre that a short bar fills, in its section's unit if it can be. */
function metreFor(length: Ticks, [, unit]: Metre): Metre {
  const written = Math.max(1, Math.round(length / THIRTY_SECOND)) * THIRTY_SECOND;
  while (written % barLength([1, unit]) !== 0) unit *= 2;
  return [written / barLength([1, unit]), unit];
}

function shapeOf(metre: Metre): Pick<Measure, 'metre' | 'length' | 'pulse' | 'beats'> {
  const pulse = pulseOf(metre);
  const isCompound = metre[1] === 16 && metre[0] % 3 === 0;
  const longest = isCompound ? 0.75 * QUARTER : 1.5 * QUARTER;
  return { metre, length: pulse.length, pulse, beats: largest(pulse, ({ length }) => length <= longest) };
}

/** A Score's bars, and the way from its ticks to theirs. */
export class Measures {
  readonly all: Measure[] = [];
  readonly end: Ticks;
  readonly #bars: Span[];

  constructor(score: Score) {
    // A note that hangs a little over the last bar line does not earn another bar.
    const until = Math.max(1, scoreLength(score) - EIGHTH);
    const bars = barsOfScore(score, until);
    const shapes = new Map<string, ReturnType<typeof shapeOf>>();
    let tick = 0;
    for (const bar of bars) {
      const { number, section } = bar;
      if (bar === bars.at(-1)) bar.length = barLength(section.metre);
      const metre = metreFor(bar.length, section.metre);
      const shape = shapes.get(String(metre)) ?? shapeOf(metre);
      shapes.set(String(metre), shape);
      this.all.push({ ...shape, tick, number, section, opensSection: bar.tick === section.tick });
      tick += shape.length;
    }
    this.#bars = bars;
    this.end = tick;
  }

  /** The bar that holds a tick of the page. */
  at(tick: Ticks): Measure {
    return this.all[indexAt(this.all, tick)];
  }

  /** Where a tick of the Score falls on the page. */
  place(tick: Ticks): Ticks {
    const index = indexAt(this.#bars, tick);
    return this.all[index].tick + Math.min(tick - this.#bars[index].tick, this.all[index].length);
  }

  placed<T extends Span>(span: T): T {
    const tick = this.place(span.tick);
    return { ...span, tick, length: Math.max(1, this.place(endOf(span)) - tick) };
  }

  /** The nearest tick of the page, within the piece, that is so many steps from its bar line. */
  rounded(tick: Ticks, step: Ticks): Ticks {
    const bar = this.at(tick);
    const nearest = Math.min(bar.tick + Math.round((tick - bar.tick) / step) * step, endOf(bar));
    return nearest < this.end ? nearest : Math.max(bar.tick, this.end - step);
  }
}
