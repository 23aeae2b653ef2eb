import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { KeyRecording } from '../../../shared/edits/key-recording.ts';
import { withinLimits, withOverdub } from '../../../shared/edits/overdub.ts';
import { startOf } from '../../../shared/engine/core/lane.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { valueAt } from '../../../shared/music/automation.ts';
import { endOf } from '../../../shared/music/score.ts';
import { faultOf } from '../../../shared/music/score-rules.ts';
import { TempoMap } from '../../../shared/music/tempo-map.ts';
import { readTrack, writeTrack } from '../../../shared/music/track-file.ts';
import { partOf, scoreOf } from '../../support/scores.ts';

/** A second is 960 ticks, and the loop is two of them. */
const EMPTY = scoreOf([partOf([])]);
const LOOP = { tick: 0, length: 1920 };

const key = (pitch, down, up = undefined, velocity = 90) => [
  [down, { type: 'press', pitch, velocity }],
  ...(up === undefined ? [] : [[up, { type: 'lift', pitch }]]),
];
const pedal = (down, up) => [down, up].map((time) => [time, { type: 'pedal', isDown: time === down }]);
const bend = (time, semitones) => [[time, { type: 'bend', semitones }]];

function recordingOf(played, plan = {}, score = EMPTY) {
  const recording = new KeyRecording(score, { from: 0, grid: 1, ...plan });
  for (const [time, action] of played.flat().toSorted(([a], [b]) => a - b)) recording.add(action, time);
  return recording;
}

const recorded = (played, end, plan = {}, score = EMPTY) =>
  withOverdub(score, 'melody', recordingOf(played, plan, score).overdubAt(end));
const notesOf = ({ parts: [{ notes }] }) =>
  notes.map(({ pitch, tick, length }) => `${pitch}@${tick}+${length}`).join(' ');
const pedalOf = ({ parts: [{ controls }] }) =>
  controls.map(({ tick, value }) => `${value}@${tick}`).join(' ');

test('a note just before the first beat counts, or one held into it, and one held at the stop ends there', () => {
  const played = [key(50, -1, -0.8), key(60, -0.1, -0.05), key(62, -0.6, 0.5), key(64, 1)];
  expect(notesOf(recorded(played, 1.5, { from: 1920 }))).toBe('60@1920+48 62@1920+480 64@2880+480');
  expect(recorded([key(50, -1), pedal(-1, -0.5), bend(-1, 2)], -0.4)).toBe(EMPTY);
});

test('each pass of a loop is added, and its end cuts a note off or hands it to the next', () => {
  const played = [
    key(60, 1.5, 2.5),
    key(62, 1.9, 2.6),
    key(64, 3, 3.25),
    key(65, 3.875, 3.9),
    key(67, 3.98, 4),
  ];
  expect(notesOf(recorded(played, 5, { loop: LOOP }))).toBe(
    '60@1440+480 62@0+576 64@960+240 65@1800+24 67@0+19',
  );
  const firstPass = recordingOf(played, { loop: LOOP }).overdubAt(5, 1);
  expect(firstPass.notes.map(({ pitch }) => pitch)).toEqual([60]);
});

test('quantising keeps lengths, counts from the bar, and replaces a note that is played again', () => {
  const played = [key(60, 0.47, 0.72), key(60, 2.53, 2.655, 30), key(64, 1.9, 2.25), key(67, 1.55, 2.2)];
  const score = recorded(played, 3, { loop: LOOP, grid: 240 });
  expect([notesOf(score), score.parts[0].notes[0].velocity]).toEqual(['60@480+120 67@1440+480 64@0+240', 30]);
  const inSeven = { ...EMPTY, sections: [{ ...EMPTY.sections[0], metre: [7, 8], length: 3360 }] };
  expect(notesOf(recorded([key(60, 1.7, 1.8), key(62, 2.2, 2.3)], 3, { grid: 480 }, inSeven))).toBe(
    '60@1680+96 62@2160+96',
  );
});

test("pedal and bend go round the loop, and leave the part's own wherever they were not used", () => {
  const controls = [600, 700, 1000, 1500].map((tick, at) => ({ tick, kind: 'pedal', value: 1 - (at % 2) }));
  const own = scoreOf([partOf([], { controls, automation: { bend: [{ tick: 0, value: -1 }] } })]);
  const played = [pedal(1.75, 2.25), pedal(3, 3.25), bend(1.5, 1), bend(1.52, 2), bend(2.5, 0)];
  const score = recorded(played, 4, { loop: LOOP }, own);
  expect(pedalOf(score)).toBe('1@0 0@240 1@600 0@700 1@960 0@1200 1@1200 0@1500 1@1680 0@1920');
  const bent = [0, 470, 490, 1430, 1440, 1900, 1920].map((tick) =>
    valueAt(score.parts[0].automation.bend, tick),
  );
  expect(bent).toEqual([2, 2, -1, -1, 1, 2, -1]);
});

test('nothing is written past the longest track', () => {
  const score = recorded([key(60, 3599, 3605), key(62, 3601, 3602)], 3610);
  expect(notesOf(readTrack(writeTrack(score)).score)).toBe('60@3455040+959');
});

test('a track that is nearly full takes as much as it has room for', () => {
  const pan = times(LIMITS.trackPoints - 8, (tick) => ({ tick, value: 0 }));
  const full = scoreOf([
    partOf([]),
    partOf(
      times(LIMITS.trackNotes - 1, () => ({})),
      { automation: { pan } },
    ),
  ]);
  const played = [key(60, 0, 1), key(62, 1, 2), bend(0.5, 1), bend(1, 0), bend(1.5, 1), bend(2, 0)];
  const score = withOverdub(full, 'melody', withinLimits(full, recordingOf(played).overdubAt(3)));
  const bent = [700, 1700].map((tick) => valueAt(score.parts[0].automation.bend, tick));
  expect([faultOf(score), notesOf(score), bent]).toEqual([undefined, '60@0+960', [1, 0]]);
});

const seconds = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((time) => time / 1000);
const bpm = fc.integer({ min: 60, max: 200 });
const anyScore = fc
  .tuple(bpm, bpm, fc.integer({ min: 1, max: 6000 }), seconds(0, 1), fc.constantFrom(120, 240))
  .map(([first, second, tick, swing, swingUnit]) => ({
    ...EMPTY,
    tempos: [
      { tick: 0, bpm: first },
      { tick, bpm: second },
    ],
    feel: { swing, swingUnit, looseness: 0 },
  }));

test('a note plays back where it was heard, whatever the tempos, the swing and the pass', async () => {
  await fc.assert(
    fc.property(anyScore, seconds(0, 0.85), fc.nat(50), (score, share, pass) => {
      const [from, to] = [1920, 5760].map((tick) => new TempoMap(score.tempos).secondsAt(tick));
      const time = (pass + share) * (to - from);
      const plan = { from: 1920, loop: { tick: 1920, length: 3840 } };
      const [lane] = sequenceOf(recorded([key(60, time, time + 0.1)], time + 1, plan, score)).lanes;
      expect(Math.abs(startOf(lane, 0) - from - share * (to - from))).toBeLessThan(0.0025);
    }),
  );
});

test('any playing gives a valid track, inside the loop and on the grid, with the pedal up and no bend after it', async () => {
  const action = fc.oneof(
    fc.record({ type: fc.constant('press'), pitch: fc.nat(3), velocity: fc.integer({ min: 1, max: 127 }) }),
    fc.record({ type: fc.constant('lift'), pitch: fc.nat(3) }),
    fc.record({ type: fc.constant('pedal'), isDown: fc.boolean() }),
    fc.record({ type: fc.constant('bend'), semitones: fc.integer({ min: -2, max: 2 }) }),
  );
  const playing = fc.array(fc.tuple(seconds(-1, 9), action), { size: 'medium' });
  await fc.assert(
    fc.property(anyScore, playing, fc.constantFrom(1, 120, 160, 480), (score, played, grid) => {
      const plan = { from: 1920, loop: { tick: 1920, length: 1920 }, grid };
      const { notes, controls, automation } = readTrack(writeTrack(recorded([played], 9, plan, score))).score
        .parts[0];
      expect(notes.filter((note) => note.tick < 1920 || endOf(note) > 3840 || note.tick % grid > 0)).toEqual(
        [],
      );
      const struck = played.filter(([time, { type }]) => type === 'press' && time >= 0);
      expect(notes.map(({ pitch }) => pitch)).toEqual(
        expect.arrayContaining(struck.map(([, { pitch }]) => pitch)),
      );
      const lane = automation?.bend ?? [{ tick: 0, value: 0 }];
      expect([controls.at(-1)?.value ?? 0, valueAt(lane, 1919), valueAt(lane, 3840)]).toEqual([0, 0, 0]);
    }),
  );
});
