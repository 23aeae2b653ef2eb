import type { Details } from '../../shared/api/library.ts';
import { MONTHS } from '../../shared/moments/date-words.ts';
import { folded } from '../../shared/words.ts';

/** Each number is led by its count of digits, so that IMG_9 comes before IMG_10. */
export function sortNameOf(name: string): string {
  return folded(name).replace(
    /\d+/g,
    (digits) =>
      `${String.fromCharCode(47 + Math.min(10, digits.replace(/^0+/, '').length || 1))}${digits.replace(/^0+(?=.)/, '')}`,
  );
}

/** What a search looks through. */
export function wordsOf(
  name: string,
  takenAt: string,
  { camera = '', caption, title, keywords = [] }: Details,
): string {
  const month = MONTHS[Number(takenAt.slice(5, 7)) - 1];
  return folded(
    [name, takenAt.slice(0, 10), month, camera, ...[caption, title].filter(Boolean), ...keywords].join(' '),
  );
}
