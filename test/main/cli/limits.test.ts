import { join } from 'node:path';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { readTrack, writeTrack } from '../../../shared/music/track-file.ts';
import { readMidi } from '../../../shared/sound/read-midi.ts';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { halftone } from '../../support/halftone.ts';
import {
  chunk,
  control,
  exclusive,
  GS_RESET,
  header,
  midiFile,
  note,
  port,
  repeated,
  track,
} from '../../support/midi-files.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { partOf, scoreOf } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

/** The cap counts 530 MB that Node reserves for each thread and never touches. */
const RESERVED = 530;
const REFUSAL = { megabytes: RESERVED + 300, seconds: 2 };
const FULL = LIMITS.documentBytes - 20_000;
const TEMPO = [1, 0xff, 0x51, 3, 0xff, 0xff, 0xff];

function render(content: Buffer | string, cap: typeof REFUSAL) {
  const folder = scratch();
  return halftone(['render', writeFileIn(folder, 'piece', content), '--out', join(folder, 'a.wav')], {}, cap);
}

const filled = (bytes: ArrayLike<number>) => repeated(Math.floor(FULL / bytes.length), bytes);
const flood = (event: number[]) => () => midiFile(track(note(), filled(event)));

test.each([
  ['notes', 'notes: the limit is 200,000', flood([0, 0x90, 60, 100])],
  ['bends', 'events: the limit is 1,500,000', flood([0, 0xe0, 0, 64])],
  ['controllers', 'events: the limit is 1,500,000', flood(control(0, 7, 100))],
  ['tempos', 'events: the limit is 1,500,000', flood(TEMPO)],
  ['texts', 'events: the limit is 1,500,000', flood([0, 0xff, 1, 0])],
  ['device names', 'events: the limit is 1,500,000', flood([0, 0xff, 9, 16, ...times(16, () => 65)])],
  ['exclusives', 'messages: the limit is 100,000', flood(exclusive(1))],
  ['long exclusives', 'messages: the limit is 2,000,000', flood(exclusive(...times(120, () => 1)))],
  ['resets', 'resets: the limit is 1,000', flood(GS_RESET)],
  ['chunks', 'chunks: the limit is 65,535', () => Buffer.concat([header(1), filled(chunk('JUNK'))])],
  [
    'tracks',
    'events: the limit is 1,500,000',
    () => Buffer.concat([header(65_535), filled(track(repeated(100, control(0, 7, 1))))]),
  ],
  [
    'ports',
    'ports: the limit is 128',
    () => midiFile(...times(4096, (i) => track(port(i >> 4), note(i & 15)))),
  ],
  ['a delta time with no end', '60 minutes', () => midiFile(track(filled([0xff]), note()))],
  ['slow tempos', '60 minutes', () => midiFile(track(repeated(1_499_000, TEMPO), note()))],
])('a MIDI file with too much of %s is refused at once', async (_, limit, make) => {
  expect(await render(make(), REFUSAL)).toMatchObject({ code: 1, stderr: expect.stringContaining(limit) });
});

/** A track's text, with a list in the place of `"FILL"`. */
const trackWith = (changes: object, item: (index: number) => string, count: number) => () =>
  JSON.stringify({ ...scoreOf([partOf([{}])]), ...changes }).replace('"FILL"', times(count, item).join());
const inPart = (changes: object) => ({ parts: [partOf([{}], changes)] });
const pedal = (tick: number) => `{"tick":${tick},"kind":"pedal","value":0}`;
const clip = { tick: 0, recording: crypto.randomUUID(), offset: 0, duration: 1e9 };

test.each([
  [
    'notes',
    '200,000 notes',
    trackWith(inPart({ notes: ['FILL'] }), () => '{"tick":0,"length":1,"pitch":0,"velocity":1}', 700_000),
  ],
  ['parts', '16 parts', trackWith({ parts: ['FILL'] }, () => JSON.stringify(partOf([])), 170_000)],
  ['objects', '1,400,000 objects', trackWith({ chords: ['FILL'] }, () => '{},{},{},{},{}', 2e6)],
  ['numbers', '4,500,000 values', trackWith({ chords: ['FILL'] }, () => '0,0,0,0,0,0,0,0', 2e6)],
  ['fields', '100,000 fields', () => `{${times(2e6, (i) => `"a${i}":0`).join()}}`],
  ['nesting', '64 levels', () => `{"a":${'['.repeat(FULL)}`],
  ['faults', 'damaged at chords.0.tick', trackWith({ chords: ['FILL'] }, () => '{}', 1_390_000)],
  [
    'slow tempos',
    '60 minutes',
    trackWith(
      { tempos: ['FILL'], ...inPart({ notes: partOf([{ tick: 1e7 }]).notes }) },
      (i) => `{"tick":${i},"bpm":10}`,
      1_300_000,
    ),
  ],
  ['late controls', '60 minutes', trackWith(inPart({ controls: ['FILL'] }), (i) => pedal(i * 10), 780_000)],
  [
    'a long clip',
    '60 minutes',
    () =>
      writeTrack(
        { ...scoreOf([]), parts: [{ ...partOf([]), kind: 'audio', clips: [clip] }] },
        { [clip.recording]: btoa('RIFF....') },
      ),
  ],
])('a track with too much of %s is refused at once', async (_, limit, make) => {
  expect(await render(make(), REFUSAL)).toMatchObject({ code: 1, stderr: expect.stringContaining(limit) });
});

test('a MIDI file that is just inside the limits renders in under a gigabyte', async () => {
  const held = times(90, (pitch) => [0, 0x90, 20 + pitch, 100]).flat();
  const levels = repeated(690_000, [0, 0xe0, 0, 64, ...control(0, 11, 100)]);
  const file = midiFile(
    track(repeated(1000, GS_RESET), repeated(99_000, exclusive(1)), held, levels, note()),
  );
  expect(await render(file, { megabytes: 2 * RESERVED + 800, seconds: 50 })).toMatchObject({
    code: 0,
    stderr: '',
  });
});

test('the MIDI export of the fullest track can be read', () => {
  const notes = times(LIMITS.trackNotes, (tick) => ({ tick, length: 1, pitch: 1, velocity: 1 }));
  const tempos = times(900_000, (tick) => ({ tick, bpm: 99 }));
  const text = writeTrack(scoreOf([partOf(notes)], { tempos }));
  expect(text.length / LIMITS.documentBytes).toBeCloseTo(0.97, 1);
  expect(readMidi(writeMidi(readTrack(text).score)).events).toHaveLength(2 * LIMITS.trackNotes + 6);
});

test('so can that of a track whose swing and controls fall after its last minute', () => {
  const part = partOf([{ tick: 287_520, length: 479 }], {
    controls: [{ tick: 290_000, kind: 'pedal', value: 0 }],
  });
  const score = scoreOf([part], {
    tempos: [{ tick: 0, bpm: 10 }],
    feel: { swing: 1, swingUnit: 7000, looseness: 1 },
  });
  expect(readMidi(writeMidi(readTrack(writeTrack(score)).score)).duration).toBeCloseTo(3600, 1);
});
