import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { daysInWords, monthsInWords } from '../../../shared/moments/date-words.ts';
import { gather } from '../../../shared/moments/gather.ts';
import { nameForAll } from '../../../shared/moments/place-name.ts';
import { PLACES } from '../../support/travels.ts';

const { london, lisbon, porto, tokyo, zurich } = PLACES;
type Taken = [day: number, hour: number, place?: readonly number[]];

function rollOf(photos: Taken[]) {
  const sorted = photos.toSorted((a, b) => a[0] * 24 + a[1] - (b[0] * 24 + b[1]));
  return {
    times: sorted.map(([day, hour]) => (19_000 + day) * 86_400 + hour * 3600),
    norths: sorted.map(([, , place]) => place?.[0] ?? NaN),
    easts: sorted.map(([, , place]) => place?.[1] ?? NaN),
    sorted,
  };
}

/** Each as "kind first-last photos", by day. */
function momentsOf(photos: Taken[]) {
  const roll = rollOf(photos);
  return gather(roll).map(
    ({ kind, start, end }) => `${kind} ${roll.sorted[start][0]}-${roll.sorted[end - 1][0]} ${end - start}`,
  );
}
const tripsOf = (photos: Taken[]) => momentsOf(photos).filter((each) => each.startsWith('trip'));
const stay = (from: number, days: number, place?: readonly number[]) =>
  times(days, (day): Taken[] => [
    [from + day, 10, place],
    [from + day, 17, place],
  ]).flat();
const weekends = (from: number, weeks: number, place: readonly number[]) =>
  times(weeks, (week): Taken => [from + 7 * week, 12, place]);
const HOME = [...weekends(0, 14, london), ...weekends(126, 14, london)];

test('nights, a move to another town and a day with no photos do not split a trip', () => {
  expect(tripsOf([...HOME, ...stay(100, 3, lisbon), ...stay(104, 2, porto)])).toEqual(['trip 100-105 10']);
});

test('photos with no location join the trip that they fall in, and its first and last days', () => {
  const unplaced: Taken[] = [[100, 7], ...stay(101, 2), [103, 22], [105, 12]];
  const moments = momentsOf([...HOME, ...stay(100, 1, lisbon), ...stay(103, 1, lisbon), ...unplaced]);
  expect(moments).toEqual(expect.arrayContaining(['trip 100-103 10', 'day 105-105 1']));
});

test('coming home ends a trip, but one photo that somebody sent from there does not', () => {
  expect(tripsOf([...HOME, ...stay(100, 2, lisbon), [102, 12, london], ...stay(103, 2, lisbon)])).toEqual([
    'trip 100-101 4',
    'trip 103-104 4',
  ]);
  expect(tripsOf([...HOME, ...stay(100, 3, lisbon), [101, 12, london]])).toEqual(['trip 100-102 7']);
});

test('days in a row at home, and one day out, are days', () => {
  expect(tripsOf([...HOME, ...stay(100, 5, london), ...stay(110, 1, zurich)])).toEqual([]);
});

test('after a move, the new town is home and the old one is a trip', () => {
  const photos = [
    ...weekends(0, 100, london),
    ...weekends(700, 100, tokyo),
    ...stay(1101, 3, tokyo),
    ...stay(1199, 4, london),
  ];
  expect(tripsOf(photos)).toEqual(['trip 1199-1202 8']);
});

test('a library of one holiday is one trip', () => {
  expect(momentsOf(stay(0, 10, lisbon))).toEqual(['trip 0-9 20']);
});

test('so is a long one that comes back to a town, but not three weeks at home with a weekend away', () => {
  const tour = [...stay(0, 3, lisbon), ...stay(3, 5, porto), ...stay(8, 5, zurich), ...stay(13, 3, lisbon)];
  expect(momentsOf(tour)).toEqual(['trip 0-15 32']);
  expect(momentsOf([...stay(0, 7, lisbon), ...stay(7, 1, porto), ...stay(8, 8, lisbon)])).toEqual([
    'trip 0-15 32',
  ]);
  expect(tripsOf([...stay(0, 9, london), ...stay(9, 2, porto), ...stay(11, 9, london)])).toEqual([
    'trip 9-10 4',
  ]);
});

test('a weekend each month in one town is a trip each time, and so is a visit soon after moving away', () => {
  const visits = times(13, (month) => stay(2 + 28 * month, 2, porto)).flat();
  expect(tripsOf([...weekends(0, 52, london), ...visits])).toHaveLength(13);
  expect(tripsOf([...weekends(0, 50, london), ...weekends(350, 50, tokyo), ...stay(443, 4, london)])).toEqual(
    ['trip 443-446 8'],
  );
});

test('a date with no time is of its own day, and no date has two days', () => {
  expect(
    momentsOf([
      [0, 15],
      [1, 0],
      [1, 12],
      [3, 1.5],
      [3, 11.5],
    ]),
  ).toEqual(['day 0-0 1', 'day 1-1 2', 'day 3-3 2']);
  expect(
    momentsOf([
      [0, 9],
      [0, 23.9],
      [1, 0],
      [1, 0.1],
    ]),
  ).toEqual(['day 0-1 4']);
  expect(tripsOf([...HOME, [100, 0], ...stay(100, 2, lisbon), [102, 0]])).toEqual(['trip 100-101 5']);
});

test('a library with no locations has its days, and an evening keeps its small hours', () => {
  expect(momentsOf([...stay(0, 2), [1, 23], [2, 1.5], [2, 11]])).toEqual([
    'day 0-0 2',
    'day 1-2 4',
    'day 2-2 1',
  ]);
  expect(momentsOf([])).toEqual([]);
});

test('each photo is in just one moment, and two moments never share a second', () => {
  const photo = fc.tuple(fc.nat(90), fc.nat(23), fc.constantFrom(undefined, london, london, lisbon, tokyo));
  fc.assert(
    fc.property(fc.array(photo, { maxLength: 200, size: 'max' }), (photos) => {
      const roll = rollOf(photos);
      let reached = 0;
      for (const { start, end } of gather(roll)) {
        expect([start, end > start, roll.times[start] === roll.times[start - 1]]).toEqual([
          reached,
          true,
          false,
        ]);
        reached = end;
      }
      expect(reached).toBe(photos.length);
    }),
  );
});

test('a moment has the narrowest name that covers most of its photos', () => {
  const named = (...visits: [string, number][]) =>
    nameForAll(
      visits.map(([name, photos]) => {
        const [town, region, country] = name.split('/');
        return { place: { town, region, country }, photos };
      }),
    );
  const [a, b, c] = ['Lisbon', 'Sintra', 'Cascais'].map((town) => `${town}/Estremadura/Portugal`);
  expect(named([a, 7], [b, 3])).toBe('Lisbon');
  expect(named([a, 5], [b, 4], [c, 1])).toBe('Lisbon and Sintra');
  expect(named([a, 3], [b, 3], [c, 3])).toBe('Estremadura');
  expect(named([a, 3], [b, 3], ['Porto/Norte/Portugal', 3])).toBe('Portugal');
  expect(named([a, 3], [b, 3], ['Seville/Andalusia/Spain', 3])).toBe('Portugal and Spain');
  expect(named()).toBeUndefined();
});

test('dates say no part twice', () => {
  const spans = [
    ['2023-04-12', '2023-04-12'],
    ['2023-04-12', '2023-04-16'],
    ['2023-04-28', '2023-05-03'],
    ['2023-12-28', '2024-01-03'],
    ['2022-12-28', '2024-01-03'],
  ];
  expect(spans.map(([from, to]) => [daysInWords(from, to), monthsInWords(from, to)])).toEqual([
    ['12 April 2023', 'April 2023'],
    ['12–16 April 2023', 'April 2023'],
    ['28 April–3 May 2023', 'April–May 2023'],
    ['28 December–3 January 2024', 'December 2023–January 2024'],
    ['December 2022–January 2024', 'December 2022–January 2024'],
  ]);
});
