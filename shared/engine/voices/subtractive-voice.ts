import { lerp } from '../../arithmetic.ts';
import type { Subtractive } from '../../instruments/instrument.ts';
import type { PatchValues } from '../../instruments/patch.ts';
import { gainOf } from '../../instruments/zone.ts';
import type { Hertz, Normalized, Pitch, Seconds } from '../../units.ts';
import { BLOCK, BUFFER, type Dsp } from '../core/dsp.ts';
import type { Address } from '../core/heap.ts';
import { hertzOf, INAUDIBLE, levelAt, scatter, TURN } from './synthesis.ts';
import { STAGE_CHANNEL, Voice, type Entry, type Stage } from './voice.ts';
import type { Wavetable, Wavetables } from './wavetables.ts';

const DRIFT: Hertz = 0.09;
/** The cutoff at which the filter is left out. */
const OPEN: Hertz = 20_000;

export class SubtractiveVoice extends Voice {
  /** More than one where it plays a chord by turns. */
  readonly pitches: Pitch[];
  readonly #design: Subtractive;
  readonly #patch: PatchValues;
  readonly #tables: Wavetables;
  readonly #isStereo: boolean;
  readonly #isFiltered: boolean;
  readonly #phases: Int32Array;
  readonly #ratios: number[];
  readonly #loudness: number;
  readonly #passed: number;
  /** From 0 to 1, and different for each note. */
  readonly #lot: number;
  #gain = 0;
  #duty = 0.5;
  #tangent = 0;
  /** The pitch for which the tables were chosen, and each oscillator's table. */
  #tabledAt = -Infinity;
  #waves: Wavetable[] = [];

  constructor(dsp: Dsp, entry: Entry, design: Subtractive, patch: PatchValues, tables: Wavetables) {
    super(dsp, entry);
    const { time, pitch, velocity } = entry.note;
    const { oscillators, noise, level } = design;
    this.pitches = [pitch];
    this.#design = design;
    this.#patch = patch;
    this.#tables = tables;
    this.#isStereo = Boolean(noise) || oscillators.some(({ side }) => side);
    this.#isFiltered = patch.cutoff < OPEN || patch.sweep < 0 || Boolean(design.isBand);
    // Detuned waves that started together would make every note begin with the same swoop.
    this.#phases = Int32Array.from(oscillators, ({ detune }, at) =>
      detune ? TURN * scatter(time, pitch, at) : 0,
    );
    this.#ratios = oscillators.map(
      ({ octave = 0, detune = 0 }) => 2 ** (octave + (detune * patch.detune) / 1200),
    );
    this.#loudness = gainOf(velocity, level) * Math.SQRT1_2;
    // A narrow band is given the power of a wide one, and a resonant low-pass is turned down a little.
    this.#passed = design.isBand ? patch.resonance ** -0.5 : Math.min(1, patch.resonance ** -0.35);
    this.#lot = scatter(time, pitch, -1);
    this.#duty = this.#dutyAt(this.seconds);
    this.#tangent = this.#tangentAt(this.seconds);
  }

  protected sound({ bend }: Stage, out: Address, end: Seconds, fade: Normalized): void {
    const { kernel, scratch: left } = this.dsp;
    const { noise, isRising } = this.#design;
    const right = left + BUFFER;
    const pitch =
      this.pitches[Math.floor(this.seconds * this.#patch.arpeggio) % this.pitches.length] + bend / 100;
    kernel.clear(left, 1);
    this.#oscillate(pitch, this.#dutyAt(end));
    if (noise) {
      const first = (TURN * this.#lot + this.age) | 0;
      kernel.addNoise(first, noise, left);
      kernel.addNoise(first ^ (1 << 31), noise, right);
    }
    if (this.#isFiltered) this.#filter(this.#tangentAt(end));

    const level = levelAt(this.#patch, end, this.held);
    this.isOver = level < INAUDIBLE && end > Math.min(this.#patch.attack, this.held);
    const gain = this.isOver ? 0 : this.#loudness * fade * level * (isRising ? this.#riseAt(end) ** 1.5 : 1);
    const across = this.#isStereo ? (1 - this.#patch.width) / 2 : 0;
    kernel.add(left, out, this.#gain * (1 - across), gain * (1 - across));
    kernel.add(right, out, this.#gain * across, gain * across);
    kernel.add(left, out + STAGE_CHANNEL, this.#gain * across, gain * across);
    kernel.add(
      this.#isStereo ? right : left,
      out + STAGE_CHANNEL,
      this.#gain * (1 - across),
      gain * (1 - across),
    );
    this.#gain = gain;
  }

  /** Those in the middle come first, and are copied to the right before any is added to one side. */
  #oscillate(pitch: number, duty: number): void {
    const { kernel, scratch, sampleRate } = this.dsp;
    const { oscillators } = this.#design;
    const hertz = hertzOf(pitch);
    // A vibrato stays within one table's room, or its top harmonics would flicker.
    if (Math.abs(pitch - this.#tabledAt) > 1) {
      this.#tabledAt = pitch;
      this.#chooseWaves(hertz);
    }
    let isCopied = !this.#isStereo;
    for (let at = 0; at < oscillators.length; at++) {
      const { wave, gain, side } = oscillators[at];
      if (side && !isCopied) kernel.copy(scratch, scratch + BUFFER, 1);
      isCopied ||= Boolean(side);
      const out = side === 'right' ? scratch + BUFFER : scratch;
      const { address, bits } = this.#waves[at];
      const phase = this.#phases[at];
      const step = ((TURN * hertz * this.#ratios[at]) / sampleRate) | 0;
      kernel.addWave(address, bits, phase, step, gain, out);
      // A pulse is a saw less the same saw a little later, so it has no DC at any duty.
      if (wave === 'pulse')
        kernel.addWave(
          address,
          bits,
          phase + TURN * this.#duty,
          step + (TURN * (duty - this.#duty)) / BLOCK,
          -gain,
          out,
        );
      this.#phases[at] += Math.imul(BLOCK, step);
    }
    if (!isCopied) kernel.copy(scratch, scratch + BUFFER, 1);
    this.#duty = duty;
  }

  #chooseWaves(hertz: Hertz): void {
    this.#waves = this.#design.oscillators.map(({ wave }, at) =>
      this.#tables.of(wave === 'pulse' ? 'saw' : wave, hertz * this.#ratios[at]),
    );
  }

  #filter(tangent: number): void {
    const { kernel, scratch } = this.dsp;
    const { resonance } = this.#patch;
    const low = this.#design.isBand ? 0 : this.#passed;
    const band = this.#design.isBand ? this.#passed : 0;
    kernel.filter(this.states, scratch, this.#tangent, tangent, resonance, low, band);
    if (this.#isStereo)
      kernel.filter(this.states + 8, scratch + BUFFER, this.#tangent, tangent, resonance, low, band);
    this.#tangent = tangent;
  }

  #riseAt(time: Seconds): Normalized {
    return Math.min(1, Math.min(time, this.held) / this.note.length);
  }

  #dutyAt(time: Seconds): number {
    const { duty, laterDuty, sweepTime } = this.#patch;
    // A console changes it in one step. A slow change is a glide.
    return lerp(
      duty,
      laterDuty,
      Math.min(1, Math.max(0, sweepTime < 0.5 ? (time - sweepTime) / 0.02 : time / sweepTime)),
    );
  }

  #tangentAt(time: Seconds): number {
    const { cutoff, sweep, sweepTime, drift } = this.#patch;
    const { isBand, isRising } = this.#design;
    const { pitch, velocity } = this.note;
    const octaves =
      (isRising ? 0 : (pitch - 60) / (isBand ? 12 : 24)) +
      (isBand ? 0 : (velocity - 90) / 64) +
      sweep * (isRising ? this.#riseAt(time) : Math.exp(-time / sweepTime)) +
      (drift && drift * Math.sin(2 * Math.PI * (this.#lot + DRIFT * (0.6 + this.#lot) * time)));
    return this.dsp.tangentOf(cutoff * Math.exp(Math.LN2 * octaves));
  }
}
