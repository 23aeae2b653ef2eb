import { sum } from '../arithmetic.ts';

/** In English, as GeoNames spells it. A city state has no region. */
export interface PlaceName {
  town: string;
  region?: string;
  country: string;
}

export interface Visit {
  place: PlaceName;
  photos: number;
}

/** "Sintra, Lisbon, Portugal". A name that would come twice is said once. */
export function fullName({ town, region, country }: PlaceName): string {
  return [...new Set([town, region ?? town, country])].join(', ');
}

/** The names of one level, from the one with most photos. */
export function ranked(visits: readonly Visit[], level: keyof PlaceName): [name: string, photos: number][] {
  return [...Map.groupBy(visits, ({ place }) => place[level] ?? place.country)]
    .map(([name, some]): [string, number] => [name, sum(some.map(({ photos }) => photos))])
    .sort((a, b) => b[1] - a[1]);
}

/** The narrowest name that covers most of the photos: a town or two, a region, or countries. Undefined for no visits. */
export function nameForAll(visits: readonly Visit[]): string | undefined {
  if (visits.length === 1) return visits[0].place.town;
  const total = sum(visits.map(({ photos }) => photos));
  const covering = (level: keyof PlaceName, count: number, share: number): string | undefined => {
    const first = ranked(visits, level).slice(0, count);
    const names = first.map(([name]) => name);
    if (total === 0 || sum(first.map(([, photos]) => photos)) < share * total) return undefined;
    return count === 1 ? names[0] : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
  };
  const [most] = ranked(visits, 'country');
  return (
    covering('town', 1, 0.6) ??
    covering('town', 2, 0.8) ??
    covering('region', 1, 0.8) ??
    covering('country', 1, 0.8) ??
    covering('country', 2, 0.8) ??
    covering('country', 3, 0.8) ??
    (most && `${most[0]} and beyond`)
  );
}
