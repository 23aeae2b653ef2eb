import type { Pcm } from '../sound/synthesize.ts';
import type { Frames } from '../units.ts';
import { Band } from './band.ts';
import { BUS_CHANNELS } from './bus.ts';
import { BLOCK, BUFFER } from './core/dsp.ts';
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
  readonly #bus: number;
  #position: Frames = 0;

  constructor(resources: Resources, lanes: readonly Lane[], isProduced: boolean) {
    this.#resources = resources;
    this.#band = new Band(resources);
    this.#band.load(lanes, isProduced, 0);
    this.#bus = resources.dsp.heap.take(BUS_CHANNELS * BUFFER);
  }

  addTo(chunk: Float32Array): void {
    const { dsp } = this.#resources;
    for (let at = 0; at < CHUNK_FLOATS; at += BUS_FLOATS) {
      dsp.heap.floats.set(chunk.subarray(at, at + BUS_FLOATS), this.#bus / 4);
      this.#band.advance(this.#position, this.#position + BLOCK, 0);
      this.#band.render((this.#position += BLOCK) / dsp.sampleRate, this.#bus);
      chunk.set(dsp.samplesAt(this.#bus, BUS_FLOATS), at);
    }
  }

  free(): void {
    this.#band.clear();
    this.#resources.dsp.heap.free(this.#bus);
  }
}

/** Turns chunk after chunk into the finished sound. */
export class MasterRenderer {
  readonly #resources: Resources;
  readonly #master: Master;
  readonly #frames: Frames;
  #position: Frames = 0;

  constructor(resources: Resources, ending: Ending, isStem: boolean) {
    this.#resources = resources;
    this.#master = new Master(resources.dsp);
    this.#master.load(ending, isStem);
    this.#frames = framesIn(ending, resources.dsp.sampleRate);
  }

  finish(chunk: Float32Array): Pcm {
    const [{ dsp }, master] = [this.#resources, this.#master];
    const [left, right] = [new Float32Array(BLOCKS * BLOCK), new Float32Array(BLOCKS * BLOCK)];
    const start = this.#position - BLOCK;
    for (let block = 0; block < BLOCKS; block++) {
      dsp.heap.floats.set(chunk.subarray(block * BUS_FLOATS, (block + 1) * BUS_FLOATS), master.bus / 4);
      master.render((this.#position += BLOCK) / dsp.sampleRate);
      left.set(dsp.samplesAt(master.output), block * BLOCK);
      right.set(dsp.samplesAt(master.output + BUFFER), block * BLOCK);
    }
    const [from, to] = [Math.max(0, -start), this.#frames - start];
    return { left: left.subarray(from, to), right: right.subarray(from, to) };
  }

  free(): void {
    this.#master.free();
  }
}
