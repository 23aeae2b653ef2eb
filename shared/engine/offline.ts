import type { Pcm } from '../sound/synthesize.ts';
import type { Frames } from '../units.ts';
import { Band } from './band.ts';
import { BUS_CHANNELS } from './bus.ts';
import { BLOCK, BUFFER } from './core/dsp.ts';
import type { Address } from './core/heap.ts';
import type { Lane } from './core/lane.ts';
import { Master, type Ending } from './master.ts';
import type { Resources } from './voices/voices.ts';

/** An export is made this many blocks at a time. */
const BLOCKS = 128;
const BUS_FLOATS = BUS_CHANNELS * BLOCK;
/** A chunk holds the bus of each of its blocks, one after another. */
export const CHUNK_FLOATS: number = BLOCKS * BUS_FLOATS;

export function framesIn({ duration, tail }: Ending, sampleRate: number): Frames {
  return Math.ceil((duration + tail) * sampleRate);
}

/** The master's output is a block late, so one more is made. */
export function chunksIn(ending: Ending, sampleRate: number): number {
  return Math.ceil((framesIn(ending, sampleRate) + BLOCK) / (BLOCKS * BLOCK));
}

/**
 * Adds some lanes to chunk after chunk. Where threads share a piece, each adds to what the one before has made, so
 * the lanes are summed in one order, and the bytes are the same for any number of threads.
 */
export class LaneRenderer {
  readonly #resources: Resources;
  readonly #band: Band;
  readonly #chunk: Address;
  #position: Frames = 0;

  constructor(resources: Resources, lanes: readonly Lane[], isProduced: boolean) {
    this.#resources = resources;
    this.#band = new Band(resources);
    this.#band.load(lanes, isProduced, 0);
    this.#chunk = resources.dsp.heap.take(4 * CHUNK_FLOATS);
  }

  addTo(chunk: Float32Array): void {
    const { dsp } = this.#resources;
    dsp.heap.floats.set(chunk, this.#chunk / 4);
    for (let block = 0; block < BLOCKS; block++) {
      this.#band.advance(this.#position, this.#position + BLOCK, 0);
      this.#band.render((this.#position += BLOCK) / dsp.sampleRate, this.#chunk + 4 * block * BUS_FLOATS);
    }
    chunk.set(dsp.samplesAt(this.#chunk, CHUNK_FLOATS));
  }

  free(): void {
    this.#band.clear();
    this.#resources.dsp.heap.free(this.#chunk);
  }
}

/** Turns chunk after chunk into the finished sound. */
export class MasterRenderer {
  readonly #resources: Resources;
  readonly #master: Master;
  /** A chunk, and then its left and right output. */
  readonly #chunk: Address;
  readonly #frames: Frames;
  #position: Frames = 0;

  constructor(resources: Resources, ending: Ending, isStem: boolean) {
    this.#resources = resources;
    this.#master = new Master(resources.dsp);
    this.#master.load(ending, isStem);
    this.#chunk = resources.dsp.heap.take(4 * CHUNK_FLOATS + 2 * BLOCKS * BUFFER);
    this.#frames = framesIn(ending, resources.dsp.sampleRate);
  }

  finish(chunk: Float32Array): Pcm {
    const [{ dsp }, master] = [this.#resources, this.#master];
    const [left, right] = [this.#chunk + 4 * CHUNK_FLOATS, this.#chunk + 4 * CHUNK_FLOATS + BLOCKS * BUFFER];
    const start = this.#position - BLOCK;
    dsp.heap.floats.set(chunk, this.#chunk / 4);
    for (let block = 0; block < BLOCKS; block++) {
      dsp.kernel.copy(this.#chunk + 4 * block * BUS_FLOATS, master.bus, BUS_CHANNELS);
      master.render((this.#position += BLOCK) / dsp.sampleRate);
      dsp.kernel.copy(master.output, left + block * BUFFER, 1);
      dsp.kernel.copy(master.output + BUFFER, right + block * BUFFER, 1);
    }
    const taken = (side: Address): Float32Array<ArrayBuffer> =>
      dsp.samplesAt(side, BLOCKS * BLOCK).slice(Math.max(0, -start), this.#frames - start);
    return { left: taken(left), right: taken(right) };
  }

  free(): void {
    this.#master.free();
    this.#resources.dsp.heap.free(this.#chunk);
  }
}
