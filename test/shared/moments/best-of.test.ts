import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { bestOf, leftOutInWords } from '../../../shared/moments/best-of.ts';

const SOUND = { sharpness: 0.6, highlights: 0.9, subject: [0.5, 0.5] };
const photo = (id: number, time: number, more = {}) => ({
  id,
  time,
  isTimed: true,
  isFavourite: false,
  hasFaces: false,
  isScreenshot: false,
  isBroken: false,
  appraisal: SOUND,
  ...more,
});

test('the choice is spread over the days, though one of them has most of the photos', () => {
  const days = [60, 6, 6, 6, 6];
  const photos = days.flatMap((count, day) =>
    times(count, (at) => photo(100 * day + at, 86_400 * day + 300 * at)),
  );
  const chosen = bestOf(photos, 10).ids.map((id) => Math.floor(id / 100));
  expect(new Set(chosen).size).toBe(5);
  expect(chosen.filter((day) => day === 0).length).toBeGreaterThan(2);
});

test('favourites come first, and then faces', () => {
  const photos = times(40, (id) =>
    photo(id, 600 * id, { isFavourite: id === 7 || id === 8, hasFaces: id === 20 || id === 21 }),
  );
  expect(bestOf(photos, 2).ids).toEqual([7, 8]);
  expect(bestOf(photos, 4).ids).toEqual([7, 8, 20, 21]);
});

test('a favourite is left out for no flaw but a missing file', () => {
  const flaws = [
    { appraisal: { ...SOUND, sharpness: 0.05 } },
    { appraisal: { ...SOUND, highlights: 0.1 } },
    { isBroken: true },
  ];
  const photos = times(9, (id) => photo(id, 600 * id, { ...flaws[id], isFavourite: id < 3 }));
  expect(bestOf(photos, 2).ids).toEqual([0, 1]);
});

test('a choice of four or more has a clip, if there is one', () => {
  const photos = times(40, (id) => photo(id, 600 * id, { isVideo: id === 1, hasFaces: id !== 1 }));
  expect([3, 4, 12].map((count) => bestOf(photos, count, new Set([0])).ids.includes(1))).toEqual([
    false,
    true,
    true,
  ]);
});

test('it says what it left out, and a photo that the user kept stays whatever its flaws', () => {
  const flaws = [
    { isScreenshot: true },
    { isBroken: true },
    { appraisal: { ...SOUND, highlights: 0.1 } },
    { appraisal: { ...SOUND, sharpness: 0.05 } },
  ];
  const photos = times(9, (id) => photo(id, 600 * id, flaws[id]));
  expect(leftOutInWords(bestOf(photos, 3), 9)).toBe(
    'Left out: 1 screenshot, 1 missing or damaged, 1 nearly black, 1 blurred and 2 for lack of room.',
  );
  expect(
    bestOf(
      photos.map((each) => ({ ...each, isVideo: true })),
      3,
    ).leftOut.blurred,
  ).toEqual([]);
  expect(bestOf(photos, 1, new Set([3])).ids).toEqual([3]);
  expect(leftOutInWords(bestOf(photos.slice(4), 9), 5)).toBeUndefined();
});

test('it gives as many as were asked for, or all that are sound, in their order and each once', () => {
  const any = fc.record({
    pause: fc.nat(200_000),
    isFavourite: fc.boolean(),
    hasFaces: fc.boolean(),
    isScreenshot: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.array(any, { maxLength: 60, size: 'max' }),
      fc.integer({ min: 1, max: 40 }),
      (some, count) => {
        let time = 0;
        const photos = some.map(({ pause, ...more }, id) => photo(id, (time += pause), more));
        const sound = photos.filter(({ isScreenshot, isFavourite }) => isFavourite || !isScreenshot);
        const { ids } = bestOf(photos, count);
        expect(ids).toHaveLength(Math.min(count, sound.length));
        expect(ids).toEqual(sound.map(({ id }) => id).filter((id) => ids.includes(id)));
        const favourites = sound.filter(({ isFavourite }) => isFavourite);
        expect(favourites.filter(({ id }) => ids.includes(id))).toHaveLength(
          Math.min(count, favourites.length),
        );
      },
    ),
  );
});
