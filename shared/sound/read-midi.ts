import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Seconds } from '../units.ts';
import { channelOf, isNoteOn, SYSTEM_EXCLUSIVE, type Message } from './messages.ts';
import { layoutOf } from './midi-chunks.ts';
import { dataLength, eventsOf, SET_TEMPO, type EventTable } from './midi-events.ts';
import { router, soundingPorts } from './midi-ports.ts';
import type { TimedMessage, Timeline } from './timeline.ts';

export { isMidi } from './midi-chunks.ts';

/** A file holds its tempos in whole microseconds, which can stretch a track that is just at the limit. */
const ROUNDING: Seconds = 0.1;

/** Reads a Standard MIDI File of type 0 or 1, bare or in a RIFF wrapper. */
export function readMidi(bytes: Uint8Array): Timeline {
  const events: TimedMessage[] = [];
  eachMessage(bytes, (event) => events.push(event));
  return { events, duration: events.at(-1)!.time, clips: [] };
}

/** Visits a file's messages in order of time, once it is known to be within every limit. Ticks are the file's own. */
export function eachMessage(
  bytes: Uint8Array,
  visit: (event: TimedMessage, tick: number, track: number) => void,
): void {
  const { ticksPerQuarter, tracks } = layoutOf(bytes);
  const table = eventsOf(bytes, tracks);
  const sounding = soundingPorts(notesOf(bytes, table));
  if (sounding.size === 0) throw new UserError('The MIDI file holds no notes.');
  const { count, ticks, statuses, ports } = table;
  const order = new Uint32Array(count).map((_, row) => row).sort((a, b) => ticks[a] - ticks[b] || a - b);
  const times = timesOf(bytes, table, order, ticksPerQuarter);

  const [route, messageAt] = [router(sounding), messageReader(bytes, table)];
  for (const row of order)
    if (statuses[row] !== SET_TEMPO)
      visit(route(times[row], messageAt(row), ports[row]), ticks[row], table.tracks[row]);
}

function* notesOf(bytes: Uint8Array, table: EventTable): Generator<[port: number, channel: number]> {
  for (let row = 0; row < table.count; row++) {
    const message = [table.statuses[row], 0, table.lengths[row] === 2 ? bytes[table.starts[row] + 1] : 0];
    if (isNoteOn(message)) yield [table.ports[row], channelOf(message)];
  }
}

function timesOf(
  bytes: Uint8Array,
  { ticks, statuses, starts }: EventTable,
  order: Uint32Array,
  ticksPerQuarter: number,
): Float64Array {
  const times = new Float64Array(order.length);
  let since = { tick: 0, time: 0, secondsPerTick: 60 / 120 / ticksPerQuarter };
  for (const row of order) {
    const [tick, at] = [ticks[row], starts[row]];
    const time = (times[row] = since.time + (tick - since.tick) * since.secondsPerTick);
    if (statuses[row] === SET_TEMPO) {
      const bpm = 60e6 / Math.max(1, (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]);
      since = { tick, time, secondsPerTick: 60 / bpm / ticksPerQuarter };
    } else if (time > LIMITS.trackSeconds + ROUNDING)
      throw new UserError(`The MIDI file is too long: the limit is ${LIMITS.trackSeconds / 60} minutes.`);
  }
  return times;
}

/** Equal messages share one array, which halves the memory of a long file. */
function messageReader(
  bytes: Uint8Array,
  { statuses, starts, lengths }: EventTable,
): (row: number) => Message {
  const known = new Map<number, Message>();
  return (row) => {
    const [status, at, length] = [statuses[row], starts[row], lengths[row]];
    if (status === SYSTEM_EXCLUSIVE) return [status, ...bytes.subarray(at, at + length)];
    const [first, second] = [length > 0 ? bytes[at] : 0, length > 1 ? bytes[at + 1] : 0];
    const key = (status << 16) | (first << 8) | second;
    if (!known.has(key)) known.set(key, dataLength(status) === 1 ? [status, first] : [status, first, second]);
    return known.get(key)!;
  };
}
