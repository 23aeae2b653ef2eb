import type { Pitch } from '../../units.ts';
import { BLOCK, BUFFER, type Dsp } from '../core/dsp.ts';
import type { Address } from '../core/heap.ts';
import { hertzOf } from './synthesis.ts';

/** How much of the sound reaches each string, and the seconds in which one falls by 60 dB, free and damped. */
const COUPLING = 0.004;
const [FREE, DAMPED] = [3.5, 0.15];

/** The strings of a piano that ring in sympathy while its pedal is down. */
export class FreeStrings {
  readonly #dsp: Dsp;
  readonly #strings: { line: Address; length: number; period: number; side: number }[];
  #pedal = 0;

  constructor(dsp: Dsp, pitches: readonly Pitch[]) {
    this.#dsp = dsp;
    this.#strings = pitches.map((pitch, index) => {
      const period = dsp.sampleRate / hertzOf(pitch);
      const length = Math.ceil(period) + BLOCK + 4;
      return { line: dsp.heap.take(4 * length), length, period, side: (index % 2) * BUFFER };
    });
  }

  /** Adds their sound to a stereo buffer, which is also what drives them. */
  add(buffer: Address, pedal: number): void {
    const { kernel, scratch, sampleRate } = this.#dsp;
    const before = this.#pedal;
    this.#pedal += 0.1 * (pedal - before);
    kernel.scale(buffer, scratch, COUPLING * before, COUPLING * this.#pedal);
    kernel.add(buffer + BUFFER, scratch, COUPLING * before, COUPLING * this.#pedal);
    const loss = Math.log(1000) * (this.#pedal / FREE + (1 - this.#pedal) / DAMPED);
    for (const { line, length, period, side } of this.#strings)
      kernel.ring(line, length, period, Math.exp((-loss * period) / sampleRate), scratch, buffer + side);
  }

  free(): void {
    for (const { line } of this.#strings) this.#dsp.heap.free(line);
  }
}
