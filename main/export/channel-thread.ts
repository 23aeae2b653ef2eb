import { parentPort, workerData } from 'node:worker_threads';
import { unpackTimeline, type PackedTimeline } from '../../shared/sound/packed-timeline.ts';
import { channelPlayer, dryIn } from '../../shared/sound/synthesize.ts';
import { soundBank } from './sound-bank.ts';

export interface ThreadTask {
  timeline: PackedTimeline;
  channels: number[];
  sampleRate: number;
  /** For each channel, room for several chunks. */
  memories: SharedArrayBuffer[];
}

// Each message names a slot, in which the next chunk of each channel is put. The answer says which are heard.
const { timeline: packed, channels, sampleRate, memories } = workerData as ThreadTask;
const timeline = unpackTimeline(packed);
const players = await Promise.all(
  channels.map((channel) => channelPlayer(timeline, channel, soundBank(), sampleRate)),
);
parentPort!.on('message', (slot: number) =>
  parentPort!.postMessage(players.map((next, index) => Boolean(next(dryIn(memories[index], slot))))),
);
