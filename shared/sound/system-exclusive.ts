// What Halftone must know of the messages of General MIDI, Roland's GS and Yamaha's XG. The synthesizer knows the rest.
import { DRUM_CHANNEL, SYSTEM_EXCLUSIVE, type Message } from './messages.ts';

const ANY = -1;
const GS = [SYSTEM_EXCLUSIVE, 0x41, ANY, 0x42, 0x12];
const XG = [SYSTEM_EXCLUSIVE, 0x43, ANY, 0x4c];
const GS_PATCH = [...GS, 0x40];
const XG_PART = [...XG, 0x08];
const GS_RHYTHM = [...GS_PATCH, ANY, 0x15];
const XG_NO_DRUMS = [...XG_PART, DRUM_CHANNEL, 0x07, 0];
const RESETS = [
  [SYSTEM_EXCLUSIVE, 0x7e, ANY, 0x09],
  [SYSTEM_EXCLUSIVE, 0x7f, ANY, 0x09],
  [...GS_PATCH, 0, 0x7f],
  [...GS, 0x50, 0, 0x7f],
  [...GS, 0, 0, 0x7f],
  [...XG, 0, 0, 0x7e],
  [...XG, 0, 0, 0x7f],
];

function begins(message: Message, pattern: number[]): boolean {
  return pattern.every((byte, at) => byte === ANY || byte === message[at]);
}

export function isReset(message: Message): boolean {
  return RESETS.some((pattern) => begins(message, pattern));
}

/** The channel of the one part that a message sets up, if it is not meant for the whole instrument. */
export function partOf(message: Message): number | undefined {
  if (begins(message, XG_PART)) return message[5];
  if (!begins(message, GS_PATCH) || !(message[6] >= 0x10)) return undefined;
  // GS counts the drums first.
  const block = message[6] & 0x0f;
  return block === 0 ? DRUM_CHANNEL : block <= DRUM_CHANNEL ? block - 1 : block;
}

/** GS's "use for rhythm part". */
export function isRhythmSwitch(message: Message): boolean {
  return begins(message, GS_RHYTHM) && message[6] >> 4 === 1;
}

/** Whether GS's or XG's switch makes its part drums. Undefined for any other message. */
export function drumSwitchOf(message: Message): boolean | undefined {
  if (isRhythmSwitch(message)) return message[8] > 0;
  return begins(message, [...XG_PART, ANY, 0x07]) ? message[7] > 0 : undefined;
}

/** The bank that chooses drums after a reset: XG and GM2 each have one. */
export function drumBankAfter(reset: Message): number | undefined {
  if (begins(reset, XG)) return 127;
  return reset[1] >= 0x7e && reset[4] === 3 ? 120 : undefined;
}

/** XG's "part mode", set to normal on channel 10. */
export function isDrumChannelRelease(message: Message): boolean {
  return begins(message, XG_NO_DRUMS);
}
