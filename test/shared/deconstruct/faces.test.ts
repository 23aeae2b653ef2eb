import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { faces } from '../../../shared/deconstruct/faces.ts';

const box = (left: number, top: number, right: number, bottom: number) => ({ left, top, right, bottom });

test('overlaps count once, and what lies outside the picture not at all', () => {
  expect(faces([])).toEqual({ faceCount: 0, faceShare: 0 });
  expect(faces([box(0, 0, 0.4, 0.5), box(0.2, 0, 0.6, 0.5)])).toEqual({ faceCount: 2, faceShare: 0.3 });
  expect(faces([box(-1, 0.9, 0.5, 2)]).faceShare).toBe(0.05);
});

test('the share lies between that of the largest face and the whole', async () => {
  const edge = fc.integer({ min: -5, max: 15 }).map((tenths) => tenths / 10);
  const anyBox = fc.tuple(edge, edge).map(([x, y]) => box(x, y, x + 0.3, y + 0.4));
  await fc.assert(
    fc.property(fc.array(anyBox), (boxes) => {
      const { faceShare } = faces(boxes);
      expect(faceShare).toBeLessThanOrEqual(1);
      expect(faceShare).toBeGreaterThanOrEqual(Math.max(0, ...boxes.map((one) => faces([one]).faceShare)));
    }),
  );
});
