import { LIMITS } from '../limits.ts';
import type { Seconds } from '../units.ts';
import { channelOf, CHANNELS, SYSTEM_EXCLUSIVE, type Message } from './messages.ts';
import { pastLimit } from './midi-chunks.ts';
import { NO_PORT } from './midi-events.ts';
import { partOf } from './system-exclusive.ts';
import type { TimedMessage } from './timeline.ts';

/** The channels that play notes on each port. Each costs a synthesizer, so there is a limit. */
export function soundingPorts(notes: Iterable<[port: number, channel: number]>): Map<number, Set<number>> {
  const ports = new Map<number, Set<number>>();
  let count = 0;
  for (const [port, channel] of notes) {
    const channels = ports.get(port) ?? new Set();
    if (!channels.has(channel) && ++count > LIMITS.midiChannels)
      throw pastLimit('channels on its ports', LIMITS.midiChannels);
    ports.set(port, channels.add(channel));
  }
  return new Map([...ports].sort(([a], [b]) => a - b));
}

/**
 * Returns a function that gives a message its port. One from a track of settings with no port goes to the first
 * port that plays its channel, or to them all if it is for no one channel.
 */
export function router(
  sounding: Map<number, Set<number>>,
): (time: Seconds, message: Message, port: number) => TimedMessage {
  const ports = [...sounding.keys()];
  const indexes = new Map(ports.map((port, index) => [port, index]));
  const firstToPlay = Array.from({ length: CHANNELS }, (_, channel) =>
    ports.find((port) => sounding.get(port)!.has(channel)),
  );
  return (time, message, stated) => {
    const channel = message[0] === SYSTEM_EXCLUSIVE ? partOf(message) : channelOf(message);
    if (channel === undefined && !sounding.has(stated)) return { time, message };
    const port = stated === NO_PORT ? (firstToPlay[channel!] ?? ports[0]) : stated;
    // The first port that plays is 0, so a file with only one needs no numbers.
    const index = indexes.get(port) ?? ports.length;
    const isImplied = index === 0 && (ports.length === 1 || message[0] !== SYSTEM_EXCLUSIVE);
    return isImplied ? { time, message } : { time, message, port: index };
  };
}
