import { BasicMIDI, MIDIMessageTypes } from 'spessasynth_core';
import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { TempoMap } from '../music/tempo-map.ts';
import { isNoteOn } from './messages.ts';
import type { Timeline } from './timeline.ts';

export function isMidi(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'MThd';
}

/** Reads a Standard MIDI File of type 0 or 1. */
export function readMidi(bytes: Uint8Array): Timeline {
  checkChunks(bytes);
  const midi = parse(bytes);
  const all = midi.tracks.flatMap((track) => track.events).sort((a, b) => a.ticks - b.ticks);
  const tempos = all
    .filter(({ statusByte, data }) => statusByte === MIDIMessageTypes.setTempo && data.length === 3)
    .map(({ ticks, data }) => ({
      tick: ticks,
      bpm: 60e6 / Math.max(1, (data[0] << 16) | (data[1] << 8) | data[2]),
    }));
  const tempoMap = new TempoMap([{ tick: 0, bpm: 120 }, ...tempos], midi.timeDivision);
  const events = all
    .filter(
      ({ statusByte }) =>
        statusByte >= MIDIMessageTypes.noteOff && statusByte <= MIDIMessageTypes.systemExclusive,
    )
    .map(({ ticks, statusByte, data }) => ({
      time: tempoMap.secondsAt(ticks),
      message: [statusByte, ...data],
    }));

  const notes = events.filter(({ message }) => isNoteOn(message)).length;
  const duration = events.at(-1)?.time ?? 0;
  if (notes === 0) throw new UserError('The MIDI file holds no notes.');
  if (notes > LIMITS.trackNotes)
    throw new UserError(
      `The MIDI file has too many notes: the limit is ${LIMITS.trackNotes.toLocaleString('en')}.`,
    );
  if (duration > LIMITS.trackSeconds)
    throw new UserError(`The MIDI file is too long: the limit is ${LIMITS.trackSeconds / 60} minutes.`);
  return { events, duration, clips: [] };
}

/** The parser reads past the end of a short file without a word, so the lengths are checked first. */
function checkChunks(bytes: Uint8Array): void {
  const cutShort = new UserError('The MIDI file is cut short.');
  if (bytes.length < 14) throw cutShort;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.getUint16(8) > 1) throw new UserError('Only MIDI files of type 0 and 1 can be read.');
  if (view.getInt16(12) <= 0) throw new UserError('The MIDI file is not timed in beats, and cannot be read.');
  let at = 0;
  for (let chunk = 0; chunk <= view.getUint16(10); chunk++) {
    if (at + 8 > bytes.length) throw cutShort;
    at += 8 + view.getUint32(at + 4);
  }
  if (at > bytes.length) throw cutShort;
}

function parse(bytes: Uint8Array): BasicMIDI {
  try {
    return BasicMIDI.fromArrayBuffer(new Uint8Array(bytes).buffer);
  } catch {
    throw new UserError('The MIDI file is damaged.');
  }
}
