import type { Effect } from '../effects/effect.ts';
import { EFFECTS, type EffectKind, type EffectSettings } from '../effects/effects.ts';
import { valuesOf } from '../parameter.ts';
import { BLOCK, type Dsp, type EffectCode } from './core/dsp.ts';
import type { Address } from './core/heap.ts';

/** One use of an effect, with its settings and its state. */
export class Unit {
  readonly kind: EffectKind;
  readonly #dsp: Dsp;
  readonly #effect: Effect;
  readonly #code: EffectCode;
  readonly #values: Record<string, number>;
  readonly #state: Address;
  readonly #space: Address | undefined;
  #factor = 1;

  constructor(dsp: Dsp, { kind, ...given }: EffectSettings) {
    this.kind = kind;
    this.#dsp = dsp;
    this.#effect = EFFECTS[kind];
    this.#code = dsp.effects[kind];
    this.#values = valuesOf(this.#effect.parameters, given);
    this.#state = dsp.heap.take(this.#code.size);
    this.#space = this.#effect.space && dsp.heap.take(dsp.kernel.reverbBytes());
    this.#code.init(this.#state, dsp.sampleRate);
    for (const name of Object.keys(this.#code.offsets)) this.#set(name, this.#values[name]);
  }

  /** Multiplies the one parameter that moves while the effect runs. */
  modulate(name: string, factor: number): void {
    if (factor === this.#factor) return;
    const { least, most } = this.#effect.parameters[name];
    this.#factor = factor;
    this.#set(name, Math.min(most, Math.max(least, this.#values[name] * factor)));
  }

  /** In place. Faust is given the `pointers` to the buffer's two channels. */
  run(buffer: Address, pointers: Address): void {
    this.#code.compute(this.#state, BLOCK, pointers, pointers);
    if (!this.#space) return;
    const { size, walls } = this.#effect.space!;
    const { decay, preDelay, damping } = this.#values;
    this.#dsp.kernel.reverb(
      this.#space,
      buffer,
      this.#dsp.sampleRate,
      size,
      walls,
      decay,
      preDelay / 1000,
      damping,
    );
  }

  free(): void {
    this.#dsp.heap.free(this.#state);
    if (this.#space) this.#dsp.heap.free(this.#space);
  }

  #set(name: string, value: number): void {
    this.#dsp.heap.floats[(this.#state + this.#code.offsets[name]) / 4] = value;
  }
}
