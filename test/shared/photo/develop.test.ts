import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import type { Pixels } from '../../../shared/deconstruct/squeeze.ts';
import { develop } from '../../../shared/photo/develop.ts';
import { flipped, NO_EDITS, turned } from '../../../shared/photo/edits.ts';

const numbered = { data: times(24, (cell) => [cell * 10, 0, 0]).flat(), width: 6, height: 4, channels: 3 };
const reds = ({ data }: Pixels) => Array.from(data).filter((_, at) => at % 3 === 0);

test('a turn is clockwise, and a flip is left for right', () => {
  expect(reds(develop(numbered, turned(NO_EDITS))).slice(0, 4)).toEqual([180, 120, 60, 0]);
  expect(reds(develop(numbered, flipped(NO_EDITS))).slice(0, 3)).toEqual([50, 40, 30]);
});

test('turning and flipping an edited picture act on what is seen, crop and all', async () => {
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(turned, flipped)), (steps) => {
      let edits = { ...NO_EDITS, crop: { left: 0.5, top: 0.25, width: 1 / 3, height: 0.75 } };
      let seen = develop(numbered, edits);
      for (const step of steps) [edits, seen] = [step(edits), develop(seen, step(NO_EDITS))];
      expect(develop(numbered, edits)).toEqual(seen);
    }),
  );
});

test('each adjustment does what it says', () => {
  const of = (changes: object) => [
    ...develop({ data: [150, 100, 50], width: 1, height: 1, channels: 3 }, { ...NO_EDITS, ...changes }).data,
  ];
  expect([of({}), of({ look: 'noir', intensity: 0 })]).toEqual([
    [150, 100, 50],
    [150, 100, 50],
  ]);
  expect(of({ exposure: 0.5 })).toEqual([206, 137, 69]);
  expect(of({ saturation: -1 })).toEqual([109, 109, 109]);
  expect(of({ contrast: 1 })).toEqual([168, 78, 0]);
  expect(of({ warmth: 1 })).toEqual([174, 100, 40]);
});
