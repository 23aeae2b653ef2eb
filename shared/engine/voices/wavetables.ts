import type { Wave } from '../../instruments/instrument.ts';
import type { Hertz } from '../../units.ts';
import type { Dsp } from '../core/dsp.ts';
import type { Address } from '../core/heap.ts';

export interface Wavetable {
  address: Address;
  /** It holds 2^bits samples. */
  bits: number;
}

type Shape = Exclude<Wave, 'pulse'>;

const MOST_HARMONICS = 400;
const HIGHEST: Hertz = 20_000;
const STEPS = 32;

const triangle = (harmonic: number): number =>
  (8 / Math.PI ** 2) * (Math.sin((harmonic * Math.PI) / 2) / harmonic ** 2) * (harmonic % 2);

/** The size of each sine in a wave. */
const HARMONICS: Record<Shape, (harmonic: number) => number> = {
  sine: (harmonic) => Number(harmonic === 1),
  saw: (harmonic) => 2 / Math.PI / harmonic,
  triangle,
  // Each jump of a staircase adds a saw of its own.
  steps: (harmonic) => {
    let sum = 0;
    for (let jump = -7; jump <= 7; jump++) sum += Math.cos((2 * Math.PI * harmonic * jump) / STEPS);
    return ((4 / 15 / Math.PI) * sum * (harmonic % 2)) / harmonic;
  },
};

/** Waves with no harmonic too high to be played, so that none aliases. Each is made when it is first needed. */
export class Wavetables {
  readonly #dsp: Dsp;
  readonly #made: Record<Shape, Wavetable[]> = { sine: [], saw: [], triangle: [], steps: [] };

  constructor(dsp: Dsp) {
    this.#dsp = dsp;
  }

  /** The table for a pitch, with room for it to rise by a semitone. Their tops are a third of an octave apart. */
  of(shape: Shape, hertz: Hertz): Wavetable {
    const room = Math.min(MOST_HARMONICS, Math.min(HIGHEST, 0.47 * this.#dsp.sampleRate) / hertz);
    const harmonics = Math.floor(2 ** (Math.floor(3 * Math.log2(room)) / 3));
    const count = shape === 'sine' ? Math.min(1, harmonics) : harmonics;
    return (this.#made[shape][count] ??= this.#make(shape, count));
  }

  makeAll(): void {
    for (const shape of Object.keys(HARMONICS) as Shape[])
      for (let hertz = HIGHEST / MOST_HARMONICS / 2; hertz < HIGHEST; hertz *= 1.2) this.of(shape, hertz);
  }

  #make(shape: Shape, count: number): Wavetable {
    // The samples are read along straight lines, which needs many to each harmonic.
    const bits = count > 16 ? 12 : 10;
    const address = this.#dsp.heap.take(4 * 2 ** bits + 16);
    for (let harmonic = 1; harmonic <= count; harmonic++) {
      const size = HARMONICS[shape](harmonic);
      if (size !== 0) this.#dsp.kernel.addHarmonic(address, bits, harmonic, size);
    }
    return { address, bits };
  }
}
