import { cheapest, times } from '../arithmetic.ts';
import type { Point } from '../music/automation.ts';
import { barsOfScore, type Bar } from '../music/bars.ts';
import { endOf, spanAt, type Note, type Score, type Span } from '../music/score.ts';
import type { Pitch, Seconds, Ticks } from '../units.ts';
import type { KeyAction } from './key-actions.ts';
import type { Overdub } from './overdub.ts';
import { Passes } from './passes.ts';

export interface RecordingPlan {
  /** The first beat after the count-in. */
  from: Ticks;
  loop?: Span;
  /** Notes start on multiples of this within their bar. 1 leaves them where they were played. */
  grid: Ticks;
}

/** A note this much before the first beat is meant for it. So is one before the loop's end that is held into the next pass. */
const EARLY: Seconds = 0.15;
/** This close to the loop's end, even a short hit is. */
const HAIR: Seconds = 0.05;
const SHORTEST: Ticks = 15;
/** A wheel that sent nothing for longer stood still, where otherwise it was on its way. */
const STILL: Seconds = 0.04;

interface Stroke {
  pitch: Pitch;
  velocity: number;
  down: Seconds;
}

type Move = { time: Seconds; value: number }[];
type InPass<Value> = [pass: number, Value];

/** Turns what is played into notes, pedal and bend. Times are those at which the player heard the music, from its first beat. */
export class KeyRecording {
  readonly passes: Passes;
  readonly #grid: Ticks;
  readonly #bars: Bar[];
  /** What is over, and so placed for good. */
  readonly #notes: InPass<Note>[] = [];
  readonly #pedals: InPass<Span>[] = [];
  readonly #bends: InPass<Point[]>[] = [];
  /** What is still held. */
  readonly #strokes = new Map<Pitch, Stroke>();
  #pedalDown: Seconds | undefined;
  #move: Move = [];
  #latest: Seconds = -Infinity;

  constructor(score: Score, { from, loop, grid }: RecordingPlan) {
    this.passes = new Passes(score, from, loop);
    this.#grid = grid;
    this.#bars = grid > 1 ? barsOfScore(score, this.passes.lastTick) : [];
  }

  add(action: KeyAction, at: Seconds): void {
    // Two devices' clocks can disagree by a little.
    const time = (this.#latest = Math.max(this.#latest, at));
    if (action.type === 'bend') return this.#bend(action.semitones, time);
    if (action.type === 'pedal') {
      if (!action.isDown) this.#pedals.push(...this.#pedalUntil(time));
      this.#pedalDown = action.isDown ? (this.#pedalDown ?? time) : undefined;
      return;
    }
    const held = this.#strokes.get(action.pitch);
    if (held) this.#notes.push(...this.#noteOf(held, time));
    if (action.type === 'lift') this.#strokes.delete(action.pitch);
    else this.#strokes.set(action.pitch, { pitch: action.pitch, velocity: action.velocity, down: time });
  }

  /** As it would be if all were let go at a time. It can be limited to the passes before one. */
  overdubAt(at: Seconds, beforePass: number = Infinity): Overdub {
    const time = Math.max(this.#latest, at);
    const wanted = <Value>(...lists: InPass<Value>[][]): Value[] =>
      lists.flat().flatMap(([pass, value]) => (pass < beforePass ? [value] : []));
    return {
      notes: wanted(this.#notes, ...[...this.#strokes.values()].map((stroke) => this.#noteOf(stroke, time))),
      pedals: wanted(this.#pedals, this.#pedalUntil(time)),
      bends: wanted(this.#bends, this.#moveUntil(time)),
    };
  }

  #noteOf({ pitch, velocity, down }: Stroke, up: Seconds): InPass<Note>[] {
    const { passes } = this;
    if (down < -EARLY && up < EARLY) return [];
    let pass = passes.passAt(down);
    let played = passes.tickAt(down, pass);
    let tick = this.#quantised(played, pass);
    const turn = passes.startOf(pass + 1);
    const isEarly = turn - down <= HAIR || (turn - down <= EARLY && up - turn > turn - down);
    if (turn < Infinity && (tick >= passes.lastTick || (isEarly && this.#grid === 1))) {
      played = passes.firstTickOf(++pass);
      tick = played;
    }
    // One that came early, and was soon over, keeps its length.
    const end = Math.max(up, passes.startOf(pass) + Math.min(EARLY, up - down));
    const heldFor = end >= passes.startOf(pass + 1) ? Infinity : passes.tickAt(end, pass) - played;
    const length = Math.min(Math.max(SHORTEST, heldFor), passes.lastTick - tick);
    return length > 0 ? [[pass, { tick, length, pitch, velocity }]] : [];
  }

  #quantised(tick: Ticks, pass: number): Ticks {
    if (this.#grid === 1) return tick;
    const bar = spanAt(this.#bars, tick);
    const before = tick - ((tick - bar.tick) % this.#grid);
    const nearest = cheapest([before, Math.min(before + this.#grid, endOf(bar))], (line) =>
      Math.abs(line - tick),
    );
    return Math.max(nearest, this.passes.firstTickOf(pass));
  }

  /** The stretch of each pass that lies between two times. */
  #spansOf(from: Seconds, to: Seconds): InPass<Span>[] {
    const { passes } = this;
    const first = passes.passAt(from);
    return times(passes.passAt(to) - first + 1, (count): InPass<Span> => {
      const [tick, end] = [from, to].map((time) => passes.tickAt(time, first + count));
      return [first + count, { tick, length: end - tick }];
    }).filter(([, { length }]) => length > 0);
  }

  #pedalUntil(time: Seconds): InPass<Span>[] {
    return this.#pedalDown === undefined ? [] : this.#spansOf(this.#pedalDown, time);
  }

  #bend(value: number, time: Seconds): void {
    const last = this.#move.at(-1);
    if (!last && value === 0) return;
    if (!last || time - last.time > STILL) this.#move.push({ time, value: last?.value ?? 0 });
    this.#move.push({ time, value });
    if (value !== 0) return;
    this.#bends.push(...this.#moveUntil(time));
    this.#move = [];
  }

  #moveUntil(end: Seconds): InPass<Point[]>[] {
    const [{ passes }, move] = [this, this.#move];
    if (move.length === 0) return [];
    return this.#spansOf(move[0].time, end).map(([pass, span]) => {
      const [from, to] = [passes.startOf(pass), passes.startOf(pass + 1)];
      const valueBefore = (time: Seconds): number => move.findLast((each) => each.time < time)?.value ?? 0;
      const points = move
        .filter(({ time }) => time >= from && time < to)
        .map(({ time, value }) => ({ tick: passes.tickAt(time, pass), value }));
      const all = [
        { tick: span.tick, value: valueBefore(from) },
        ...points,
        { tick: endOf(span), value: valueBefore(to) },
      ];
      // Of several at one tick, the first and the last make the step.
      return [pass, all.filter(({ tick }, at) => tick !== all[at - 1]?.tick || tick !== all[at + 1]?.tick)];
    });
  }
}
