import type { Pitch } from '../units.ts';

/** The bytes of one MIDI message, the status first. */
export type Message = readonly number[];

export const CHANNELS = 16;
/** Channel 10, counted from 0. */
export const DRUM_CHANNEL = 9;

export const CONTROLLER = {
  modulation: 1,
  volume: 7,
  pan: 10,
  expression: 11,
  pedal: 64,
  brightness: 74,
  reverb: 91,
  chorus: 93,
  delay: 94,
  allSoundOff: 120,
} as const;

export const SYSTEM_EXCLUSIVE = 0xf0;

const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const CONTROL_CHANGE = 0xb0;
const PROGRAM_CHANGE = 0xc0;
const PITCH_BEND = 0xe0;

export function noteOn(channel: number, pitch: Pitch, velocity: number): Message {
  return [NOTE_ON | channel, pitch, velocity];
}

export function noteOff(channel: number, pitch: Pitch): Message {
  return [NOTE_OFF | channel, pitch, 64];
}

export function controlChange(channel: number, controller: number, value: number): Message {
  return [CONTROL_CHANGE | channel, controller, value];
}

export function programChange(channel: number, program: number): Message {
  return [PROGRAM_CHANGE | channel, program];
}

/** `amount` is from 0 to 16,383, and 8,192 is no bend. */
export function pitchBend(channel: number, amount: number): Message {
  return [PITCH_BEND | channel, amount & 0x7f, amount >> 7];
}

/** Sets registered parameter 0, how far a full bend goes, and then closes it to stray data. */
export function bendRange(channel: number, semitones: number): Message[] {
  const steps = [
    [101, 0],
    [100, 0],
    [6, semitones],
    [38, 0],
    [101, 127],
    [100, 127],
  ];
  return steps.map(([controller, value]) => controlChange(channel, controller, value));
}

export function channelOf([status]: Message): number {
  return status & 0x0f;
}

export function isNoteOn([status, , velocity]: Message): boolean {
  return (status & 0xf0) === NOTE_ON && velocity > 0;
}

export function isNoteOff([status, , velocity]: Message): boolean {
  return (status & 0xf0) === NOTE_OFF || ((status & 0xf0) === NOTE_ON && velocity === 0);
}

export function isProgramChange([status]: Message): boolean {
  return (status & 0xf0) === PROGRAM_CHANGE;
}
