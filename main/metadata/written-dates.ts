// Dates as cameras, programs and people write them, in tags and in names.
import type { Seconds } from '../../shared/units.ts';
import { folded } from '../../shared/words.ts';
import { filled, isRealClock } from './wall-clock.ts';

export interface WrittenDate {
  /** A wall clock, or as much of its start as is known: "1975-06". */
  clock: string;
  /** How far that clock is ahead of Greenwich. */
  offset?: Seconds;
}

type Day = [year: string, month: string | number | undefined, day: string];

const YEAR = '((?:18|19|20|21)\\d\\d)';
const NAMED = '(\\p{L}{3,10})\\.?';
const LANGUAGES = 'en de fr es it pt nl sv da nb pl cs ru uk tr'.split(' ');

let months: Map<string, number> | undefined;

function monthCalled(word: string): number | undefined {
  if (!months) {
    months = new Map([['sept', 9]]);
    for (const language of LANGUAGES) {
      for (const month of ['long', 'short'] as const) {
        // With a day, since some languages then decline the month.
        const format = new Intl.DateTimeFormat(language, { month, day: 'numeric', timeZone: 'UTC' });
        for (let index = 0; index < 12; index++) {
          const { value } = format.formatToParts(Date.UTC(2001, index)).find(({ type }) => type === 'month')!;
          const name = folded(value).replace('.', '');
          if (!months.has(name)) months.set(name, index + 1);
        }
      }
    }
  }
  return months.get(folded(word));
}

/** 9.7.2016 is in July. With other signs it may be in September, so it counts only if something tells which. */
function dayOrMonthFirst([, first, sign, second, year]: string[], text: string): Day | undefined {
  if (sign === '.' || Number(first) > 12 || first === second) return [year, second, first];
  return Number(second) > 12 || /\d\W?[ap]m\b/i.test(text) ? [year, first, second] : undefined;
}

const DAYS = (
  [
    [`${YEAR}([-_.:/ ]) ?(\\d\\d?)\\2 ?(\\d\\d?)(?!\\d)`, ([, year, , month, day]) => [year, month, day]],
    [`${YEAR}[-_.]?(\\d\\d)[-_.]?(\\d\\d)(?=\\d{6}|(?!\\d))`, ([, year, month, day]) => [year, month, day]],
    [`${YEAR} ?[年년] ?(\\d\\d?) ?[月월] ?(\\d\\d?) ?[日일]`, ([, year, month, day]) => [year, month, day]],
    [`(\\d\\d?)([-./_])(\\d\\d?)\\2${YEAR}(?!\\d)`, dayOrMonthFirst],
    [
      `(\\d\\d?)(?:st|nd|rd|th|\\.)?[-_ ]?(?:de )?${NAMED},?[-_ ]?(?:de )?${YEAR}(?!\\d)`,
      ([, day, month, year]) => [year, monthCalled(month), day],
    ],
    [
      `(?<!\\p{L})${NAMED}[-_ ]+(\\d\\d?)(?:st|nd|rd|th)?,?[-_ ]${YEAR}(?!\\d)`,
      ([, month, day, year]) => [year, monthCalled(month), day],
    ],
    [`${YEAR}[-_ ]${NAMED}[-_ ](\\d\\d?)(?!\\d)`, ([, year, month, day]) => [year, monthCalled(month), day]],
  ] satisfies [string, (match: string[], text: string) => Day | undefined][]
).map(([pattern, read]) => ({ pattern: new RegExp(`(?<!\\d)${pattern}`, 'gu'), read }));

const TIMES = [
  // 143005, perhaps with its thousandths or millionths.
  /^([-_. T]{0,3}| at )(\d\d)(\d\d)(\d\d)(?:\d{0,3}|\d{6})(?!\d)/,
  // A word or two may come first, as in "um 14.30.05" or "a la(s) 2.30.05".
  /^(\D{0,12}?)(\d\d?)[-_.:h 時时시点] ?(\d\d?)[-_.:m 分분] ?(\d\d?)(?!\d)/,
  /^(\D{1,12}?)(\d\d?)[.:h時时시点] ?(\d\d)(?!\d)/,
];
const HALVES = {
  before: { am: /上午|凌晨|早上|清晨|午前|오전|öö/iu, pm: /下午|晚上|傍晚|午後|오후|ös/iu },
  after: {
    am: /^[.\d]*[-_ ]?(a\.? ?m|vorm|π\.?μ|ص)(?!\p{L})/iu,
    pm: /^[.\d]*[-_ ]?(p\.? ?m|nachm|μ\.?μ|م)(?!\p{L})/iu,
  },
};
const ZONE = /^[.,\d]* ?(?:GMT|UTC)?([+-])(\d\d):?(\d\d)$/;

const twoDigits = (number: string | number): string => String(number).padStart(2, '0');

/** The time with which a text begins. */
function timeAt(text: string): { time: string; offset?: Seconds } | undefined {
  const match = TIMES.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match) return undefined;
  const [whole, before, hours, minutes, seconds = '0'] = match;
  const after = text.slice(whole.length);
  const isIn = (half: 'am' | 'pm'): boolean =>
    HALVES.before[half].test(before) || HALVES.after[half].test(after);
  let hour = Number(hours);
  if (hour < 12 && isIn('pm')) hour += 12;
  // Some cameras call the first hour of the day 24.
  else if (hour === 24 || (hour === 12 && isIn('am'))) hour = 0;
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  return { time: [hour, minutes, seconds].map(twoDigits).join(':'), offset: offsetIn(after) };
}

/** Of "+02:00". */
export function offsetIn(text: string): Seconds | undefined {
  const [, sign, hours, minutes] = ZONE.exec(text) ?? [];
  return sign ? Number(`${sign}60`) * (60 * Number(hours) + Number(minutes)) : undefined;
}

/** The first real day in a text that `allows` takes, with the time that follows it. */
export function dayIn(given: string, allows: (day: string) => boolean = () => true): WrittenDate | undefined {
  // Narrow and no-break spaces become plain ones.
  const text = given.normalize('NFKC').replace(/\p{Cf}/gu, '');
  for (const { pattern, read } of DAYS) {
    for (const match of text.matchAll(pattern)) {
      const day = read(match, text)
        ?.map((part) => twoDigits(part ?? 0))
        .join('-');
      if (!day || !isRealClock(filled(day)) || !allows(day)) continue;
      const rest = timeAt(text.slice(match.index + match[0].length));
      return rest ? { clock: `${day}T${rest.time}`, offset: rest.offset } : { clock: day };
    }
  }
  return undefined;
}

/** A tag that should hold a date. It may give only a year or a month, as those of scans do. */
export function dateInTag(tag: string | undefined): WrittenDate | undefined {
  if (!tag) return undefined;
  const text = tag
    .replace(/\p{Cc}/gu, ' ')
    .trim()
    // C's asctime puts the year last: "Sat Jul  9 14:30:05 2016".
    .replace(/^(\D+\d\d?) (\d\d:\d\d:\d\d) (?:[A-Z]+ )?(\d{4})$/, '$1 $3 $2');
  const [, year, month] = /^(\d{4})(?:[-:]?(0[1-9]|1[0-2]))?[-:T 0]*$/.exec(text) ?? [];
  const start = month ? `${year}-${month}` : year;
  const found = start && isRealClock(filled(start)) ? { clock: start } : dayIn(text);
  // What a program writes for a date that it was never given.
  return found && /^(1899-12-3[01]|1904-01-01|1970-01-01)T00:00:00/.test(found.clock) ? undefined : found;
}
