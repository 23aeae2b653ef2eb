import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { calibrate } from '../../../shared/calibration/calibration.ts';
import { blend, Decider } from '../../../shared/calibration/decider.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { digestOf, DigestTable } from '../../../shared/calibration/digest.ts';
import { MEASURE_IDS } from '../../../shared/calibration/measures.ts';
import { quantilesOfTally, rankIn } from '../../../shared/calibration/quantiles.ts';
import { STREAMS } from '../../../shared/calibration/streams.ts';
import { featuresOf, scene } from '../../support/grids.ts';

function quantilesOf(values: number[]) {
  const tally = new Uint32Array(1e6 + 1);
  for (const value of values) tally[Math.round(value * 1e6)]++;
  return quantilesOfTally(tally, 1e-6);
}
const at = (rank: number) => ({ rank, feature: 'gray' as const, because: '' });
const decider = (take = 1) => new Decider(digestOf(featuresOf(scene(1))), DEFAULT_CALIBRATION, take);

describe('ranks', () => {
  test('undo the bunching of values', () => {
    const quantiles = quantilesOf(times(1001, (i) => (i / 1000) ** 2));
    expect([0, 0.01, 0.25, 0.81, 2].map((value) => rankIn(quantiles, value))).toEqual([0, 0.1, 0.5, 0.9, 1]);
  });

  test('put a value that many share in the middle of them', () => {
    expect(rankIn(quantilesOf(times(200, () => 0.9)), 0.9)).toBe(0.5);
    expect(rankIn(quantilesOf(times(101, (i) => Math.min(i / 100, 0.2))), 0.2)).toBe(0.6);
  });

  test('never fall as the value rises, and stay in 0..1', async () => {
    const value = fc.integer({ min: 0, max: 20 }).map((n) => n / 20);
    await fc.assert(
      fc.property(fc.array(value, { minLength: 1 }), (values) => {
        const quantiles = quantilesOf(values);
        const ranks = times(41, (i) => rankIn(quantiles, i / 40));
        expect([0, ...ranks, 1].toSorted((a, b) => a - b)).toEqual([0, ...ranks, 1]);
      }),
    );
  });
});

describe('the decision engine', () => {
  test('splits ranks as each kind of decision says, ends included', () => {
    const decide = decider();
    const ranks = [0, 0.3, 0.7, 1].map(at);
    expect(ranks.map((rank) => decide.oneOf('t', rank, ['a', 'b', 'c']))).toEqual(['a', 'a', 'c', 'c']);
    expect(
      ranks.map((rank) =>
        decide.weighted('t', rank, [
          ['a', 1],
          ['b', 3],
        ]),
      ),
    ).toEqual(['a', 'b', 'b', 'b']);
    expect(ranks.map((rank) => decide.between('t', rank, [100, 200]))).toEqual([100, 130, 170, 200]);
    expect(ranks.map((rank) => decide.chance('t', rank, 0.4))).toEqual([false, false, true, true]);
  });

  test('records the feature, its rank and a phrase', () => {
    const grays = times(101, (i) => featuresOf(() => [i, i, i]));
    const decide = new Decider(digestOf(grays[61]), calibrate('Grays', DigestTable.of(grays)));
    decide.oneOf('mode', decide.read('gray'), ['Minor', 'Major'], String);
    expect(decide.decisions).toEqual([
      { topic: 'mode', feature: 'gray', rank: 0.61, because: 'Lighter than 61% of photos', outcome: 'Major' },
    ]);
  });

  test('a blend of two even ranks is even again', () => {
    const blended = times(
      10_000,
      (i) => blend(at(((i % 100) + 0.5) / 100), at((Math.floor(i / 100) + 0.5) / 100), 0.7).rank,
    );
    for (const [step, quantile] of quantilesOf(blended).entries())
      expect(Math.abs(quantile - step / 100)).toBeLessThan(0.01);
  });

  test('another take turns every stream and no measure', () => {
    for (const name of STREAMS) expect(decider(2).stream(name).rank).not.toBe(decider().stream(name).rank);
    for (const id of MEASURE_IDS) expect(decider(2).read(id)).toEqual(decider().read(id));
  });
});

test('the default calibration has a table for every measure and stream', () => {
  expect(Object.keys(DEFAULT_CALIBRATION.measures)).toEqual(MEASURE_IDS);
  expect(DEFAULT_CALIBRATION.waves.length).toBeGreaterThanOrEqual(STREAMS.length);
});
