import { expect, test } from 'vitest';
import { dayOfDate, monthName, monthsOf } from '../../renderer/screens/library/grid/months.ts';
import { Listing } from '../../shared/api/listing.ts';

test('months are found whichever way the dates run', () => {
  const days = [
    dayOfDate(2024, 3, 1),
    dayOfDate(2024, 2, 29),
    dayOfDate(2024, 2, 1),
    dayOfDate(2023, 12, 31),
  ];
  const listing = Listing.of(
    'taken',
    false,
    Uint32Array.of(1, 2, 3, 4),
    Uint32Array.from(days, (day) => day << 11),
  );
  const named = (of: Listing) => monthsOf(of).map((month) => `${monthName(month)}: ${month.count}`);
  expect(named(listing)).toEqual(['March 2024: 1', 'February 2024: 2', 'December 2023: 1']);
  expect(named(listing.reversed())).toEqual(named(listing).reverse());
});
