import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { retaken } from '../../../shared/composers/retake.ts';
import { drawnOver, PART_LANES, pointsOf, withPoints } from '../../../shared/edits/lanes.ts';
import { withEffects } from '../../../shared/edits/parts.ts';
import { resequenced } from '../../../shared/edits/sections.ts';
import { atTempo } from '../../../shared/edits/whole.ts';
import { INSERTS } from '../../../shared/effects/effects.ts';
import { PLAIN_EFFECTS, presetOf, PRESETS } from '../../../shared/effects/presets.ts';
import { valueAt } from '../../../shared/music/automation.ts';
import { faderAt, faderLevel, levelText, readLevel } from '../../../shared/music/faders.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { secondsAt } from '../../../shared/music/tempo-map.ts';
import { tempoMarksOf } from '../../../shared/notation/tempo-marks.ts';
import { positionOf, settingAt } from '../../../shared/parameter.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';

const TEMPO = { name: 'tempo' };
const line = (...pairs) => pairs.map(([tick, value]) => ({ tick, value }));
const [section] = scoreOf([]).sections;
const score = scoreOf([partOf([{}])], { sections: [section, { ...section, tick: 1920 }] });

test.each(PART_LANES)('%s reads back as it was drawn, and leaves nothing when it is cleared', (name) => {
  const [lane, points] = [{ name, part: 'melody' }, line([0, 1], [480, 1], [960, 0])];
  const drawn = withPoints(score, lane, points);
  expect(pointsOf(scoreSchema.parse(drawn), lane)).toEqual(points);
  expect(withPoints(drawn, lane, []).parts).toEqual([{ ...score.parts[0], drawn: [name] }]);
});

test('another take leaves the lanes that the user drew', () => {
  const lanes = ['pan', 'pedal'].map((name) => ({ name, part: 'melody' }));
  const points = line([0, 1], [5000, 0], [9000, 1]);
  const drawn = lanes.reduce((now, lane) => withPoints(now, lane, points), pieceFor(1, 'piano'));
  const take = retaken(scoreSchema.parse(drawn), DEFAULT_CALIBRATION);
  expect(take.parts[0].notes).not.toEqual(drawn.parts[0].notes);
  expect(lanes.map((lane) => pointsOf(take, lane))).toEqual([points, points]);
});

test('a stroke of the pencil changes nothing outside it', () => {
  const slope = line([0, 0], [1000, 1]);
  const points = drawnOver('pan', slope, line([400, -1], [500, -1]), 600, (tick) => valueAt(slope, tick));
  const expected = [0.2, -1, -1, 0.8].map((value) => expect.closeTo(value));
  expect([200, 450, 590, 800].map((tick) => valueAt(points, tick))).toEqual(expected);
});

test('a line of tempo takes as long as a smooth one would, and is still a line at another tempo or place', () => {
  const points = line([0, 120], [480, 120], [1440, 60]);
  const slowing = withPoints(score, TEMPO, points);
  expect(secondsAt(slowing.tempos, 1440) / (0.5 + 2 * Math.LN2)).toBeCloseTo(1, 1);
  expect(pointsOf(atTempo(slowing, 60), TEMPO)).toEqual(line([0, 60], [480, 60], [1440, 30]));
  expect(pointsOf(resequenced(slowing, [1, 0]), TEMPO)).toEqual(
    line([0, 60], [1920, 60], [1920, 120], [2400, 120], [3360, 60]),
  );
});

test('on paper a line of tempo is a word, and then the tempo that it reaches', () => {
  const { marks } = tempoMarksOf(withPoints(score, TEMPO, line([0, 120], [2400, 140])));
  expect(marks.map((mark) => mark.word ?? mark.bpm)).toEqual([120, 'accel.', 140]);
});

test('any points of tempo make a valid track, and reading and writing its lane changes nothing', () => {
  const point = fc.record({
    tick: fc.nat(12).map((step) => step * 240),
    value: fc.constantFrom(40, 90, 133, 240),
  });
  fc.assert(
    fc.property(fc.array(point, { minLength: 1, maxLength: 8 }), (points) => {
      const drawn = withPoints(
        score,
        TEMPO,
        points.toSorted((a, b) => a.tick - b.tick),
      );
      expect(scoreSchema.safeParse(drawn).error).toBeUndefined();
      expect(withPoints(drawn, TEMPO, pointsOf(drawn, TEMPO)).tempos).toEqual(drawn.tempos);
    }),
    { numRuns: 400 },
  );
  const composed = pieceFor(1, 'piano');
  expect(withPoints(composed, TEMPO, pointsOf(composed, TEMPO)).tempos).toEqual(composed.tempos);
});

test('a fader shows decibels, and takes them as they are typed', () => {
  expect([1, 0.5, 0].map((volume) => levelText(faderLevel(volume)))).toEqual(['0.0 dB', '−12.0 dB', 'Off']);
  expect(['-6', ' −6,5 dB', '+3db', '-inf', 'Off', 'loud', '', '1-2'].map(readLevel)).toEqual([
    -6,
    -6.5,
    3,
    -Infinity,
    -Infinity,
    undefined,
    undefined,
    undefined,
  ]);
  expect([faderLevel(faderAt(-7.3)).toFixed(6), faderAt(9), faderAt(-Infinity)]).toEqual(['-7.300000', 1, 0]);
});

test('every preset is valid and is known again, and every slider covers its setting', () => {
  for (const [name, chain] of Object.entries(PRESETS))
    expect(presetOf(scoreSchema.parse(withEffects(score, 'melody', chain)).parts[0].effects ?? [])).toBe(
      name,
    );
  for (const [kind, { controls }] of Object.entries(PLAIN_EFFECTS))
    for (const range of Object.keys(controls).map((setting) => INSERTS[kind].parameters[setting])) {
      expect([settingAt(range, 0), settingAt(range, 1)]).toEqual([range.least, range.most]);
      expect(settingAt(range, positionOf(range, range.usual))).toBe(range.usual);
    }
});
