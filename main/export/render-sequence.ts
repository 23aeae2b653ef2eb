import { EventEmitter, on } from 'node:events';
import { Worker } from 'node:worker_threads';
import {
  CHUNK_FLOATS,
  chunksIn,
  LaneRenderer,
  MasterRenderer,
  type Laps,
} from '../../shared/engine/offline.ts';
import type { Sequence } from '../../shared/engine/sequence.ts';
import { UserError } from '../../shared/errors.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import { LANE_SCRIPT } from '../locations.ts';
import { addClip } from './add-clip.ts';
import type { LaneTask } from './lane-thread.ts';
import { shareLanes } from './share-lanes.ts';
import { engineFor } from './thread-engine.ts';

export interface RenderOptions {
  sampleRate: number;
  threads: number;
  /** The folder that holds the recordings. */
  recordings?: string;
  isStem?: boolean;
  /** The clips are then timed from the start of the first lap. */
  laps?: Laps;
}

/** Chunks that the other threads may work ahead, which evens out passages where their parts are busy. */
const AHEAD = 64;
/** Each holds its own samples, and a fourth would find little to do. */
const MOST_THREADS = 3;

/** Starts a row of threads, each of which hands a chunk on to the next. `done` gives each chunk that is through. */
function startRow(tasks: LaneTask[]): { workers: Worker[]; done: AsyncIterator<unknown> } {
  const workers = tasks.map((workerData) => new Worker(LANE_SCRIPT, { workerData }));
  const row = new EventEmitter();
  const done = on(row, 'done');
  for (const [index, worker] of workers.entries()) {
    worker.on('message', (slot: number) =>
      index + 1 < workers.length ? workers[index + 1].postMessage(slot) : row.emit('done'),
    );
    worker.on('error', (error: Error) => {
      // An error loses its class on the way between threads.
      if (row.listenerCount('error') > 0)
        row.emit('error', error.name === 'UserError' ? new UserError(error.message) : error);
    });
  }
  return { workers, done };
}

/** A sequence's sound, recordings and all, a chunk at a time. It is the same for any number of threads. */
export async function* rendered(
  sequence: Sequence,
  { sampleRate, threads, recordings, isStem = false, laps }: RenderOptions,
): AsyncGenerator<Pcm> {
  const others = shareLanes(sequence, Math.min(MOST_THREADS, threads));
  const own = others.pop()!;
  const [isProduced, count, slots] = [
    Boolean(sequence.production),
    chunksIn(sequence, sampleRate, laps),
    others.length ? AHEAD : 1,
  ];
  const memory = new SharedArrayBuffer(4 * slots * CHUNK_FLOATS);
  const { workers, done } = startRow(
    others.map((lanes) => ({ lanes, isProduced, sampleRate, laps, memory })),
  );
  const parts: { free(): void }[] = [];
  try {
    for (let slot = 0; slot < Math.min(count, slots); slot++) workers[0]?.postMessage(slot);
    const resources = await engineFor(own, sampleRate);
    const [lanes, master] = [
      new LaneRenderer(resources, own, isProduced, laps),
      new MasterRenderer(resources, sequence, isStem, laps),
    ];
    parts.push(lanes, master);
    for (let [index, start] = [0, 0]; index < count; index++) {
      if (workers.length > 0) await done.next();
      const chunk = new Float32Array(memory, 4 * (index % slots) * CHUNK_FLOATS, CHUNK_FLOATS);
      lanes.addTo(chunk);
      const pcm = master.finish(chunk);
      chunk.fill(0);
      if (index + slots < count) workers[0]?.postMessage(index % slots);
      for (const clip of sequence.clips) addClip(pcm, start, sampleRate, clip, recordings!);
      start += pcm.left.length;
      yield pcm;
    }
  } finally {
    for (const part of parts) part.free();
    for (const worker of workers) void worker.terminate();
  }
}
