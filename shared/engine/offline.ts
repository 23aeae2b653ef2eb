import type { Pcm } from '../sound/synthesize.ts';
import type { Frames } from '../units.ts';
import { Band } from './band.ts';
import { BUS_CHANNELS } from './bus.ts';
import { BLOCK, BUFFER } from './core/dsp.ts';
import type { Address } from './core/heap.ts';
import type { Lane } from './core/lane.ts';
import { positionAt, stretchesOf, type Course } from './course.ts';
import { Master, type Ending } from './master.ts';
import type { Resources } from './voices/voices.ts';

/** An export is made this many blocks at a time. */
const BLOCKS = 128;
const BUS_FLOATS = BUS_CHANNELS * BLOCK;
/** A chunk holds the bus of each of its blocks, one after another. */
export const CHUNK_FLOATS: number = BLOCKS * BUS_FLOATS;

/** A stretch of the piece that is played round and round, for so many frames in all. */
export interface Laps {
  loop: { from: Frames; to: Frames };
  frames: Frames;
}

function courseOf(laps: Laps | undefined): Course {
  return { frame: 0, position: laps?.loop.from ?? 0, loop: laps?.loop };
}

export function framesIn({ duration, tail }: Ending, sampleRate: number): Frames {
  return Math.ceil((duration + tail) * sampleRate);
}

/** The master's output is a block late, so one more is made. */
export function chunksIn(ending: Ending, sampleRate: number, laps?: Laps): number {
  return Math.ceil(((laps?.frames ?? framesIn(ending, sampleRate)) + BLOCK) / (BLOCKS * BLOCK));
}

/**
 * Adds some lanes to chunk after chunk. Where threads share a piece, each adds to what the one before has made, so
 * the lanes are summed in one order, and the bytes are the same for any number of threads.
 */
export class LaneRenderer {
  readonly #resources: Resources;
  readonly #band: Band;
  readonly #chunk: Address;
  readonly #course: Course;
  #frame: Frames = 0;
  /** In the piece. */
  #position: Frames;

  constructor(resources: Resources, lanes: readonly Lane[], isProduced: boolean, laps?: Laps) {
    this.#course = courseOf(laps);
    this.#position = this.#course.position;
    this.#resources = resources;
    this.#band = new Band(resources);
    this.#band.load(lanes, isProduced, this.#position);
    this.#chunk = resources.dsp.heap.take(4 * CHUNK_FLOATS);
  }

  addTo(chunk: Float32Array): void {
    const { dsp } = this.#resources;
    dsp.heap.floats.set(chunk, this.#chunk / 4);
    for (let block = 0; block < BLOCKS; block++) {
      for (const { frame, from, to } of stretchesOf(this.#course, this.#frame, this.#frame + BLOCK)) {
        if (from !== this.#position) this.#band.seek(from, frame - this.#frame);
        this.#band.advance(from, (this.#position = to), frame - this.#frame);
      }
      this.#frame += BLOCK;
      this.#band.render(this.#position / dsp.sampleRate, this.#chunk + 4 * block * BUS_FLOATS);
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
  readonly #course: Course;
  #position: Frames = 0;

  constructor(resources: Resources, ending: Ending, isStem: boolean, laps?: Laps) {
    this.#resources = resources;
    this.#master = new Master(resources.dsp);
    // A loop never comes to the fade at the end.
    this.#master.load(laps ? { ...ending, duration: Infinity } : ending, isStem);
    this.#course = courseOf(laps);
    this.#chunk = resources.dsp.heap.take(4 * CHUNK_FLOATS + 2 * BLOCKS * BUFFER);
    this.#frames = laps?.frames ?? framesIn(ending, resources.dsp.sampleRate);
  }

  finish(chunk: Float32Array): Pcm {
    const [{ dsp }, master] = [this.#resources, this.#master];
    const [left, right] = [this.#chunk + 4 * CHUNK_FLOATS, this.#chunk + 4 * CHUNK_FLOATS + BLOCKS * BUFFER];
    const start = this.#position - BLOCK;
    dsp.heap.floats.set(chunk, this.#chunk / 4);
    for (let block = 0; block < BLOCKS; block++) {
      dsp.kernel.copy(this.#chunk + 4 * block * BUS_FLOATS, master.bus, BUS_CHANNELS);
      master.render(positionAt(this.#course, (this.#position += BLOCK)) / dsp.sampleRate);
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
