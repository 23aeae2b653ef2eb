import { clamp } from '../arithmetic.ts';
import { LIMITS } from '../limits.ts';
import { endOf, type Feel, type Score, type Span } from '../music/score.ts';
import { TempoMap } from '../music/tempo-map.ts';
import type { Seconds, Ticks } from '../units.ts';

/** The written tick that a feel plays at this one. It undoes `swung`. */
function unswung(tick: number, { swing, swingUnit }: Feel): number {
  const [inPair, delay] = [tick % (2 * swingUnit), swing / 3];
  const isFirst = inPair < swingUnit * (1 + delay);
  return tick - inPair + (isFirst ? inPair / (1 + delay) : (inPair - 2 * swingUnit * delay) / (1 - delay));
}

/**
 * The way that the music goes during a recording: once from a tick, and then round a loop if there is one.
 * Times count from the first beat, and passes from 0.
 */
export class Passes {
  readonly #tempoMap: TempoMap;
  readonly #feel: Feel;
  readonly #from: Ticks;
  readonly #loop: Span | undefined;
  /** When the first pass ends, and how long each later one takes. */
  readonly #turn: Seconds;
  readonly #round: Seconds;
  /** The loop's end, or else that of the longest track. */
  readonly lastTick: Ticks;

  /** A loop must end after `from`. */
  constructor({ tempos, feel }: Score, from: Ticks, loop?: Span) {
    const map = (this.#tempoMap = new TempoMap(tempos));
    [this.#feel, this.#from, this.#loop] = [feel, from, loop];
    const end = loop ? map.secondsAt(endOf(loop)) : Infinity;
    this.#turn = end - map.secondsAt(from);
    this.#round = end - map.secondsAt(loop?.tick ?? 0);
    this.lastTick = Math.min(
      loop ? endOf(loop) : Infinity,
      Math.floor(map.tickAt(LIMITS.trackSeconds) - 1e-6),
    );
  }

  /** The count-in belongs to the first. */
  passAt(time: Seconds): number {
    return time < this.#turn ? 0 : 1 + Math.floor((time - this.#turn) / this.#round);
  }

  /** Infinity for a pass that never comes. */
  startOf(pass: number): Seconds {
    return pass === 0 ? 0 : pass === 1 ? this.#turn : this.#turn + (pass - 1) * this.#round;
  }

  firstTickOf(pass: number): Ticks {
    return pass === 0 ? this.#from : this.#loop!.tick;
  }

  /** Where to write what should be heard at a time. A time outside the pass gives its nearer end. */
  tickAt(time: Seconds, pass: number): Ticks {
    const first = this.firstTickOf(pass);
    if (time <= this.startOf(pass)) return first;
    if (time >= this.startOf(pass + 1)) return this.lastTick;
    const heard = this.#tempoMap.tickAt(this.#tempoMap.secondsAt(first) + time - this.startOf(pass));
    return clamp(Math.round(unswung(heard, this.#feel)), first, this.lastTick);
  }
}
