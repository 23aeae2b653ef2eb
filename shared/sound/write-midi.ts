import { MIDIBuilder, MIDIMessageTypes, type MIDIMessageType } from 'spessasynth_core';
import { LIMITS } from '../limits.ts';
import { barsOfScore } from '../music/bars.ts';
import { scoreLength, type Score, type Section } from '../music/score.ts';
import { TempoMap } from '../music/tempo-map.ts';
import { signatureOf } from '../theory/keys.ts';
import { barLength, beatLength } from '../theory/metre.ts';
import { QUARTER, type Ticks } from '../units.ts';
import { perform } from './performance.ts';

/** In Node and in browsers, but not in the language's own library. */
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

interface MetaEvent {
  tick: Ticks;
  type: MIDIMessageType;
  data: number[];
}

const CLOCKS_PER_QUARTER = 24;

/** A type 1 Standard MIDI File: tempo, metre, key and section markers first, then a named track for each part. */
export function writeMidi(score: Score): Uint8Array {
  const midi = new MIDIBuilder({
    format: 1,
    timeDivision: QUARTER,
    initialTempo: score.tempos[0].bpm,
    name: score.title,
  });
  // Swing, or a stray controller, may fall after the limit on length, and the file could then not be read back.
  const lastTick = Math.ceil(new TempoMap(score.tempos).tickAt(LIMITS.trackSeconds + 0.01));
  const conductor = [
    ...score.sections.flatMap((section, i) => sectionEvents(section, score.sections[i - 1])),
    ...shortBarEvents(score),
    ...tempoEvents(score).filter(({ tick }) => tick <= lastTick),
  ];
  for (const { tick, type, data } of conductor.sort((a, b) => a.tick - b.tick))
    midi.addEvent(tick, 0, type, data);
  midi.addEvent(scoreLength(score), 0, MIDIMessageTypes.endOfTrack, []);

  for (const [index, { part, events }] of perform(score).entries()) {
    midi.addTrack(part.name);
    for (const { tick, message } of events)
      midi.addEvent(Math.min(tick, lastTick), index + 1, message[0] as MIDIMessageType, message.slice(1));
  }
  return new Uint8Array(midi.writeMIDI());
}

function tempoEvents({ tempos }: Score): MetaEvent[] {
  return tempos.slice(1).map(({ tick, bpm }) => {
    const microseconds = Math.round(60e6 / bpm);
    return {
      tick,
      type: MIDIMessageTypes.setTempo,
      data: [16, 8, 0].map((shift) => (microseconds >> shift) & 0xff),
    };
  });
}

function sectionEvents(section: Section, before: Section | undefined): MetaEvent[] {
  const signed = before ? signatures(before) : [];
  const changed = signatures(section).filter(({ data }, i) => String(data) !== String(signed[i]?.data));
  return [
    ...changed,
    { tick: section.tick, type: MIDIMessageTypes.marker, data: [...new TextEncoder().encode(section.name)] },
  ];
}

/** A short bar before a clip's cut has a metre of its own, or a DAW's bar lines would be wrong from there on. */
function shortBarEvents(score: Score): MetaEvent[] {
  const bars = score.action ? barsOfScore(score, 0) : [];
  return bars.slice(0, -1).flatMap(({ tick, length, section }, at) => {
    const [count, unit] = section.metre;
    const kept = (count * length) / barLength(section.metre);
    if (kept === count || !Number.isInteger(kept)) return [];
    return [{ ...section, tick, metre: [kept, unit] as const }, bars[at + 1].section].map(
      (each) => signatures(each)[0],
    );
  });
}

function signatures({ tick, metre, key }: Section): MetaEvent[] {
  const { sharps, minor } = signatureOf(key);
  const clocksPerBeat = (beatLength(metre) / QUARTER) * CLOCKS_PER_QUARTER;
  return [
    { tick, type: MIDIMessageTypes.timeSignature, data: [metre[0], Math.log2(metre[1]), clocksPerBeat, 8] },
    { tick, type: MIDIMessageTypes.keySignature, data: [sharps & 0xff, Number(minor)] },
  ];
}
