import { on } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { cheapest, times } from '../../shared/arithmetic.ts';
import { channelAcrossPorts, eventsFor } from '../../shared/sound/channel-feed.ts';
import { isNoteOff, isNoteOn } from '../../shared/sound/messages.ts';
import { packTimeline } from '../../shared/sound/packed-timeline.ts';
import {
  channelPlayer,
  channelsIn,
  DRY_BYTES,
  dryIn,
  mixDown,
  type Dry,
  type Pcm,
} from '../../shared/sound/synthesize.ts';
import type { Timeline } from '../../shared/sound/timeline.ts';
import { CHANNEL_SCRIPT } from '../locations.ts';
import { addClip } from './add-clip.ts';
import type { ThreadTask } from './channel-thread.ts';
import { checkSoundBank, soundBank } from './sound-bank.ts';

// The synthesizer's reverb calls some sixty small methods for each sample. V8's usual budget inlines too few, and
// every result is then boxed.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=12000');
setFlagsFromString('--max-inlined-bytecode-size-absolute=20000');

/** Chunks that a thread may work ahead, which evens out passages where one part is busy. */
const AHEAD = 12;
/** This thread also runs the effects and the meter: about as much work as so many notes that never end. */
const OWN_NOTES = 5;

/** Shares channels among threads by how long their notes sound. The first share is this thread's. */
function shares({ events, duration }: Timeline, channels: number[], threads: number): number[][] {
  const loads = new Map(channels.map((channel) => [channel, 0]));
  for (const event of events) {
    const [{ time, message }, channel] = [event, channelAcrossPorts(event)];
    const change = isNoteOn(message) ? 0.6 - time : isNoteOff(message) ? time : 0;
    if (loads.has(channel)) loads.set(channel, loads.get(channel)! + change);
  }
  const groups = times(Math.min(threads, channels.length + 1), (index) => ({
    load: index ? 0 : OWN_NOTES * duration,
    channels: [] as number[],
  }));
  for (const [channel, load] of [...loads].sort((a, b) => b[1] - a[1])) {
    const lightest = cheapest(groups, (group) => group.load);
    lightest.load += load;
    lightest.channels.push(channel);
  }
  return groups.map((group) => group.channels).filter((own, index) => index === 0 || own.length > 0);
}

/** A timeline's sound from the General MIDI synthesizer. It is the same for any number of threads. */
export async function* mixed(
  timeline: Timeline,
  { sampleRate, threads, recordings }: { sampleRate: number; threads: number; recordings?: string },
): AsyncGenerator<Pcm> {
  await checkSoundBank();
  const order = channelsIn(timeline);
  const [own, ...others] = shares(timeline, order, threads);
  const workers = others.map((channels) => {
    const memories = channels.map(() => new SharedArrayBuffer(AHEAD * DRY_BYTES));
    const share = packTimeline({ ...timeline, events: eventsFor(timeline.events, channels) });
    const worker = new Worker(CHANNEL_SCRIPT, {
      workerData: { timeline: share, channels, sampleRate, memories } satisfies ThreadTask,
    });
    for (let slot = 0; slot < AHEAD - 1; slot++) worker.postMessage(slot);
    return { worker, channels, memories, answers: on(worker, 'message') };
  });
  try {
    const players = await Promise.all(
      own.map((channel) => channelPlayer(timeline, channel, soundBank(), sampleRate)),
    );
    const chunks = own.map(() => dryIn());
    let turn = 0;
    const nextChunks = async (): Promise<(Dry | undefined)[]> => {
      const slot = turn++ % AHEAD;
      // The slot before this one has now been mixed.
      for (const { worker } of workers) worker.postMessage((slot + AHEAD - 1) % AHEAD);
      const byChannel = new Map(own.map((channel, index) => [channel, players[index](chunks[index])]));
      for (const { channels, memories, answers } of workers) {
        const [heard] = (await answers.next()).value as [boolean[]];
        for (const [index, channel] of channels.entries())
          if (heard[index]) byChannel.set(channel, dryIn(memories[index], slot));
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
