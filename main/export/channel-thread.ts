import { parentPort, workerData } from 'node:worker_threads';
import { channelPlayer, dryIn } from '../../shared/sound/synthesize.ts';
import type { Timeline } from '../../shared/sound/timeline.ts';
import { soundBank } from './sound-bank.ts';

export interface ThreadTask {
  timeline: Timeline;
  channels: number[];
  sampleRate: number;
  /** For each channel, room for several chunks. */
  memories: SharedArrayBuffer[];
}

// Each message names a slot, in which the next chunk of each channel is put. The answer says which are heard.
const { timeline, channels, sampleRate, memories } = workerData as ThreadTask;
const players = await Promise.all(
  channels.map((channel) => channelPlayer(timeline, channel, soundBank(), sampleRate)),
);
parentPort!.on('message', (slot: number) =>
  parentPort!.postMessage(players.map((next, index) => Boolean(next(dryIn(memories[index], slot))))),
);
