import type { Modulated } from '../../instruments/instrument.ts';
import type { PatchValues } from '../../instruments/patch.ts';
import { gainOf } from '../../instruments/zone.ts';
import type { Normalized, Seconds } from '../../units.ts';
import { BLOCK, type Dsp } from '../core/dsp.ts';
import type { Address } from '../core/heap.ts';
import { hertzOf, INAUDIBLE, levelAt, TURN } from './synthesis.ts';
import { leftGain, STAGE_CHANNEL, Voice, type Entry, type Stage } from './voice.ts';

/** For each n, the highest index at which the nth sideband is 74 dB down. Its size is under (index / 2)^n / n!. */
const SAFE_INDEXES = [0];
for (let n = 1, factorial = 1; n <= 40; factorial *= ++n)
  SAFE_INDEXES.push(2 * (2e-4 * factorial) ** (1 / n));

interface Pair {
  phase: number;
  pushPhase: number;
  index: number;
  gain: number;
  left: number;
  right: number;
}

export class ModulatedVoice extends Voice {
  readonly #design: Modulated;
  readonly #patch: PatchValues;
  readonly #pairs: Pair[];
  readonly #loudness: number;
  readonly #depth: number;
  /** High notes die sooner. */
  readonly #lasts: number;

  constructor(dsp: Dsp, entry: Entry, design: Modulated, patch: PatchValues) {
    super(dsp, entry);
    const { pitch, velocity } = entry.note;
    this.#design = design;
    this.#patch = patch;
    // Both start at a zero crossing and keep their ratio exactly, so a sideband that falls on 0 Hz is silent.
    this.#pairs = design.pairs.map(({ pan = 0 }) => ({
      phase: 0,
      pushPhase: 0,
      index: NaN,
      gain: 0,
      left: leftGain(pan * patch.width),
      right: leftGain(-pan * patch.width),
    }));
    this.#loudness = gainOf(velocity, design.level);
    this.#depth = patch.depth * (0.25 + 0.75 * (velocity / 110) ** 1.5) * 2 ** ((60 - pitch) / 48);
    this.#lasts = 2 ** ((60 - pitch) / 30);
  }

  protected sound({ bend }: Stage, out: Address, end: Seconds, fade: Normalized): void {
    const { kernel, scratch, sampleRate } = this.dsp;
    const patch = this.#patch;
    let isHeard = false;
    for (let at = 0; at < this.#pairs.length; at++) {
      const { gain: share, ratios, index: first, mellowing, lasts = 1, detune = 0 } = this.#design.pairs[at];
      const pair = this.#pairs[at];
      const level = levelAt(patch, end, this.held, lasts * this.#lasts);
      const isSounding = level >= INAUDIBLE || end <= Math.min(patch.attack, this.held);
      if (!isSounding && pair.gain === 0) continue;
      isHeard ||= isSounding;
      // Even, so that a ratio with a half in it is exact.
      const step =
        2 *
        Math.round((TURN * hertzOf(this.note.pitch + (bend + detune * patch.detune) / 100)) / sampleRate / 2);
      const carrier = ratios[0] * step;
      const push = ratios[1] * step;
      const firstAlias = Math.max(0, Math.ceil((TURN / 2 - carrier) / push));
      const wanted =
        this.#depth * first * (mellowing[1] + (1 - mellowing[1]) * Math.exp(-end / mellowing[0]));
      const index = Math.min(wanted, SAFE_INDEXES[Math.min(firstAlias, SAFE_INDEXES.length - 1)]);
      const gain = isSounding && firstAlias > 0 ? this.#loudness * share * level * fade : 0;
      kernel.modulate(pair.phase, carrier, pair.pushPhase, push, pair.index || index, index, scratch);
      const { left, right } = pair;
      kernel.add(scratch, out, left * pair.gain, left * gain);
      kernel.add(scratch, out + STAGE_CHANNEL, right * pair.gain, right * gain);
      pair.phase = (pair.phase + BLOCK * carrier) | 0;
      pair.pushPhase = (pair.pushPhase + BLOCK * push) | 0;
      pair.index = index;
      pair.gain = gain;
    }
    this.isOver = !isHeard;
  }
}
