import { parentPort, workerData } from 'node:worker_threads';
import type { Lane } from '../../shared/engine/core/lane.ts';
import { CHUNK_FLOATS, LaneRenderer, type Laps } from '../../shared/engine/offline.ts';
import { engineFor } from './thread-engine.ts';

export interface LaneTask {
  lanes: Lane[];
  isProduced: boolean;
  sampleRate: number;
  laps?: Laps;
  /** Room for several chunks. */
  memory: SharedArrayBuffer;
}

// Each message names a chunk of the memory. This thread adds its lanes to it, and names it back.
const { lanes, isProduced, sampleRate, laps, memory } = workerData as LaneTask;
const renderer = new LaneRenderer(await engineFor(lanes, sampleRate), lanes, isProduced, laps);
parentPort!.on('message', (slot: number) => {
  renderer.addTo(new Float32Array(memory, 4 * slot * CHUNK_FLOATS, CHUNK_FLOATS));
  parentPort!.postMessage(slot);
});
