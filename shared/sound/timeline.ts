import { durationOf, TempoMap } from '../music/tempo-map.ts';
import type { Score } from '../music/score.ts';
import type { Seconds } from '../units.ts';
import { channelOf, isNoteOff, isNoteOn, type Message } from './messages.ts';
import { perform } from './performance.ts';

/** Everything that the synthesizer is told, in order of time. */
export interface Timeline {
  events: { time: Seconds; message: Message }[];
  /** To the end of the last bar. The sound rings on after it. */
  duration: Seconds;
}

export function timelineOf(score: Score): Timeline {
  const tempoMap = new TempoMap(score.tempos);
  const events = perform(score)
    .flatMap((lane) => lane.events)
    .sort((a, b) => a.tick - b.tick)
    .map(({ tick, message }) => ({ time: tempoMap.secondsAt(tick), message }));
  return { events, duration: Math.max(durationOf(score), events.at(-1)?.time ?? 0) };
}

/**
 * What to send to start in the middle: the latest program and controllers, then the notes that are
 * still held. `next` is the index of the first event to come.
 */
export function resumeAt({ events }: Timeline, time: Seconds): { messages: Message[]; next: number } {
  const settings = new Map<number, Message>();
  const held = new Map<number, Message>();
  let next = 0;
  for (; next < events.length && events[next].time < time; next++) {
    const { message } = events[next];
    const note = channelOf(message) * 128 + message[1];
    if (isNoteOn(message)) held.set(note, message);
    else if (isNoteOff(message)) held.delete(note);
    else settings.set(message[0] * 128 + (message.length > 2 ? message[1] : 0), message);
  }
  return { messages: [...settings.values(), ...held.values()], next };
}
