import type { Frames, Seconds } from '../units.ts';
import type { Address } from './core/heap.ts';
import type { Lane } from './core/lane.ts';
import { Strip } from './strip.ts';
import type { Resources } from './voices/voices.ts';

/** The strips of some lanes, which play together and are mixed in order. */
export class Band {
  readonly #resources: Resources;
  #strips: Strip[] = [];
  /** Those whose parts have gone, until they are silent. */
  #leaving: Strip[] = [];

  constructor(resources: Resources) {
    this.#resources = resources;
  }

  get isAsleep(): boolean {
    return this.#leaving.length === 0 && this.#strips.every(({ isAsleep }) => isAsleep);
  }

  /** Goes on from `position` with these lanes. One that is new joins in with the notes that it holds there. */
  load(lanes: readonly Lane[], isProduced: boolean, position: Frames): void {
    const before = this.#strips;
    this.#strips = lanes.map((lane) => {
      const kept = before.find((strip) => strip.suits(lane, isProduced));
      const strip = kept ?? new Strip(this.#resources, lane, isProduced);
      if (kept) kept.change(lane, position);
      else strip.seek(position, 0);
      return strip;
    });
    for (const strip of before.filter((each) => !this.#strips.includes(each))) {
      strip.cut();
      this.#leaving.push(strip);
    }
  }

  seek(position: Frames, offset: Frames): void {
    for (const strip of this.#strips) strip.seek(position, offset);
  }

  advance(from: Frames, to: Frames, offset: Frames): void {
    for (const strip of this.#strips) strip.advance(from, to, offset);
  }

  render(time: Seconds, bus: Address): void {
    for (const strip of this.#strips) strip.render(time, bus);
    if (this.#leaving.length === 0) return;
    for (const strip of this.#leaving) strip.render(time, bus);
    for (const strip of this.#leaving) if (strip.isAsleep) strip.free();
    this.#leaving = this.#leaving.filter(({ isAsleep }) => !isAsleep);
  }

  /** Each part's highest sample since the last call, by its id. */
  takePeaks(): [id: string, peak: number][] {
    return this.#strips.map((strip) => {
      const { peak } = strip;
      strip.peak = 0;
      return [strip.lane.id, peak];
    });
  }

  /** Ends all sound at once, and gives back its memory. */
  clear(): void {
    for (const strip of [...this.#strips.splice(0), ...this.#leaving.splice(0)]) strip.free();
  }
}
