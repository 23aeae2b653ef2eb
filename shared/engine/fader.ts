import { clamp } from '../arithmetic.ts';
import type { Seconds } from '../units.ts';
import { BUS } from './bus.ts';
import { readCurve } from './core/curve.ts';
import { BUFFER, type Dsp } from './core/dsp.ts';
import type { Address } from './core/heap.ts';
import type { Lane } from './core/lane.ts';
import { leftGain } from './voices/voice.ts';

/** The share of the way to a new setting that is gone in a block. It takes a step without a click. */
const EASE = 0.3;

const asByte = (value: number): number => Math.round(127 * value) / 127;

/** A part's way onto the bus: volume, ducking and pan, and after those its two sends. */
export class Fader {
  readonly #dsp: Dsp;
  /** The gain to each channel of the bus before ducking, at the end of the last block. */
  readonly #gains = new Float64Array(6);
  #duck = 1;
  #pan = 0;
  #left = 1;
  #right = 1;
  #isResting = true;

  constructor(dsp: Dsp) {
    this.#dsp = dsp;
  }

  /** Says that nothing is sounding, so that it need not ease to its next setting. */
  rest(): void {
    this.#isResting = true;
  }

  /** `ownSends` are those of voices that have panned and sent themselves. Returns the gain of the volume. */
  send(
    { mix, curves }: Lane,
    time: Seconds,
    isProduced: boolean,
    sound: Address,
    ownSends: Address | undefined,
    bus: Address,
  ): number {
    const volume = mix.volume * readCurve(curves.volume, time, 1);
    const expression = readCurve(curves.expression, time, 1);
    const duck = readCurve(curves.duck, time, 1);
    const fader = ownSends ? asByte(volume) * asByte(expression) : volume * expression;
    const gain = fader * fader;
    const pan = ownSends ? 0 : mix.pan + readCurve(curves.pan, time, 0);
    if (pan !== this.#pan) this.#place(pan);
    const left = gain * this.#left;
    const right = gain * this.#right;
    const reverb = clamp(mix.reverb + readCurve(curves.reverb, time, 0));
    const delay = clamp((mix.delay ?? 0) + readCurve(curves.delay, time, 0));
    if (this.#isResting) this.#duck = duck;

    this.#add(0, sound, bus + BUS.mix, left, duck);
    this.#add(1, sound + BUFFER, bus + BUS.mix + BUFFER, right, duck);
    if (ownSends) {
      this.#add(2, ownSends, bus + BUS.reverb, gain, duck);
      this.#add(3, ownSends + BUFFER, bus + BUS.reverb + BUFFER, gain, duck);
    } else if (isProduced) {
      this.#add(2, sound, bus + BUS.reverb, left * reverb, duck);
      this.#add(3, sound + BUFFER, bus + BUS.reverb + BUFFER, right * reverb, duck);
      this.#add(4, sound, bus + BUS.delay, left * delay, duck);
      this.#add(5, sound + BUFFER, bus + BUS.delay + BUFFER, right * delay, duck);
    } else {
      // General MIDI's reverb has one input.
      this.#add(2, sound, bus + BUS.reverb, Math.SQRT1_2 * gain * reverb, duck);
      this.#add(3, sound + BUFFER, bus + BUS.reverb, Math.SQRT1_2 * gain * reverb, duck);
    }
    this.#duck = duck;
    this.#isResting = false;
    return gain * duck;
  }

  /** Equal in power, and no change in the middle. */
  #place(pan: number): void {
    this.#pan = pan;
    this.#left = Math.SQRT2 * leftGain(pan);
    this.#right = Math.SQRT2 * leftGain(-pan);
  }

  #add(channel: number, from: Address, to: Address, wanted: number, duck: number): void {
    const first = this.#isResting ? wanted : this.#gains[channel];
    const last = Math.abs(wanted - first) < 1e-7 ? wanted : first + EASE * (wanted - first);
    this.#dsp.kernel.add(from, to, first * this.#duck, last * duck);
    this.#gains[channel] = last;
  }
}
