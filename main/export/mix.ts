import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { cheapest, sum, times } from '../../shared/arithmetic.ts';
import { channelOf, isNoteOff, isNoteOn } from '../../shared/sound/messages.ts';
import { channelPlayer, channelsIn, mixDown, type Dry, type Pcm } from '../../shared/sound/synthesize.ts';
import type { Timeline } from '../../shared/sound/timeline.ts';
import { CHANNEL_SCRIPT } from '../locations.ts';
import { addClip } from './add-clip.ts';
import type { ThreadTask } from './channel-thread.ts';
import { soundBank } from './sound-bank.ts';

/** Chunks that a thread may work ahead, which evens out passages where one part is busy. */
const AHEAD = 12;
/** This thread also runs the reverb and the meter: about as much work as this share of all the notes. */
const OWN_LOAD = 0.15;

/** Shares channels among threads by how long their notes sound. The first share is this thread's. */
function shares({ events }: Timeline, channels: number[], threads: number): number[][] {
  const loads = new Map(channels.map((channel) => [channel, 0]));
  for (const { time, message } of events) {
    const change = isNoteOn(message) ? 0.6 - time : isNoteOff(message) ? time : 0;
    if (loads.has(channelOf(message))) loads.set(channelOf(message), loads.get(channelOf(message))! + change);
  }
  const groups = times(Math.max(1, Math.min(threads, channels.length)), (index) => ({
    load: index ? 0 : OWN_LOAD * sum([...loads.values()]),
    channels: [] as number[],
  }));
  for (const [channel, load] of [...loads].sort((a, b) => b[1] - a[1])) {
    const lightest = cheapest(groups, (group) => group.load);
    lightest.load += load;
    lightest.channels.push(channel);
  }
  return groups.map((group) => group.channels);
}

/** A timeline's sound, recordings and all. It is the same for any number of threads. */
export async function* mixed(
  timeline: Timeline,
  { sampleRate, threads, recordings }: { sampleRate: number; threads: number; recordings?: string },
): AsyncGenerator<Pcm> {
  const order = channelsIn(timeline);
  const [own, ...others] = shares(timeline, order, threads);
  const workers = others.map((channels) => {
    const worker = new Worker(CHANNEL_SCRIPT, {
      workerData: { timeline, channels, sampleRate } satisfies ThreadTask,
    });
    for (let chunk = 0; chunk < AHEAD; chunk++) worker.postMessage(0);
    return { worker, channels, answers: on(worker, 'message') };
  });
  try {
    const players = await Promise.all(
      own.map((channel) => channelPlayer(timeline, channel, soundBank(), sampleRate)),
    );
    const nextChunks = async (): Promise<(Dry | undefined)[]> => {
      const byChannel = new Map(own.map((channel, index) => [channel, players[index]()]));
      for (const { worker, channels, answers } of workers) {
        const [chunks] = (await answers.next()).value as [(Dry | undefined)[]];
        worker.postMessage(0);
        for (const [index, channel] of channels.entries()) byChannel.set(channel, chunks[index]);
      }
      return order.map((channel) => byChannel.get(channel));
    };
    yield* mixDown(timeline, sampleRate, nextChunks, (chunk, start) =>
      timeline.clips.forEach((clip) => addClip(chunk, start, sampleRate, clip, recordings!)),
    );
  } finally {
    for (const { worker } of workers) void worker.terminate();
  }
}
