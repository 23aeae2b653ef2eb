import { amplitude, clamp, lerp } from '../arithmetic.ts';
import type { Seconds } from '../units.ts';
import { BUS, BUS_CHANNELS } from './bus.ts';
import { readCurve } from './core/curve.ts';
import { BLOCK, BUFFER, type Dsp } from './core/dsp.ts';
import type { Address } from './core/heap.ts';
import { Rack, SILENCE } from './rack.ts';
import type { Sequence } from './sequence.ts';

/** Echoes are heard in the room too. */
const ECHO_TO_REVERB = 0.25;
/** A delay that has been silent for longer than its line holds nothing. */
const ECHO_LINE: Seconds = 4.1;
/** The limiter waits for this many blocks, which outlast a wave of the lowest bass, before it lets go. */
const HOLD = 8;
const RELEASE: Seconds = 0.08;
/** The share of the way to the fader's new setting that is gone in a block. */
const EASE = 0.2;

export type Ending = Pick<Sequence, 'production' | 'gain' | 'echo' | 'duration' | 'tail'>;

/** From the parts' bus to the output: delay and reverb, the master chain, its fader, a limiter, and the fade of the tail. */
export class Master {
  /** The highest sample that has reached the limiter since this was last zeroed. */
  peak = 0;
  readonly bus: Address;
  /** Stereo. It is a block late, which is how far the limiter looks ahead. */
  readonly output: Address;
  readonly #dsp: Dsp;
  readonly #waiting: Address;
  readonly #delay: Rack;
  readonly #reverb: Rack;
  readonly #chain: Rack;
  #ending: Ending = { duration: 0, tail: 1 };
  #ceiling = Infinity;
  #echoLeft = 0;
  /** The fader as it is set, and as far as it has eased there. */
  #fader = 1;
  #faded: number | undefined;
  #limited = 1;
  #held = 0;
  #gain = 1;

  constructor(dsp: Dsp) {
    this.#dsp = dsp;
    this.bus = dsp.heap.take((BUS_CHANNELS + 4) * BUFFER);
    this.output = this.bus + BUS_CHANNELS * BUFFER;
    this.#waiting = this.output + 2 * BUFFER;
    [this.#delay, this.#reverb, this.#chain] = [new Rack(dsp), new Rack(dsp), new Rack(dsp)];
  }

  /** A stem has its sends, but neither the master chain nor the limiter. */
  load(ending: Ending, isStem = false): void {
    const { production } = ending;
    const { feedback, tone } = production?.delay ?? {};
    const master = isStem ? undefined : production;
    this.#ending = ending;
    this.#fader = ending.gain ?? 1;
    this.#ceiling = master ? amplitude(master.ceiling) : Infinity;
    this.#delay.change([{ kind: 'delay', seconds: 1, feedback, tone }]);
    this.#reverb.change([production?.reverb ?? { kind: 'plate' }]);
    this.#chain.change(master?.master ?? []);
  }

  /** Turns the bus into a block of output, and empties it. `time` is the piece's, at the block's end. */
  render(time: Seconds): void {
    const { kernel } = this.#dsp;
    this.#echo(time);
    this.#through(this.#reverb, this.bus + BUS.reverb);
    this.#addPair(this.#reverb.buffer, this.bus + BUS.mix, 1);
    this.#through(this.#chain, this.bus + BUS.mix);
    this.#fade();
    const gain = this.#limit() * this.#fadeAt(time);
    kernel.scale(this.#waiting, this.output, this.#gain, gain);
    kernel.scale(this.#waiting + BUFFER, this.output + BUFFER, this.#gain, gain);
    this.#gain = gain;
    kernel.copy(this.#chain.buffer, this.#waiting, 2);
    kernel.clear(this.bus, BUS_CHANNELS);
  }

  clear(): void {
    for (const rack of [this.#delay, this.#reverb, this.#chain]) rack.clear();
    this.#dsp.kernel.clear(this.bus, BUS_CHANNELS + 4);
    [this.#echoLeft, this.#limited, this.#held, this.#gain] = [0, 1, 0, 1];
    [this.#faded, this.peak] = [undefined, 0];
  }

  free(): void {
    for (const rack of [this.#delay, this.#reverb, this.#chain]) rack.free();
    this.#dsp.heap.free(this.bus);
  }

  #through(rack: Rack, input: Address): void {
    this.#dsp.kernel.copy(input, rack.buffer, 2);
    rack.prepare();
    rack.process();
  }

  #addPair(from: Address, to: Address, gain: number): void {
    this.#dsp.kernel.add(from, to, gain, gain);
    this.#dsp.kernel.add(from + BUFFER, to + BUFFER, gain, gain);
  }

  #echo(time: Seconds): void {
    const { kernel, sampleRate } = this.#dsp;
    const rack = this.#delay;
    if (this.#echoLeft-- <= 0 && kernel.peak(this.bus + BUS.delay, 2) < SILENCE) return rack.rest();
    const isFed = kernel.peak(this.bus + BUS.delay, 2) >= SILENCE;
    kernel.copy(this.bus + BUS.delay, rack.buffer, 2);
    rack.prepare();
    rack.modulate('delay', 'seconds', readCurve(this.#ending.echo, time, 1));
    rack.process();
    if (isFed || kernel.peak(rack.buffer, 2) >= SILENCE) this.#echoLeft = (ECHO_LINE * sampleRate) / BLOCK;
    this.#addPair(rack.buffer, this.bus + BUS.mix, 1);
    this.#addPair(rack.buffer, this.bus + BUS.reverb, ECHO_TO_REVERB);
  }

  #fade(): void {
    const first = this.#faded ?? this.#fader;
    const last = Math.abs(this.#fader - first) < 1e-6 ? this.#fader : lerp(first, this.#fader, EASE);
    this.#faded = last;
    if (first === 1 && last === 1) return;
    const { buffer } = this.#chain;
    this.#dsp.kernel.scale(buffer, buffer, first, last);
    this.#dsp.kernel.scale(buffer + BUFFER, buffer + BUFFER, first, last);
  }

  /** The gain with which the waiting block ends, which is low enough for it and for the next. */
  #limit(): number {
    const { kernel, sampleRate } = this.#dsp;
    const peak = Math.max(kernel.peak(this.#waiting, 2), kernel.peak(this.#chain.buffer, 2));
    this.peak = Math.max(this.peak, peak);
    const allowed = this.#ceiling / peak;
    if (allowed < this.#limited) this.#held = HOLD;
    else if (this.#held-- <= 0) this.#limited += ((1 - this.#limited) * BLOCK) / (RELEASE * sampleRate);
    return (this.#limited = Math.min(this.#limited, allowed));
  }

  #fadeAt(time: Seconds): number {
    const { duration, tail, production } = this.#ending;
    const left = duration + tail - time;
    return production ? clamp(left / (tail / 2)) ** 2 : clamp(left / 0.5);
  }
}
