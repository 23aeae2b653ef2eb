import type { Message } from './messages.ts';
import type { Timeline } from './timeline.ts';

/** A timeline on its way to another process or thread. Copying an object for each event would take hundreds of megabytes. */
export interface PackedTimeline extends Omit<Timeline, 'events'> {
  /** Each different message, once. */
  messages: Message[];
  /** For each event its time, the index of its message, and its port or -1. */
  rows: Float64Array;
}

export function packTimeline({ events, ...rest }: Timeline): PackedTimeline {
  const messages: Message[] = [];
  const indexes = new Map<number | Message, number>();
  const rows = new Float64Array(3 * events.length);
  for (const [row, { time, message, port = -1 }] of events.entries()) {
    const key = message.length > 3 ? message : message.reduce((bytes, byte) => bytes * 256 + byte);
    if (!indexes.has(key)) indexes.set(key, messages.push(message) - 1);
    rows.set([time, indexes.get(key)!, port], 3 * row);
  }
  return { ...rest, messages, rows };
}

export function unpackTimeline({ messages, rows, ...rest }: PackedTimeline): Timeline {
  const events = Array.from({ length: rows.length / 3 }, (_, row) => {
    const [time, message, port] = [rows[3 * row], messages[rows[3 * row + 1]], rows[3 * row + 2]];
    return port < 0 ? { time, message } : { time, message, port };
  });
  return { ...rest, events };
}
