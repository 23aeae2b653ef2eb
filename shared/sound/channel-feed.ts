import type { SpessaSynthProcessor } from 'spessasynth_core';
import { channelOf, CHANNELS, CONTROLLER, SYSTEM_EXCLUSIVE, type Message } from './messages.ts';
import { isDrumChannelRelease, isRhythmSwitch, partOf } from './system-exclusive.ts';
import type { TimedMessage } from './timeline.ts';

const [KEY_PRESSURE, CONTROL_CHANGE, PRESSURE, BEND] = [0xa0, 0xb0, 0xd0, 0xe0];
const { reverb, chorus, allSoundOff } = CONTROLLER;
const [BANK, DATA_ENTRY, FIRST_FINE] = [0, 6, 32];

/** Whether a controller does nothing but set levels. */
function isLevel(controller: number): boolean {
  if (controller < FIRST_FINE) return controller !== BANK && controller !== DATA_ENTRY;
  return controller === reverb || controller === chorus;
}

/** 0 to 15 on the first port, 16 to 31 on the second, and so on. */
export function channelAcrossPorts({ message, port = 0 }: TimedMessage): number {
  return port * CHANNELS + channelOf(message);
}

/** The events that some channels hear. */
export function eventsFor(events: TimedMessage[], channels: number[]): TimedMessage[] {
  const ports = channels.map((channel) => Math.floor(channel / CHANNELS));
  return events.filter((event) =>
    event.message[0] < SYSTEM_EXCLUSIVE
      ? channels.includes(channelAcrossPorts(event))
      : event.port === undefined || ports.includes(event.port),
  );
}

/** A number for the level that a message sets, if that is all it does. */
function levelOf([status, first]: Message): number | undefined {
  const kind = status & 0xf0;
  if (kind === BEND || kind === PRESSURE) return kind << 8;
  return kind === KEY_PRESSURE || (kind === CONTROL_CHANGE && isLevel(first))
    ? (kind << 8) | first
    : undefined;
}

/** From "all sound off" up, controllers are commands, and a second in a row finds nothing to do. */
function isRepeatedCommand([status, controller]: Message, next: Message | undefined): boolean {
  return (
    (status & 0xf0) === CONTROL_CHANGE &&
    controller >= allSoundOff &&
    status === next?.[0] &&
    controller === next[1]
  );
}

/** Every change of a level costs work for every voice, and of several in a row only the last is heard. */
function withoutReplaced(events: TimedMessage[]): Message[] {
  const later = new Set<number>();
  const kept: Message[] = [];
  for (const { message } of events.toReversed()) {
    const level = levelOf(message);
    if (isRepeatedCommand(message, kept.at(-1))) continue;
    if (level === undefined) later.clear();
    else if (later.has(level)) continue;
    else later.add(level);
    kept.push(message);
  }
  return kept.reverse();
}

/** The synthesizer throws at these, or makes thousands of channels. */
function isHarmful(synth: SpessaSynthProcessor, message: Message): boolean {
  if (message[0] !== SYSTEM_EXCLUSIVE) return (message[0] & 0xf0) === CONTROL_CHANGE && message[1] > 0x7f;
  return (
    message[1] > 0x7f ||
    (isDrumChannelRelease(message) && ['xg', 'gm2'].includes(synth.midiParameters.system))
  );
}

/** Sends one channel's messages that fall due together. */
export function sendAll(synth: SpessaSynthProcessor, events: TimedMessage[]): void {
  for (const message of withoutReplaced(events)) {
    if (isHarmful(synth, message)) continue;
    synth.processMessage([...message]);
    if (!isRhythmSwitch(message)) continue;
    // An instrument switches at once, but the synthesizer waits for a program change.
    const channel = partOf(message)!;
    const { patch, drumChannel } = synth.midiChannels[channel];
    if (patch.isGMGSDrum !== drumChannel) synth.programChange(channel, patch.program);
  }
}
