import { writeMidi as writeForeign } from 'midi-file';
import { describe, expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { noteParts } from '../../../shared/music/score.ts';
import { isNoteOn } from '../../../shared/sound/messages.ts';
import { perform } from '../../../shared/sound/performance.ts';
import { readMidi } from '../../../shared/sound/read-midi.ts';
import { timelineOf } from '../../../shared/sound/timeline.ts';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';
import { midiOf } from '../../support/sound-files.ts';

const notesIn = (bytes: Uint8Array) =>
  midiOf(bytes)
    .tracks[1].events.filter(({ type }) => type.startsWith('note'))
    .map(({ type, tick }) => `${type} ${tick}`);

describe('writing', () => {
  test('a piece is type 1: a conductor track, then a named track for each part with all its notes', () => {
    const score = pieceFor(2);
    const { header, tracks } = midiOf(writeMidi(score));
    const [conductor, ...parts] = tracks;
    expect(header).toMatchObject({ format: 1, ticksPerBeat: 480 });
    expect(
      conductor.events.filter((event) => event.type === 'marker').map(({ text, tick }) => [text, tick]),
    ).toEqual(score.sections.map(({ name, tick }) => [name, tick]));
    expect(conductor.events.filter(({ type }) => type === 'setTempo').map(({ tick }) => tick)).toEqual(
      score.tempos.map(({ tick }) => tick),
    );
    expect(parts.map(({ name, notes }) => [name, notes.length])).toEqual(
      noteParts(score).map(({ name, notes }) => [name, notes.length]),
    );
  });

  test('signatures are right, and names are UTF-8', () => {
    const score = scoreOf([partOf([{}], { name: 'Melody 東京 🎵' })]);
    Object.assign(score.sections[0], { key: { tonic: 5, mode: 'dorian' }, metre: [6, 8] });
    const [conductor, melody] = midiOf(writeMidi(score)).tracks;
    expect(conductor.events).toContainEqual(
      expect.objectContaining({ type: 'keySignature', key: -4, scale: 1 }),
    );
    expect(conductor.events).toContainEqual(
      expect.objectContaining({ type: 'timeSignature', numerator: 6, denominator: 8, metronome: 36 }),
    );
    expect(melody.name).toBe('Melody 東京 🎵');
  });

  test('overlapping notes of one pitch are trimmed, with the off before the on', () => {
    const bytes = writeMidi(scoreOf([partOf([{ length: 960 }, { tick: 480 }])]));
    expect(notesIn(bytes)).toEqual(['noteOn 0', 'noteOff 480', 'noteOn 480', 'noteOff 960']);
  });

  test('swing moves the off-beat in the file and not in the Score', () => {
    const score = scoreOf([partOf([{ tick: 240, length: 240 }])], {
      feel: { swing: 1, swingUnit: 240, looseness: 0 },
    });
    expect(notesIn(writeMidi(score))).toEqual(['noteOn 320', 'noteOff 480']);
    expect(noteParts(score)[0].notes[0].tick).toBe(240);
  });
});

describe('performing', () => {
  test('pitched parts keep off the drum channel', () => {
    expect(perform(scoreOf(times(11, () => partOf([{}])))).map(({ channel }) => channel)).toEqual([
      0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11,
    ]);
  });

  test('only soloed parts that are not muted are heard', () => {
    const mixed = (changes: object) => partOf([{}], { mix: { ...partOf([]).mix, ...changes } });
    const lanes = perform(scoreOf([mixed({}), mixed({ solo: true }), mixed({ solo: true, mute: true })]));
    expect(lanes.map(({ events }) => events.some(({ message }) => isNoteOn(message)))).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe('reading', () => {
  test('our own file gives the timeline of its Score', () => {
    const score = pieceFor(3);
    const onsets = ({ events }: ReturnType<typeof readMidi>) =>
      events.filter(({ message }) => isNoteOn(message));
    const expected = onsets(timelineOf(score)).map(({ time, message }) => ({
      time: expect.closeTo(time, 3),
      message,
    }));
    expect(onsets(readMidi(writeMidi(score)))).toEqual(expected);
  });

  test("another program's type 0 file, with running status and a change of tempo", () => {
    const on = (deltaTime: number, velocity: number) => ({
      deltaTime,
      type: 'noteOn' as const,
      channel: 0,
      noteNumber: 60,
      velocity,
    });
    const track = [
      on(96, 80),
      on(96, 0),
      { deltaTime: 0, type: 'setTempo', microsecondsPerBeat: 1e6 },
      on(96, 80),
      on(96, 0),
      { deltaTime: 0, type: 'endOfTrack' },
    ];
    const bytes = writeForeign(
      { header: { format: 0, numTracks: 1, ticksPerBeat: 96 }, tracks: [track as never] },
      { running: true },
    );
    expect(readMidi(Uint8Array.from(bytes)).events.map(({ time }) => time)).toEqual([0.5, 1, 2, 3]);
  });

  test('a file cut anywhere is refused', () => {
    const bytes = writeMidi(scoreOf([partOf([{}])]));
    for (let length = 4; length < bytes.length; length++)
      expect(() => readMidi(bytes.subarray(0, length))).toThrow('cut short');
  });
});
