import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum, times } from '../../../shared/arithmetic.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { compose, COMPOSERS } from '../../../shared/composers/compose.ts';
import { explain } from '../../../shared/composers/explain.ts';
import { retaken, withComposer } from '../../../shared/composers/retake.ts';
import { startingIn } from '../../../shared/edits/sections.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { MOODS, secondsIn } from '../../../shared/music/direction.ts';
import { endOf, noteParts, tuneOf, type Score } from '../../../shared/music/score.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { durationOf } from '../../../shared/music/tempo-map.ts';
import { anyFeatures } from '../../support/grids.ts';
import { albumOf } from '../../support/scores.ts';

const photos = albumOf(8);
const anyLength = fc.oneof(
  fc.constantFrom(10, 15, 30, 60),
  fc.integer({ min: 100, max: 900 }).map((tenths) => tenths / 10),
  fc.integer({ min: 10, max: 600 }),
);
const anyMood = fc.constantFrom(undefined, ...MOODS);

function heardLength(score: Score) {
  const { duration, tail } = sequenceOf(score);
  return duration + tail;
}

describe.each(COMPOSERS.map(({ id }) => id))('%s', (composer) => {
  test('lasts any length in any mood, and ends on its tonic', async () => {
    const examples = [10, 600].flatMap((length) =>
      MOODS.map((mood) => [photos[0].features, length, mood] as never),
    );
    const holds = fc.property(anyFeatures, anyLength, anyMood, (features, length, mood) => {
      const { score } = compose({ name: '', features }, { composer, length, mood });
      expect(scoreSchema.safeParse(score).error).toBeUndefined();
      expect(heardLength(score)).toBeCloseTo(length, 1);
      const [{ key, role }, last] = [score.sections[0], score.chords.at(-1)!];
      const sounding = noteParts(score).flatMap((part) =>
        ['drums', 'texture'].includes(part.role)
          ? []
          : part.notes.filter((note) => endOf(note) > last.tick + 240),
      );
      expect([
        last.root,
        tuneOf(score).at(-1)!.pitch % 12,
        Math.min(...sounding.map(({ pitch }) => pitch)) % 12,
      ]).toEqual(times(3, () => key.tonic));
      expect(score.sections.at(-1)).toMatchObject({ role: 'ending', key });
      expect(length < 45 ? ['theme'] : ['intro', 'theme']).toContain(role);
      expect({ joyful: ['major'], wistful: ['minor'], dramatic: ['minor'] }[mood] ?? [key.mode]).toContain(
        key.mode,
      );
    });
    await fc.assert(holds, { examples, numRuns: 45 });
  });

  test('lasts 45 to 120 seconds in every mood, if no length is asked for', async () => {
    const holds = fc.property(anyFeatures, fc.constantFrom(...MOODS), (features, mood) => {
      const duration = durationOf(compose({ name: '', features }, { composer, mood }).score);
      expect(duration).toSatisfy((seconds: number) => seconds >= 45 && seconds <= 120);
    });
    await fc.assert(holds, { numRuns: 30 });
  });

  test('is slower and has fewer notes a second when calm, on the same tonic', () => {
    for (const photo of photos) {
      const [plain, calm, joyful] = [undefined, 'calm', 'joyful'].map(
        (mood) => compose(photo, { composer, mood }).score,
      );
      const density = (score: Score) =>
        sum(noteParts(score).map(({ notes }) => notes.length)) / durationOf(score);
      for (const other of [plain, joyful]) {
        expect(calm.tempos[0].bpm).toBeLessThanOrEqual(other.tempos[0].bpm);
        expect(calm.sections[0].key.tonic).toBe(other.sections[0].key.tonic);
      }
      expect(density(calm)).toBeLessThan(0.85 * density(joyful));
    }
  });

  test('opens with the same hook at any length, at nearly the same tempo', () => {
    for (const photo of photos) {
      const [usual, ...others] = [undefined, 30, 60, 200].map(
        (length) => compose(photo, { composer, length }).score,
      );
      const hookOf = (score: Score) =>
        startingIn(score.parts[0].notes, {
          tick: score.sections.find(({ role }) => role === 'theme')!.tick,
          length: 1200,
        }).map(({ tick, pitch }) => [tick, pitch]);
      for (const other of others) {
        expect(hookOf(other)).toEqual(hookOf(usual));
        expect(Math.abs(Math.log(other.tempos[0].bpm / usual.tempos[0].bpm))).toBeLessThan(0.2);
      }
    }
  });
});

test('what was asked for is among the reasons, and outlasts another take or composer', () => {
  const { score } = compose(photos[1], { composer: 'lofi', length: 30, mood: 'wistful' });
  for (const each of [
    score,
    retaken(score, DEFAULT_CALIBRATION),
    withComposer(score, 'jazz', DEFAULT_CALIBRATION),
  ]) {
    const reasons = explain(each, 0, DEFAULT_CALIBRATION);
    expect(heardLength(each)).toBeCloseTo(30, 1);
    expect(reasons.slice(0, 2).map(({ outcome }) => outcome)).toEqual(['30 seconds long', 'Wistful']);
    expect(reasons.find(({ topic }) => topic === 'mode')).toMatchObject({
      outcome: 'Minor',
      because: 'You asked for wistful',
    });
    expect(reasons.filter(({ isOverruled }) => isOverruled)).toEqual([]);
  }
});

test('a length out of range is refused', () => {
  for (const length of [9.9, 601, NaN])
    expect(() => compose(photos[0], { length })).toThrow('from 10 seconds to 10 minutes');
});

test('a length is read as people type it', () => {
  expect(['90', ' 90 s', '1:30', '1,5 min', '0:01:30'].map(secondsIn)).toEqual(times(5, () => 90));
  for (const text of ['1:75', '-20', 'soon', '1e2']) expect(() => secondsIn(text)).toThrow('such as 2:30');
});
