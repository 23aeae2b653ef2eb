import { daysInWords } from '../moments/date-words.ts';
import { nameForAll } from '../moments/place-name.ts';
import type { Picture } from './picture.ts';

export function townsOf(pictures: readonly Picture[]): string[] {
  return [...new Set(pictures.flatMap(({ place }) => place?.town ?? []))];
}

/** "Lisbon · 12 April 2023", or as much of that as is known. With towns that were `passed` unnamed, "Porto to Lisbon · 12 April 2023". */
export function captionOf(pictures: readonly Picture[], passed: readonly string[] = []): string {
  const towns = townsOf(pictures);
  const way =
    towns.length > 0 ? [...passed.filter((town) => !towns.includes(town)), towns.join(' and ')] : [];
  return [way.join(' to '), datesOf(pictures)].filter(Boolean).join(' · ');
}

/** From the first to the last. Empty if none is known. */
export function datesOf(pictures: readonly Picture[]): string {
  const clocks = pictures.flatMap(({ takenAt }) => takenAt ?? []).sort();
  return clocks.length > 0 ? daysInWords(clocks[0], clocks[clocks.length - 1]) : '';
}

/** A film's title and the line under it: its own name if it has one, or else where it was, and when. */
export function titlesFor(pictures: readonly Picture[], name?: string): { title: string; subtitle: string } {
  const when = datesOf(pictures);
  const visits = pictures.flatMap(({ place }) => (place ? [{ place, photos: 1 }] : []));
  const title = name ?? (visits.length >= pictures.length / 3 ? nameForAll(visits) : undefined);
  return title ? { title, subtitle: when } : { title: when, subtitle: '' };
}

/** A film that is listed under its opening title, alone or before a date, follows a change of that. */
export function nameAfter(
  { title: name, film }: { title: string; film: { title: string } },
  title: string,
): string {
  const [before, after] = [film.title, title].map((words) => words.trim() || 'Film');
  return name === before || name.startsWith(`${before}, `) ? after + name.slice(before.length) : name;
}
