import { QUARTER, type Seconds, type Ticks } from '../units.ts';
import { scoreLength, type Score, type Tempo } from './score.ts';

interface Stretch {
  tick: Ticks;
  time: Seconds;
  secondsPerTick: number;
}

/** Converts between ticks and seconds across tempo changes. */
export class TempoMap {
  readonly #stretches: Stretch[] = [];

  /** `tempos` ascend from tick 0. */
  constructor(tempos: readonly Tempo[], ticksPerQuarter: number = QUARTER) {
    for (const { tick, bpm } of tempos) {
      const time = this.#stretches.length ? this.secondsAt(tick) : 0;
      this.#stretches.push({ tick, time, secondsPerTick: 60 / bpm / ticksPerQuarter });
    }
  }

  secondsAt(tick: Ticks): Seconds {
    const stretch = this.#lastUpTo('tick', tick);
    return stretch.time + (tick - stretch.tick) * stretch.secondsPerTick;
  }

  /** Not rounded, so that a playhead can move smoothly. */
  tickAt(time: Seconds): number {
    const stretch = this.#lastUpTo('time', time);
    return stretch.tick + (time - stretch.time) / stretch.secondsPerTick;
  }

  #lastUpTo(axis: 'tick' | 'time', value: number): Stretch {
    let low = 0;
    let high = this.#stretches.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#stretches[middle][axis] <= value) low = middle;
      else high = middle - 1;
    }
    return this.#stretches[low];
  }
}

/** One answer of a `TempoMap`, without the memory that a map takes. */
export function secondsAt(tempos: readonly Tempo[], tick: Ticks): Seconds {
  let time = 0;
  for (let i = 0; i < tempos.length && tempos[i].tick <= tick; i++)
    time += (Math.min(tick, tempos[i + 1]?.tick ?? tick) - tempos[i].tick) * (60 / tempos[i].bpm / QUARTER);
  return time;
}

export function durationOf(score: Score): Seconds {
  return secondsAt(score.tempos, scoreLength(score));
}

/**
 * The length that is shown everywhere: to the last bar, or the end of a recording that outlasts it.
 * A piece that was written to a length has its ring-out counted, as the user's figure did.
 */
export function statedLengthOf(score: Score): Seconds {
  const duration = score.parts
    .flatMap((part) => (part.kind === 'audio' ? part.clips : []))
    .reduce(
      (end, clip) => Math.max(end, secondsAt(score.tempos, clip.tick) + clip.duration),
      durationOf(score),
    );
  return score.tail === undefined ? duration : Math.round(10 * (duration + score.tail)) / 10;
}
