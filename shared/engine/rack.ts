import type { EffectKind, EffectSettings } from '../effects/effects.ts';
import { BUFFER, type Dsp } from './core/dsp.ts';
import type { Address } from './core/heap.ts';
import { Unit } from './unit.ts';

/** Blocks over which new settings take the place of old. */
const CHANGE = 16;
/** Effects that still ring with earlier settings. Any more are faded out. */
const MOST_RINGING = 2;
/** Sound that stays under this level for so many blocks is over. */
export const SILENCE = 1e-6;
export const QUIET_BLOCKS = 32;
/** Effects can be set to add 400 dB. What leaves a rack is held to this, so that no sum overflows. */
const LOUDEST = 64;

interface Ringing {
  units: Unit[];
  quiet: number;
  gain: number;
}

/**
 * Effects in a row, on a stereo buffer of its own. To change them it builds a second row and moves the input
 * across, so no change of any kind clicks, and a reverb that is replaced still rings out.
 */
export class Rack {
  readonly buffer: Address;
  readonly #dsp: Dsp;
  /** A copy of the input, and a buffer for each row that rings. */
  readonly #input: Address;
  readonly #spare: Address;
  /** The two channels of `buffer`, then those of `#spare`, as Faust takes them. */
  readonly #pointers: Address;
  #units: Unit[] = [];
  #ringing: Ringing[] = [];
  #changed = CHANGE;
  #wanted: readonly EffectSettings[] = [];
  #isStale = false;
  #isUnused = true;

  constructor(dsp: Dsp) {
    this.#dsp = dsp;
    this.buffer = dsp.heap.take(6 * BUFFER + 16);
    [this.#input, this.#spare, this.#pointers] = [2, 4, 6].map((index) => this.buffer + index * BUFFER);
    new Int32Array(dsp.heap.floats.buffer, this.#pointers, 4).set(
      [this.buffer, this.#spare].flatMap((left) => [left, left + BUFFER]),
    );
  }

  change(settings: readonly EffectSettings[]): void {
    this.#isStale ||= JSON.stringify(settings) !== JSON.stringify(this.#wanted);
    this.#wanted = settings;
    if (this.#isUnused && this.#isStale) this.clear();
  }

  /** Forgets all sound, and takes the latest settings at once. */
  clear(): void {
    if (this.#isUnused && !this.#isStale) return;
    this.#freeUnits();
    [this.#units, this.#ringing, this.#changed] = [this.#build(), [], CHANGE];
    this.#isUnused = true;
  }

  /** Says that nothing has come out for a while, so that a change need not be faded. */
  rest(): void {
    if (this.#isStale) this.clear();
  }

  /** Multiplies a parameter of the first effect of a kind. */
  modulate(kind: EffectKind, name: string, factor: number): void {
    modulate(this.#units, kind, name, factor);
    for (const { units } of this.#ringing) modulate(units, kind, name, factor);
  }

  /** Call it before `modulate`, since it may build the effects that the block goes through. */
  prepare(): void {
    if (!this.#isStale || this.#changed < CHANGE || this.#ringing.length > MOST_RINGING) return;
    this.#ringing.unshift({ units: this.#units, quiet: 0, gain: 1 });
    [this.#units, this.#changed] = [this.#build(), 0];
  }

  process(): void {
    const { kernel } = this.#dsp;
    this.#isUnused = false;
    if (this.#ringing.length > 0) this.#crossFade();
    else if (this.#units.length > 0) this.#run(this.#units, this.buffer, this.#pointers);
    else return;
    const excess = kernel.peak(this.buffer, 2) / LOUDEST;
    if (excess > 1) this.#scale(this.buffer, this.buffer, 1 / excess, 1 / excess);
  }

  free(): void {
    this.#freeUnits();
    this.#dsp.heap.free(this.buffer);
  }

  #crossFade(): void {
    const { kernel } = this.#dsp;
    const first = this.#changed / CHANGE;
    this.#changed = Math.min(CHANGE, this.#changed + 1);
    const last = this.#changed / CHANGE;
    kernel.copy(this.buffer, this.#input, 2);
    this.#scale(this.#input, this.buffer, first, last);
    this.#run(this.#units, this.buffer, this.#pointers);
    this.#ringing = this.#ringing.filter((old, age) => {
      this.#scale(this.#input, this.#spare, age === 0 ? 1 - first : 0, age === 0 ? 1 - last : 0);
      this.#run(old.units, this.#spare, this.#pointers + 8);
      const gain = old.gain - (age < MOST_RINGING ? 0 : 1 / CHANGE);
      for (const side of [0, BUFFER]) kernel.add(this.#spare + side, this.buffer + side, old.gain, gain);
      old.gain = gain;
      old.quiet = kernel.peak(this.#spare, 2) < SILENCE ? old.quiet + 1 : 0;
      if (gain > 0 && old.quiet < QUIET_BLOCKS) return true;
      for (const unit of old.units) unit.free();
      return false;
    });
  }

  #run(units: Unit[], buffer: Address, pointers: Address): void {
    for (const unit of units) unit.run(buffer, pointers);
  }

  #scale(from: Address, to: Address, first: number, last: number): void {
    this.#dsp.kernel.scale(from, to, first, last);
    this.#dsp.kernel.scale(from + BUFFER, to + BUFFER, first, last);
  }

  #build(): Unit[] {
    this.#isStale = false;
    return this.#wanted.map((settings) => new Unit(this.#dsp, settings));
  }

  #freeUnits(): void {
    for (const unit of [...this.#units, ...this.#ringing.flatMap(({ units }) => units)]) unit.free();
  }
}

function modulate(units: Unit[], kind: EffectKind, name: string, factor: number): void {
  for (const unit of units) if (unit.kind === kind) return unit.modulate(name, factor);
}
