import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { isNoteOn, SYSTEM_EXCLUSIVE } from './messages.ts';
import { pastLimit, type Extent } from './midi-chunks.ts';
import { isReset } from './system-exclusive.ts';

/** A file's messages and tempos, track after track. Columns cost no object for each, so a refusal needs little memory. */
export interface EventTable {
  count: number;
  ticks: Float64Array;
  /** A message's status, or `SET_TEMPO`. */
  statuses: Uint8Array;
  /** Where its data lie in the file. */
  starts: Uint32Array;
  lengths: Uint16Array;
  /** `NO_PORT` in a track that names no port and plays no note. */
  ports: Int32Array;
  /** The index of its track. */
  tracks: Uint16Array;
}

export const SET_TEMPO = 0x51;
export const NO_PORT = -1;

const [ESCAPE, META] = [0xf7, 0xff];
const [DEVICE_NAME, PORT, END_OF_TRACK] = [0x09, 0x21, 0x2f];
/** Ports that are known by a name are numbered after those that have a number. */
const FIRST_NAMED_PORT = 256;
/** The longest message that the synthesizer understands, a table of tunings, is half of this. */
const LONGEST_DATA = 1024;

interface RawEvent extends Extent {
  tick: number;
  status: number;
  /** Of a meta event. */
  type?: number;
}

/** Visits a track's events. One that the end of the track cuts off keeps the bytes that it has. */
export function eachEvent(bytes: Uint8Array, track: Extent, visit: (event: RawEvent) => void): void {
  let [at, tick, running, hasEnded] = [track.start, 0, 0, false];
  const quantity = (): number => {
    let value = 0;
    while (at < track.end) {
      const byte = bytes[at++];
      value = Math.min(value * 128 + (byte & 0x7f), 2 ** 40);
      if (byte < 0x80) break;
    }
    return value;
  };
  while (at < track.end) {
    tick += quantity();
    if (at >= track.end) return;
    const status = bytes[at] < 0x80 ? running : bytes[at++];
    if (status === 0 && hasEnded) return;
    if (status === 0) throw new UserError('The MIDI file is damaged.');
    const type = status === META ? bytes[at++] : undefined;
    let length = 0;
    if (status < SYSTEM_EXCLUSIVE) [running, length] = [status, dataLength(status)];
    else if (status === SYSTEM_EXCLUSIVE || status === ESCAPE || status === META) length = quantity();
    hasEnded ||= type === END_OF_TRACK;
    visit({ tick, status, type, start: at, end: Math.max(at, Math.min(at + length, track.end)) });
    at += length;
  }
}

export function dataLength(status: number): number {
  return status >= 0xc0 && status < 0xe0 ? 1 : 2;
}

/** FNV-1a. A name is known by this, since making a string of each doubles the time to read a file. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash;
}

function counter(things: string, limit: number): (amount?: number) => void {
  let count = 0;
  return (amount = 1) => {
    if ((count += amount) > limit) throw pastLimit(things, limit);
  };
}

/** Reads every track, and stops at the first event that is past a limit. */
export function eventsOf(bytes: Uint8Array, tracks: Extent[]): EventTable {
  const room = Math.min(LIMITS.midiEvents, bytes.length);
  const table: EventTable = {
    count: 0,
    ticks: new Float64Array(room),
    statuses: new Uint8Array(room),
    starts: new Uint32Array(room),
    lengths: new Uint16Array(room),
    ports: new Int32Array(room),
    tracks: new Uint16Array(room),
  };
  const countEvent = counter('events', LIMITS.midiEvents);
  const countNote = counter('notes', LIMITS.trackNotes);
  const countExclusive = counter('system exclusive messages', LIMITS.midiExclusives);
  const countExclusiveBytes = counter('bytes of system exclusive messages', LIMITS.midiExclusiveBytes);
  const countReset = counter('resets', LIMITS.midiResets);
  const devices = new Map<number, number>();
  const portNamed = (key: number): number => {
    if (!devices.has(key)) devices.set(key, FIRST_NAMED_PORT + devices.size);
    if (devices.size > LIMITS.midiChunks) throw pastLimit('device names', LIMITS.midiChunks);
    return devices.get(key)!;
  };

  for (const [index, track] of tracks.entries()) {
    const first = table.count;
    let [port, isNumbered, hasNotes] = [NO_PORT, false, false];
    const moveTo = (next: number): void => {
      // What comes before a track's first port belongs to it too.
      if (!isNumbered && (port === NO_PORT || next < FIRST_NAMED_PORT))
        table.ports.fill(next, first, table.count);
      isNumbered = next < FIRST_NAMED_PORT;
      port = next;
    };
    eachEvent(bytes, track, ({ tick, status, type, start, end }) => {
      countEvent();
      const length = Math.min(end - start, LONGEST_DATA);
      if (type === PORT && length > 0) moveTo(bytes[start]);
      if (type === DEVICE_NAME && length > 0 && !isNumbered) moveTo(portNamed(hashOf(bytes, start, end)));
      if (status > SYSTEM_EXCLUSIVE && !(type === SET_TEMPO && length === 3)) return;
      if (status === SYSTEM_EXCLUSIVE) {
        countExclusive();
        countExclusiveBytes(length);
        if (isReset([status, ...bytes.subarray(start, Math.min(end, start + 8))])) countReset();
      } else if (length === 2 && isNoteOn([status, bytes[start], bytes[start + 1]])) {
        countNote();
        hasNotes = true;
      }
      const row = table.count++;
      table.ticks[row] = tick;
      table.statuses[row] = type ?? status;
      table.starts[row] = start;
      table.lengths[row] = length;
      table.ports[row] = port;
      table.tracks[row] = index;
    });
    if (port === NO_PORT && hasNotes) moveTo(0);
  }
  return table;
}
