// Each composer gets a photo of its own, so that between them they use more instruments.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compose, COMPOSERS } from '../../shared/composers/compose.ts';
import { heard, partsHeard } from '../support/mix.ts';
import { referenceFeatures } from './photos.ts';

const photos = await referenceFeatures(COMPOSERS.length);
const loudnesses: number[] = [];

for (const [photo, { id }] of COMPOSERS.entries()) {
  test(`${id}: the melody is on top, every part is heard, and nothing clips`, async () => {
    const { score } = compose({ name: id, features: photos[photo] }, { composer: id });
    const { loudness, peak } = await heard(score);
    loudnesses.push(loudness);
    assert.ok(peak < 0.95, `peak ${peak}`);
    const [[, melody], ...others] = await partsHeard(score);
    for (const [index, [name, level]] of others.entries()) {
      // A texture is meant to be felt more than heard.
      const furthest = score.parts[index + 1].role === 'texture' ? 30 : 14;
      assert.ok(level < melody && level > melody - furthest, `${name}: ${level - melody} LU`);
    }
  });
}

test('the styles play within 3 LU of each other', () => {
  assert.ok(Math.max(...loudnesses) - Math.min(...loudnesses) <= 3, String(loudnesses));
});
