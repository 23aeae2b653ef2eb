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
const DAY_MS = 86_400_000;

/** The date in a name such as IMG-20210314-WA0007.jpg or Screenshot 2024-01-05 at 9.15.00 PM.png. None is in the future. */
export function nameDate(name: string, nowMs: number = Date.now()): WrittenDate | undefined {
  const text = withoutSuffix(name).replace(IDS, '#');
  if (!/\d{4}/.test(text)) return undefined;
  const tomorrow = localClock(nowMs + DAY_MS);
  const written = dayIn(text, (day) => day >= '1900' && day <= tomorrow);
  if (written) return { clock: written.clock };
  const unixMs = Number(UNIX_MS.exec(text)?.[0] ?? 1000 * Number(UNIX_SECONDS.exec(text)?.[1]));
  return unixMs <= nowMs + DAY_MS ? { clock: localClock(unixMs) } : undefined;
}
