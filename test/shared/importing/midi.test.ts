import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { explain } from '../../../shared/composers/explain.ts';
import { canRetake, withComposer } from '../../../shared/composers/retake.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { UserError } from '../../../shared/errors.ts';
import { openMidi, trackOfMidi, withMidi } from '../../../shared/importing/import-midi.ts';
import { valueAt } from '../../../shared/music/automation.ts';
import { noteParts, type Score } from '../../../shared/music/score.ts';
import { readTrack, writeTrack } from '../../../shared/music/track-file.ts';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { keyName } from '../../../shared/theory/keys.ts';
import {
  control,
  gs,
  midiFile,
  note,
  port,
  program,
  repeated,
  track,
  XG_ON,
} from '../../support/midi-files.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';
import { midiOf } from '../../support/sound-files.ts';

const imported = (...tracks: Buffer[]) => trackOfMidi(openMidi(midiFile(...tracks)), 'Song.mid');
const meta = (wait: number, type: number, data: number[] | string, encoding?: BufferEncoding) => {
  const bytes = Buffer.from(data as string, encoding);
  return [wait, 0xff, type, bytes.length, ...bytes];
};
const bend = (amount: number) => [0, 0xe0, amount & 0x7f, amount >> 7];
const notes = (count: number, channel = 0, pitch = 60) => repeated(count, note(channel, pitch));
const summaryOf = (score: Score) =>
  noteParts(score).map((part) => `${part.name}: ${part.instrument} ${part.notes.length}`);

const SONG = [
  track(
    meta(0, 0x51, [0x0a, 0x2c, 0x2b]),
    meta(0, 0x58, [3, 2, 24, 8]),
    meta(0, 0x59, [0xfd, 1]),
    meta(0, 6, 'Intro'),
    meta(96, 5, 'la'),
    meta(96, 0x51, [0x07, 0xa1, 0x20]),
    meta(100, 6, 'Refrão', 'latin1'),
    meta(96, 1, ''),
    meta(96, 1, ''),
    meta(92, 0x58, [7, 3, 12, 8]),
  ),
  track(
    meta(0, 3, 'Flûte'),
    program(0, 73),
    [...control(0, 7, 64), ...control(0, 10, 1), ...control(0, 91, 127), ...control(0, 93, 50)],
    [...control(0, 101, 0), ...control(0, 100, 0), ...control(0, 6, 4)],
    note(0, 72),
    [...control(0, 64, 127), ...control(0, 11, 0), ...control(0, 7, 127), ...bend(12_288)],
    notes(7, 0, 75),
    control(0, 64, 0),
  ),
  track(note(9, 36), note(9, 20)),
];

test.each(COMPOSERS.map(({ id }) => id))(
  'a %s piece comes back from its MIDI with the same notes',
  (composer) => {
    const original = pieceFor(2, composer);
    const bytes = writeMidi(original);
    const { score, remarks } = trackOfMidi(openMidi(bytes), 'Piece.mid');
    const played = (file: Uint8Array) =>
      midiOf(file)
        .tracks.filter((each) => each.notes.length > 0)
        .map(({ name, events }) => [
          name,
          events
            .filter(({ type }) => type === 'noteOn' || type === 'noteOff')
            .map(({ type, tick, noteNumber, velocity }) => `${type} ${tick} ${noteNumber} ${velocity}`)
            .sort(),
        ]);
    expect(played(writeMidi(score))).toEqual(played(bytes));
    const form = ({ sections }: Score) =>
      sections.map(({ name, tick, metre, key }) => [name, tick, metre, key.tonic]);
    expect(form(score)).toEqual(form(original));
    expect(score.tempos).toEqual(
      original.tempos.map(({ tick, bpm }) => ({ tick, bpm: expect.closeTo(bpm, 1) })),
    );
    expect(remarks.filter((remark) => remark !== 'Not kept: filter sweeps.')).toEqual([]);
  },
);

test('a file keeps its form, its mix and its controllers, and what it loses is named', () => {
  const { score, remarks } = imported(...SONG);
  expect(score.tempos).toEqual([
    { tick: 0, bpm: 90 },
    { tick: 960, bpm: 120 },
  ]);
  expect(
    score.sections.map(({ name, tick, metre, key }) => `${name} ${tick} ${metre} ${keyName(key)}`),
  ).toEqual(['Intro 0 3,4 C minor', 'Refrão 1440 3,4 C minor', 'Refrão (7/8) 2880 7,8 C minor']);
  expect(summaryOf(score)).toEqual(['Flûte: flute 8', 'Drums: standardKit 1']);
  const [{ mix, controls, automation, role }] = noteParts(score);
  expect([role, mix]).toMatchObject(['melody', { volume: 1, pan: -1, reverb: 1 }]);
  expect(controls.map(({ kind, tick, value }) => `${kind} ${tick} ${value}`)).toEqual([
    'pedal 480 1',
    'expression 480 0',
    'pedal 3840 0',
  ]);
  expect([479, 480].map((tick) => valueAt(automation!.bend!, tick))).toEqual([0, 2]);
  expect([479, 480].map((tick) => valueAt(automation!.volume!, tick))).toEqual([0.5039, 1]);
  expect(remarks).toEqual(['The kit has no drum for 1 note.', 'Not kept: chorus and lyrics.']);
});

test('of notes on one key the oldest ends first, and none is left without an end', () => {
  const [on, off] = [
    [96, 0x90, 60, 100],
    [96, 0x90, 60, 0],
  ];
  const { score } = imported(
    track(on, on, off, off, off, on, [96, 0xb0, 123, 0], on, [0, 0x80, 60, 0], on, note(0, 62)),
  );
  expect(noteParts(score)[0].notes.map(({ length }) => length)).toEqual([960, 960, 480, 60, 480, 480]);
});

test('a file that names no key gets the one that its notes suggest', () => {
  const keyOf = (...pitches: number[]) => imported(track(...pitches.map((pitch) => note(0, pitch)))).remarks;
  expect(keyOf(62, 66, 69, 67, 64, 61, 62, 69, 71, 62)).toEqual(['It names no key, so D major is a guess.']);
  expect(keyOf(57, 60, 64, 62, 59, 56, 57, 64, 60, 57)).toEqual(['It names no key, so A minor is a guess.']);
});

test('an instrument that reaches the notes is preferred, and what none reaches moves by octaves', () => {
  const { score, remarks } = imported(
    track(program(0, 40), note(0, 76), program(0, 41), note(0, 48)),
    track(meta(0, 3, 'Drum roll'), program(1, 47), note(1, 72)),
  );
  expect(summaryOf(score)).toEqual(['Violin: violin 1', 'Strings: strings 1', 'Drum roll: timpani 1']);
  expect(noteParts(score)[2].notes[0].pitch).toBe(48);
  expect(remarks).toContain('In “Drum roll”, 1 note moved by octaves to suit the instrument.');
});

test("a part's name chooses among the instruments of its program", () => {
  const { score } = imported(
    ...['Crackle', 'Sea'].map((name, at) => track(meta(0, 3, name), program(at, 122), note(at))),
  );
  expect(summaryOf(score)).toEqual(['Crackle: crackle 1', 'Sea: air 1']);
});

test.each([
  ['GS', [gs(0x40, 0x11, 0x15, 1), program(0, 41)]],
  ['XG', [XG_ON, control(0, 0, 127), program(0, 41)]],
])('%s makes any channel drums, and they join those of channel 10', (_, setUp) => {
  const { score, remarks } = imported(track(...setUp, notes(2, 0, 38)), track(note(9, 36)));
  expect([summaryOf(score), remarks]).toEqual([['Drums: brushKit 3'], ['Its drum parts became one kit.']]);
});

test('past the limit on parts, those with the fewest notes are named and left out', () => {
  const { score, remarks } = imported(
    ...times(17, (at) => track(meta(0, 3, `P${at}`), port(at), notes(at === 3 || at === 8 ? 1 : 2))),
  );
  expect(score.parts).toHaveLength(15);
  expect(remarks.join()).toContain('no room for “P3” and “P8”');
});

test('more controllers than a track holds are thinned, and the track can be read back', () => {
  const wobble = repeated(60_000, [1, 0xe0, 0, 60, 1, 0xe0, 0, 70]);
  const { score, remarks } = imported(track(note(), wobble, note()));
  expect(remarks.join()).toContain('thinned');
  expect(noteParts(readTrack(writeTrack(score)).score)[0].automation!.bend!.length).toBeGreaterThan(50_000);
});

test('in a track, the parts start where they are put and follow its tempo', () => {
  const into = scoreOf([partOf([{}]), partOf([{ pitch: 36 }], { role: 'drums', instrument: 'jazzKit' })]);
  const { score, remarks } = withMidi(into, openMidi(midiFile(...SONG)), 1920);
  expect({ ...score, parts: score.parts.slice(0, 2) }).toEqual(into);
  expect(score.parts.slice(2)).toMatchObject([
    { id: 'part-2', role: 'counter', controls: { 0: { tick: 2400 } } },
  ]);
  expect(remarks).toEqual([
    'A track holds one drum kit, so “Drums” was left out.',
    'Not kept: chorus, lyrics, its changes of tempo, its changes of metre and its markers.',
  ]);
  expect(() => withMidi(into, openMidi(midiFile(SONG[2])), 0)).toThrow(/None of its notes.*one drum kit/);
});

test('a track from a file claims no picture and no composer', () => {
  const { score } = imported(...SONG);
  expect(explain(score, 0, DEFAULT_CALIBRATION, true)).toMatchObject([
    { outcome: 'From the file “Song.mid”' },
  ]);
  expect(canRetake(score, DEFAULT_CALIBRATION)()).toBe(false);
  expect(() => withComposer(score, 'piano', DEFAULT_CALIBRATION)).toThrow('no picture');
});

test('a damaged file is refused with a cause, or gives a track that can be saved and played', () => {
  const whole = midiFile(...SONG);
  const change = fc.tuple(fc.integer({ min: 8, max: whole.length - 1 }), fc.nat(255));
  let opened = 0;
  const holds = (changes: [number, number][]) => {
    const bytes = Buffer.from(whole);
    for (const [at, byte] of changes) bytes[at] = byte;
    let score: Score;
    try {
      ({ score } = trackOfMidi(openMidi(bytes), 'Song.mid'));
    } catch (error) {
      return void expect(error).toBeInstanceOf(UserError);
    }
    opened++;
    expect(sequenceOf(readTrack(writeTrack(score)).score).lanes.length).toBeGreaterThan(0);
  };
  fc.assert(fc.property(fc.array(change, { minLength: 1, maxLength: 6 }), holds), { seed: 19, numRuns: 400 });
  expect(opened).toBeGreaterThan(100);
  expect(() => openMidi(whole.subarray(0, -9))).toThrow('cut short');
  expect(() => openMidi(Buffer.from('<html>'))).toThrow('not a MIDI file');
});
