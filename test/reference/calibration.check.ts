import assert from 'node:assert/strict';
import { test } from 'node:test';
import { times } from '../../shared/arithmetic.ts';
import { Decider } from '../../shared/calibration/decider.ts';
import { DEFAULT_CALIBRATION } from '../../shared/calibration/default-calibration.ts';
import { digestOf } from '../../shared/calibration/digest.ts';
import { MEASURE_IDS, MEASURES } from '../../shared/calibration/measures.ts';
import { evenness } from '../../shared/insights/variety.ts';
import { referenceFeatures } from './photos.ts';

const photos = await referenceFeatures();

test('the medians of everyday photos are the published ones', () => {
  const published = { gray: 0.456, red: 0.478, green: 0.457, blue: 0.4, saturation: 0.272, value: 0.515 };
  for (const [id, expected] of Object.entries(published)) {
    const found = photos.map(MEASURES[id].of).sort((a, b) => a - b)[photos.length / 2];
    assert.ok(Math.abs(found - expected) <= 0.01, `${id}: ${found}`);
  }
});

test('a choice among twelve is even on every measure', () => {
  for (const id of MEASURE_IDS) {
    const counts = times(12, () => 0);
    for (const features of photos) {
      const decide = new Decider(digestOf(features), DEFAULT_CALIBRATION);
      counts[decide.oneOf('test', decide.read(id), [...counts.keys()])]++;
    }
    assert.ok(evenness(counts) >= 0.99, `${id}: ${evenness(counts)}`);
  }
});
