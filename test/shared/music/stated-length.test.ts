import { expect, test } from 'vitest';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { statedLengthOf } from '../../../shared/music/tempo-map.ts';
import { partOf, scoreOf } from '../../support/scores.ts';

test('a pedal that is lifted after the last bar does not change the length', () => {
  const score = scoreOf([partOf([{ tick: 1680, length: 240 }])]);
  score.parts[0].controls.push({ tick: 2000, kind: 'pedal', value: 0 });
  expect(sequenceOf(score).duration).toBeGreaterThan(2);
  expect(statedLengthOf(score)).toBe(2);
});

test('a recording that outlasts the last bar counts', () => {
  const clips = [{ tick: 960, recording: 'voice', offset: 0, duration: 4 }];
  expect(statedLengthOf({ ...scoreOf([]), parts: [{ ...partOf([]), kind: 'audio', clips }] })).toBe(5);
});

test('a piece that was written to a length counts its ring-out', () => {
  expect(statedLengthOf(scoreOf([partOf([{}])], { tail: 1.5 }))).toBe(3.5);
});
