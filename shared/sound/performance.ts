import { automationOf, combined } from '../music/automation.ts';
import { INSTRUMENTS } from '../music/instruments.ts';
import { withoutMutedBars } from '../music/muted-bars.ts';
import { withoutOverlaps } from '../music/overlaps.ts';
import {
  endOf,
  noteParts,
  type Control,
  type Feel,
  type Note,
  type NotePart,
  type Part,
  type Score,
} from '../music/score.ts';
import { TempoMap } from '../music/tempo-map.ts';
import type { Ticks } from '../units.ts';
import { controllersOf, controllerStep, toByte } from './controllers.ts';
import {
  controlChange,
  CONTROLLER,
  DRUM_CHANNEL,
  noteOff,
  noteOn,
  programChange,
  type Message,
} from './messages.ts';
import { phrasingOf } from './phrasing.ts';

/** One part as it is played: MIDI messages in order, on its own channel. */
export interface Lane {
  part: NotePart;
  channel: number;
  events: { tick: Ticks; message: Message }[];
}

/** The furthest that the loosest player strays from the grid. */
const STRAY: Ticks = 9;

export function isAudible({ mix }: Part, { parts }: Score): boolean {
  return !mix.mute && (mix.solo || !parts.some((part) => part.mix.solo));
}

/** The MIDI channel of each part of notes, by its id. */
export function channelsOf(score: Score): Map<string, number> {
  let pitched = 0;
  return new Map(
    noteParts(score).map(({ id, instrument }) => [
      id,
      INSTRUMENTS[instrument].drums ? DRUM_CHANNEL : pitched < DRUM_CHANNEL ? pitched++ : ++pitched,
    ]),
  );
}

/** A part with the Score's feel, and the shaping of its notes. Sound and MIDI files both start from this. */
export function played(part: NotePart, channel: number, { feel }: Score, tempoMap: TempoMap): NotePart {
  const withFeel = <T extends { tick: Ticks }>(items: readonly T[]): T[] =>
    items.map((item) => ({ ...item, tick: swung(item.tick, feel) }));
  const notes = withoutOverlaps(part.notes.map((note) => offGrid(note, feel, channel)));
  const written = automationOf((name) => withFeel(part.automation?.[name] ?? []));
  return {
    ...part,
    notes,
    controls: withFeel(part.controls),
    automation: combined(written, phrasingOf(notes, part.patch, tempoMap)),
  };
}

/** Turns a Score into MIDI messages. */
export function perform(score: Score): Lane[] {
  const [channels, tempoMap] = [channelsOf(score), new TempoMap(score.tempos)];
  const parts = noteParts(withoutMutedBars(score)).map((part) => {
    const channel = channels.get(part.id)!;
    return {
      part,
      channel,
      heard: played(isAudible(part, score) ? part : { ...part, notes: [] }, channel, score, tempoMap),
    };
  });
  const step = controllerStep(parts.map(({ heard }) => heard));
  return parts.map(({ part, channel, heard }) => {
    const { notes, controls } = heard;
    // The sort is stable, so at one tick the order is this: set-up, notes off, controllers, notes on.
    const events = [
      ...setUp(part, channel).map((message) => ({ tick: 0, message })),
      ...notes.map((note) => ({ tick: endOf(note), message: noteOff(channel, note.pitch) })),
      ...controls.map((control) => ({ tick: control.tick, message: controlMessage(control, channel) })),
      ...controllersOf(heard, channel, step),
      ...notes.map((note) => ({ tick: note.tick, message: noteOn(channel, note.pitch, note.velocity) })),
    ];
    return { part, channel, events: events.sort((a, b) => a.tick - b.tick) };
  });
}

export function setUp({ instrument, mix }: NotePart, channel: number): Message[] {
  return [
    programChange(channel, INSTRUMENTS[instrument].program),
    controlChange(channel, CONTROLLER.volume, toByte(mix.volume)),
    controlChange(channel, CONTROLLER.pan, toByte((mix.pan + 1) / 2)),
    controlChange(channel, CONTROLLER.reverb, toByte(mix.reverb)),
    ...(mix.delay ? [controlChange(channel, CONTROLLER.delay, toByte(mix.delay))] : []),
    controlChange(channel, CONTROLLER.expression, 127),
    controlChange(channel, CONTROLLER.pedal, 0),
  ];
}

function controlMessage({ kind, value }: Control, channel: number): Message {
  return controlChange(channel, CONTROLLER[kind], toByte(value));
}

/** Stretches the first of each pair of swing units and squeezes the second, so that order is kept. */
export function swung(tick: Ticks, { swing, swingUnit }: Feel): Ticks {
  const inPair = tick % (2 * swingUnit);
  return tick + Math.round((swing / 3) * Math.min(inPair, 2 * swingUnit - inPair));
}

function offGrid(note: Note, feel: Feel, channel: number): Note {
  // A small lateness that depends only on the place in the piece, so that an edit elsewhere does not move it.
  const late = (tick: Ticks): Ticks =>
    Math.round((feel.looseness * STRAY * ((Math.floor(tick / 40) * 7 + channel * 5) % 11)) / 10);
  const [start, end] = [note.tick, endOf(note)].map((tick) => swung(tick, feel) + late(tick));
  return { ...note, tick: start, length: Math.max(1, end - start) };
}
