// Dates as titles and captions say them. They take wall clocks, such as "2023-04-12T09:30:00".

export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

const monthOf = (clock: string): string => MONTHS[Number(clock.slice(5, 7)) - 1];
const dayOf = (clock: string): number => Number(clock.slice(8, 10));

/** "12 April 2023". */
export function dayInWords(clock: string): string {
  return `${dayOf(clock)} ${monthOf(clock)} ${clock.slice(0, 4)}`;
}

/** "April 2023", "April–May 2023", "December 2023–January 2024". */
export function monthsInWords(from: string, to: string): string {
  const last = `${monthOf(to)} ${to.slice(0, 4)}`;
  if (from.slice(0, 7) === to.slice(0, 7)) return last;
  return `${monthOf(from)}${from.slice(0, 4) === to.slice(0, 4) ? '' : ` ${from.slice(0, 4)}`}–${last}`;
}

/** "12 April 2023", "12–16 April 2023", "28 April–3 May 2023". Over the turn of a year, more than the two months at it get no days. */
export function daysInWords(from: string, to: string): string {
  if (from.slice(0, 10) === to.slice(0, 10)) return dayInWords(to);
  if (from.slice(0, 4) !== to.slice(0, 4)) {
    const isNewYear = from.startsWith(`${Number(to.slice(0, 4)) - 1}-12`) && to.slice(5, 7) === '01';
    return isNewYear ? `${dayOf(from)} ${monthOf(from)}–${dayInWords(to)}` : monthsInWords(from, to);
  }
  return `${dayOf(from)}${from.slice(0, 7) === to.slice(0, 7) ? '' : ` ${monthOf(from)}`}–${dayInWords(to)}`;
}
