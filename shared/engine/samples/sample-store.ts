import { clamp } from '../../arithmetic.ts';
import type { PatchValues } from '../../instruments/patch.ts';
import type { Zone } from '../../instruments/zone.ts';
import { INSTRUMENTS, type InstrumentId } from '../../music/instruments.ts';
import type { Frames, Hertz, Seconds } from '../../units.ts';
import type { Address, Heap } from '../core/heap.ts';
import type { LaneNote } from '../core/lane.ts';

/** Decoded sound, in 16 bits, which halves its memory. */
export interface Sample {
  channels: Int16Array<ArrayBuffer>[];
  /** For each channel, from whole numbers to sound. */
  gains: number[];
  rate: Hertz;
}

export interface StoredSample extends Omit<Sample, 'channels'> {
  channels: Address[];
  /** 0 once it has been dropped. */
  length: Frames;
}

/** What a loader hands the engine. Samples are known by number. */
export interface Supply {
  zones?: [instrument: InstrumentId, stroke: number, zones: Zone<number>[]][];
  dropped?: number[];
  /** Only so much of each is kept. */
  trimmed?: [id: number, Seconds][];
  sample?: [id: number, Sample];
}

/**
 * Keys that are played by hand choose their zones by the nearest of these, and their loudness by their own velocity.
 * All 127 would be 11,000 strokes for each instrument. The first few are loaded first, and are far apart.
 */
export const KEY_VELOCITIES: readonly number[] = [
  79, 55, 103, 31, 119, 87, 71, 95, 63, 111, 47, 127, 39, 23, 15, 7,
];

export function isSampled(instrument: InstrumentId): boolean {
  return (INSTRUMENTS[instrument].voice?.kind ?? 'sampled') === 'sampled';
}

/** The key and the velocity that choose a note's zones, as one number. */
export function strokeOf({ pitch, velocity }: LaneNote, { hardness }: PatchValues): number {
  return 128 * pitch + clamp(Math.round(velocity + hardness), 1, 127);
}

/** The samples in the engine's memory, and the zones that play them. */
export class SampleStore {
  readonly #heap: Heap;
  readonly #zones = new Map<InstrumentId, Map<number, Zone<number>[]>>();
  readonly #samples = new Map<number, StoredSample>();

  constructor(heap: Heap) {
    this.#heap = heap;
  }

  accept({ zones = [], dropped = [], trimmed = [], sample }: Supply): void {
    for (const [instrument, stroke, each] of zones)
      this.#zones.set(instrument, (this.#zones.get(instrument) ?? new Map()).set(stroke, each));
    for (const id of dropped) {
      this.#empty(id);
      this.#samples.delete(id);
    }
    for (const [id, seconds] of trimmed) this.#trim(id, seconds);
    if (!sample) return;
    const [id, { channels, ...rest }] = sample;
    this.#empty(id);
    const addresses = channels.map((data) => {
      const address = this.#heap.take(data.byteLength);
      new Int16Array(this.#heap.floats.buffer, address, data.length).set(data);
      return address;
    });
    // In place, since a voice may be playing a shorter stretch of it.
    this.#samples.set(
      id,
      Object.assign(this.#samples.get(id) ?? {}, rest, { channels: addresses, length: channels[0].length }),
    );
  }

  zonesOf(instrument: InstrumentId, stroke: number): readonly Zone<number>[] {
    return this.#zones.get(instrument)?.get(stroke) ?? [];
  }

  sample(id: number): StoredSample | undefined {
    return this.#samples.get(id);
  }

  /** The stroke of that key, among `KEY_VELOCITIES`, that is nearest to it and has its samples. */
  readyStroke(instrument: InstrumentId, stroke: number): number {
    const strokes = KEY_VELOCITIES.map((velocity) => (stroke & ~127) + velocity).sort(
      (a, b) => Math.abs(a - stroke) - Math.abs(b - stroke),
    );
    const isReady = (each: number): boolean | undefined =>
      this.#zones
        .get(instrument)
        ?.get(each)
        ?.every(({ sample }) => this.#samples.has(sample));
    return strokes.find(isReady) ?? strokes[0];
  }

  #trim(id: number, seconds: Seconds): void {
    const stored = this.#samples.get(id)!;
    stored.length = Math.min(stored.length, Math.ceil(seconds * stored.rate));
    for (const address of stored.channels) this.#heap.shrink(address, 2 * stored.length);
  }

  #empty(id: number): void {
    const stored = this.#samples.get(id);
    if (!stored) return;
    for (const address of stored.channels) this.#heap.free(address);
    [stored.channels, stored.length] = [[], 0];
  }
}
