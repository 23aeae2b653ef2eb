import { withoutSuffix } from '../../shared/file-names.ts';
import { localClock } from './wall-clock.ts';
import { dayIn, type WrittenDate } from './written-dates.ts';

/** Digits in these are no date, however much they look like one. */
const IDS = new RegExp(
  [
    // Facebook and Instagram.
    /(?<!\d)\d+(?:_\d{5,}){2,}_[a-z](?![a-z])/,
    // Flickr.
    /(?<!\d)\d+_[\da-f]{10}(?:_[a-z])?$/,
    /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/,
    // A hash.
    /(?<![\da-f])(?=\d*[a-f]+\d+[a-f])[\da-f]{16,}/,
    /(?:received|snapchat|shutterstock|istock(?:photo)?|getty(?:images)?|adobestock|depositphotos|dreamstime\w*?|fotolia|pexels\D*|pixabay)[-_ ]\d+/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
const UNIX_MS = /(?<!\d)1[1-9]\d{11}(?!\d)/;
/** Ten digits are as often an id, so they count only alone, or after a word for a picture. */
const UNIX_SECONDS =
  /^(?:(?:fb_)?img|image|photo|pic|picture|screenshot|capture)?[-_ ]?(1[1-9]\d{8})(?: ?\(\d+\))?$/i;
/** Spellings that one program or one country gives to names, and what they are in a plainer one. */
const DIALECTS: [RegExp, (...parts: string[]) => string][] = [
  // The digits of Arabic, Persian and Hindi.
  [/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16)],
  [/[०-९]/g, (digit) => String(digit.charCodeAt(0) - '०'.charCodeAt(0))],
  // Thailand counts from the Buddha.
  [/(?<=\p{Script=Thai}\W*)2[56]\d\d(?=-)/gu, (year) => String(Number(year) - 543)],
  // The halves of the day in Vietnamese.
  [/(?<=lu\p{M}c [\d.]+\s|lúc [\d.]+\s)(SA|CH)/gu, (half) => (half === 'SA' ? 'AM' : 'PM')],
  // Photo Booth, in America.
  [/(?<=^Photo on )(\d\d?-\d\d?)-(\d\d)(?= at .+M)/g, (_, day, year) => `${day}-20${year}`],
  // Telegram's export puts the day first everywhere.
  [/(?<=^photo_\d+@)(\d\d)-(\d\d)-(?=\d{4})/g, (_, day, month) => `${day}.${month}.`],
];
const DAY_MS = 86_400_000;

/** The date in a name such as IMG-20210314-WA0007.jpg or Screenshot 2024-01-05 at 9.15.00 PM.png. None is in the future. */
export function nameDate(name: string, nowMs: number = Date.now()): WrittenDate | undefined {
  const text = DIALECTS.reduce(
    (spelt, [pattern, plain]) => spelt.replace(pattern, plain),
    withoutSuffix(name).replace(IDS, '#'),
  );
  if (!/\d{4}/.test(text)) return undefined;
  const tomorrow = localClock(nowMs + DAY_MS);
  const written = dayIn(text, (day) => day >= '1900' && day <= tomorrow);
  if (written) return { clock: written.clock };
  const unixMs = Number(UNIX_MS.exec(text)?.[0] ?? 1000 * Number(UNIX_SECONDS.exec(text)?.[1]));
  return unixMs <= nowMs + DAY_MS ? { clock: localClock(unixMs) } : undefined;
}
