import { mean, sum, times } from '../arithmetic.ts';
import type { Pcm } from './synthesize.ts';

/** Loudness units against full scale, by ITU-R BS.1770. */
export type Lufs = number;

type Biquad = readonly [b0: number, b1: number, b2: number, a1: number, a2: number];

/** The standard's gallery and high-pass, worked out for any sample rate. */
function kWeighting(sampleRate: number): Biquad[] {
  const stage = (
    hertz: number,
    q: number,
    top: (k: number, scale: number) => [number, number, number],
  ): Biquad => {
    const k = Math.tan((Math.PI * hertz) / sampleRate);
    const scale = 1 + k / q + k * k;
    return [...top(k, scale), (2 * (k * k - 1)) / scale, (1 - k / q + k * k) / scale];
  };
  const [high, band, q] = [1.584864701, 1.25872093, 0.707175237];
  return [
    stage(1681.974451, q, (k, scale) => [
      (high + (band * k) / q + k * k) / scale,
      (2 * (k * k - high)) / scale,
      (high - (band * k) / q + k * k) / scale,
    ]),
    stage(38.135470876, 0.500327037, () => [1, -2, 1]),
  ];
}

export function lufsOf(power: number): Lufs {
  return 10 * Math.log10(power) - 0.691;
}

/** Takes stereo sound a stretch at a time. */
export class LoudnessMeter {
  readonly #stages: Biquad[];
  readonly #memory = [new Float64Array(4), new Float64Array(4)];
  readonly #hop: number;
  /** The weighted power of each tenth of a second. */
  readonly #powers: number[] = [];
  #frames = 0;

  constructor(sampleRate: number) {
    this.#stages = kWeighting(sampleRate);
    this.#hop = Math.round(sampleRate / 10);
  }

  add({ left, right }: Pcm): void {
    const [[b0, b1, b2, a1, a2], [, , , c1, c2]] = this.#stages;
    for (const [channel, samples] of [left, right].entries()) {
      let [s1, s2, t1, t2] = this.#memory[channel];
      for (let at = 0; at < samples.length;) {
        const block = Math.floor((this.#frames + at) / this.#hop);
        let squares = 0;
        for (const end = Math.min(samples.length, (block + 1) * this.#hop - this.#frames); at < end; at++) {
          const shelved = b0 * samples[at] + s1;
          s1 = b1 * samples[at] - a1 * shelved + s2;
          s2 = b2 * samples[at] - a2 * shelved;
          const weighted = shelved + t1;
          t1 = -2 * shelved - c1 * weighted + t2;
          t2 = shelved - c2 * weighted;
          squares += weighted * weighted;
        }
        this.#powers[block] = (this.#powers[block] ?? 0) + squares / this.#hop;
      }
      this.#memory[channel].set([s1, s2, t1, t2]);
    }
    this.#frames += left.length;
  }

  /** Weighted power times seconds, with no gate. */
  get energy(): number {
    return sum(this.#powers) / 10;
  }

  /** The integrated loudness, which leaves out silence and very quiet stretches. Minus infinity for silence. */
  get loudness(): Lufs {
    const blocks = times(this.#powers.length - 3, (first) => mean(this.#powers.slice(first, first + 4)));
    const above = (gate: Lufs): Lufs => lufsOf(mean(blocks.filter((power) => lufsOf(power) > gate)));
    return above(Math.max(-70, above(-70) - 10));
  }
}
