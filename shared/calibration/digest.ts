import { times } from '../arithmetic.ts';
import { PRECISION, type Features } from '../deconstruct/deconstruct.ts';
import { WAVE_COUNT } from '../deconstruct/waves.ts';
import type { Normalized } from '../units.ts';
import { MEASURE_IDS, MEASURES } from './measures.ts';

/** All that is ranked in a picture: its measures in the order of `MEASURE_IDS`, then its waves. */
export type Digest = readonly Normalized[];

export const FIRST_WAVE: number = MEASURE_IDS.length;
const DIGEST_SLOTS: number = FIRST_WAVE + WAVE_COUNT;

export function digestOf(features: Features): Digest {
  return [...MEASURE_IDS.map((id) => MEASURES[id].of(features)), ...features.waves];
}

/** Two bytes a value, the high one first, so that SQLite can compare them as they are. */
export function packDigest(digest: Digest): Uint8Array {
  const bytes = new DataView(new ArrayBuffer(2 * digest.length));
  for (const [slot, value] of digest.entries()) bytes.setUint16(2 * slot, Math.round(value * PRECISION));
  return new Uint8Array(bytes.buffer);
}

/** How many photos have each value, from 0 to `PRECISION`. */
export type Tally = Uint32Array;

/** The packed digests of many photos, end to end. A large library fits in a few megabytes, with no object for each photo. */
export class DigestTable {
  readonly size: number;
  readonly #bytes: Uint8Array;

  readonly #slots: number;

  /** `slots` is less than all when only the start of each digest is given. */
  constructor(bytes: Uint8Array, slots: number = DIGEST_SLOTS) {
    this.#bytes = bytes;
    this.#slots = slots;
    this.size = bytes.length / (2 * slots);
  }

  static of(photos: readonly Features[]): DigestTable {
    return new DigestTable(packDigest(photos.flatMap(digestOf)));
  }

  digests(): Digest[] {
    return times(this.size, (index) =>
      times(this.#slots, (slot) => this.#word(index * this.#slots + slot) / PRECISION),
    );
  }

  /** One for each slot. */
  tallies(): Tally[] {
    const slots = this.#slots;
    const tallies = times(slots, () => new Uint32Array(PRECISION + 1));
    for (let first = 0; first < this.size * slots; first += slots) {
      for (let slot = 0; slot < slots; slot++) tallies[slot][this.#word(first + slot)]++;
    }
    return tallies;
  }

  #word(index: number): number {
    return (this.#bytes[2 * index] << 8) | this.#bytes[2 * index + 1];
  }
}
