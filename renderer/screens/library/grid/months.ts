import type { Listing } from '../../../../shared/api/listing.ts';

/** A run of photos from one month. */
export interface Month {
  start: number;
  count: number;
  /** Any day in it. */
  date: Date;
}

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 31);

/** Midnight in UTC of a `Listing`'s day. */
export function dateOfDay(day: number): Date {
  return new Date(DAY_ZERO + day * DAY_MS);
}

export function dayOfDate(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) - DAY_ZERO) / DAY_MS;
}

/** Only an order by date has months. */
export function monthsOf(listing: Listing): Month[] {
  const months: Month[] = [];
  let [firstDay, lastDay] = [Infinity, Infinity];
  for (let index = 0; listing.sort === 'taken' && index < listing.size; index++) {
    const day = listing.day(index);
    if (day < firstDay || day > lastDay) {
      const date = dateOfDay(day);
      firstDay = day - date.getUTCDate() + 1;
      lastDay = dayOfDate(date.getUTCFullYear(), date.getUTCMonth() + 2, 0);
      months.push({ start: index, count: 0, date });
    }
    months[months.length - 1].count++;
  }
  return months;
}

const MONTH_NAME = new Intl.DateTimeFormat('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });

export function monthName({ date }: Month): string {
  return MONTH_NAME.format(date);
}
