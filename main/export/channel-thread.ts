import { parentPort, workerData } from 'node:worker_threads';
import { channelPlayer } from '../../shared/sound/synthesize.ts';
import type { Timeline } from '../../shared/sound/timeline.ts';
import { soundBank } from './sound-bank.ts';

export interface ThreadTask {
  timeline: Timeline;
  channels: number[];
  sampleRate: number;
}

// Each message asks for the next chunk of this thread's channels.
const { timeline, channels, sampleRate } = workerData as ThreadTask;
const players = await Promise.all(
  channels.map((channel) => channelPlayer(timeline, channel, soundBank(), sampleRate)),
);
parentPort!.on('message', () => {
  const chunks = players.map((next) => next());
  parentPort!.postMessage(
    chunks,
    chunks.flatMap((dry) =>
      dry ? [dry.left, dry.right, dry.reverb, dry.chorus].map(({ buffer }) => buffer) : [],
    ),
  );
});
