import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { wordsOfPlace } from '../../../main/towns/other-names.ts';
import { townNear } from '../../../main/towns/town-near.ts';
import { fullName } from '../../../shared/moments/place-name.ts';

test.each([
  ['a city centre', 38.712, -9.136, 'Lisbon, Portugal'],
  ['a town beside a city', 38.798, -9.388, 'Sintra, Lisbon, Portugal'],
  ['a district, as its city', 48.858, 2.294, 'Paris, Île-de-France, France'],
  ['the southern half', -33.857, 151.215, 'Sydney, New South Wales, Australia'],
  ['a city that GeoNames has in German', 50.941, 6.958, 'Cologne, North Rhine-Westphalia, Germany'],
  ['the Strip', 36.115, -115.173, 'Las Vegas, Nevada, United States'],
  ['the edge of a cell', 51.5, 0, 'London, England, United Kingdom'],
])('%s has its name', (_, north, east, name) => {
  expect(fullName(townNear(north, east)!)).toBe(name);
});

test('the open sea and the poles have no name', () => {
  expect([townNear(0, 0), townNear(35, -40), townNear(90, 0), townNear(-90, 180)]).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test('a town is found across the date line', () => {
  expect(townNear(-16.8, -179.99)?.country).toBe('Fiji');
  expect(townNear(-16.8, 179.99)?.country).toBe('Fiji');
});

test('any place has a town and a country, or no name at all', () => {
  const degrees = (most: number) => fc.double({ min: -most, max: most, noNaN: true });
  fc.assert(
    fc.property(degrees(90), degrees(180), (north, east) => {
      const found = townNear(north, east);
      expect(found === undefined || Boolean(found.town && found.country)).toBe(true);
    }),
  );
});

test.each([
  ['koln', 50.941, 6.958],
  ['munchen', 48.137, 11.575],
  ['tromso', 69.649, 18.955],
  ['tromsø', 69.649, 18.955],
  ['lodz', 51.759, 19.456],
])('a search for %s finds it', (word, north, east) => {
  expect(wordsOfPlace(townNear(north, east)!)).toContain(word);
});
