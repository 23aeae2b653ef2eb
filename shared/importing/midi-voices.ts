import type { Note } from '../music/score.ts';
import { channelAcrossPorts } from '../sound/channel-feed.ts';
import {
  CHANNELS,
  CONTROLLER,
  DRUM_CHANNEL,
  isNoteOff,
  isNoteOn,
  SYSTEM_EXCLUSIVE,
} from '../sound/messages.ts';
import { layoutOf } from '../sound/midi-chunks.ts';
import { eachMessage } from '../sound/read-midi.ts';
import { drumBankAfter, drumSwitchOf, isReset, partOf } from '../sound/system-exclusive.ts';
import type { TimedMessage } from '../sound/timeline.ts';
import { QUARTER, SIXTEENTH, type Ticks } from '../units.ts';
import { MidiChannel, type Changes } from './midi-channel.ts';

/** The notes that one track plays on one channel with one program. */
export interface Voice {
  track: number;
  /** Counted across ports. */
  channel: number;
  program: number;
  isDrums: boolean;
  notes: Note[];
  /** Its channel's, which other voices may share. */
  changes: Changes;
}

const ALL_NOTES_OFF = 123;

/** Turns a file's ticks into a Score's. */
export function clockOf(bytes: Uint8Array): (tick: number) => Ticks {
  const { ticksPerQuarter } = layoutOf(bytes);
  return (tick) => Math.round((tick * QUARTER) / ticksPerQuarter);
}

function release(note: Note, tick: Ticks): void {
  // Drum machines write notes of no length, which could be neither seen nor caught in the roll.
  note.length = tick - note.tick || SIXTEENTH / 2;
}

/** A file's voices, in the order of its tracks. It adds to `lost` the name of whatever it cannot keep. */
export function voicesOf(bytes: Uint8Array, lost: Set<string>): Voice[] {
  const clock = clockOf(bytes);
  const voices = new Map<string, Voice>();
  const channels = new Map<number, MidiChannel>();
  /** By channel and pitch, from the oldest. Those that have ended are counted, since shifting a long array is slow. */
  const held = new Map<number, Map<number, { notes: Note[]; released: number }>>();
  let [drumBank, last]: [number | undefined, Ticks] = [undefined, 0];

  const channelAt = (index: number): MidiChannel => {
    if (!channels.has(index)) channels.set(index, new MidiChannel(index % CHANNELS === DRUM_CHANNEL, lost));
    return Object.assign(channels.get(index)!, { drumBank });
  };
  const setUp = ({ message, port = 0 }: TimedMessage): void => {
    const [part, isDrums] = [partOf(message), drumSwitchOf(message)];
    if (isReset(message)) drumBank = drumBankAfter(message);
    else if (isDrums !== undefined && part! < CHANNELS) channelAt(port * CHANNELS + part!).isDrums = isDrums;
    else lost.add('system exclusive messages');
  };
  const releaseAll = (index: number, tick: Ticks): void => {
    for (const { notes, released } of held.get(index)?.values() ?? [])
      for (const note of notes.slice(released)) release(note, tick);
    held.delete(index);
  };

  eachMessage(bytes, (event, ownTick, track) => {
    if (event.message[0] === SYSTEM_EXCLUSIVE) return setUp(event);
    const [index, tick] = [channelAcrossPorts(event), (last = clock(ownTick))];
    const message = event.message.map((byte, at) => (at ? byte & 0x7f : byte));
    const [channel, [status, pitch, velocity]] = [channelAt(index), message];
    if (isNoteOn(message)) {
      const { isDrums, program, changes } = channel;
      const [id, note] = [`${track} ${index} ${isDrums || program}`, { tick, length: 0, pitch, velocity }];
      if (!voices.has(id)) voices.set(id, { track, channel: index, program, isDrums, notes: [], changes });
      voices.get(id)!.notes.push(note);
      const keys = held.get(index) ?? held.set(index, new Map()).get(index)!;
      (keys.get(pitch) ?? keys.set(pitch, { notes: [], released: 0 }).get(pitch)!).notes.push(note);
    } else if (isNoteOff(message)) {
      const key = held.get(index)?.get(pitch);
      if (key && key.released < key.notes.length) release(key.notes[key.released++], tick);
    } else if (status >> 4 === 0xb && (pitch === CONTROLLER.allSoundOff || pitch >= ALL_NOTES_OFF))
      releaseAll(index, tick);
    else channel.take(message, tick);
  });
  for (const index of held.keys()) releaseAll(index, last);
  return [...voices.values()].sort((a, b) => a.track - b.track || a.channel - b.channel);
}
