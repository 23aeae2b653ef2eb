// The one order in which a photo's date, place and caption are sought: its sidecars, its own metadata, its RAW's, its name, its time.
import type { Details, FactSource, Provenance } from '../../shared/api/library.ts';
import type { Seconds } from '../../shared/units.ts';
import { firstDate, keywordsOf, type Facts } from './facts.ts';
import { nameDate } from './name-time.ts';
import type { SidecarReading } from './read-sidecar.ts';
import { clockAt, filled, localClock, secondsOf, type WallClock } from './wall-clock.ts';
import type { WrittenDate } from './written-dates.ts';

/** What the library keeps of a photo in `details`. */
export interface StoredDetails extends Details, Provenance {
  /** What the file itself says, so that a change to a sidecar needs no new look at it. */
  own?: Facts;
}

export interface Description {
  takenAt: WallClock;
  isStarred: boolean;
  details: StoredDetails;
}

export interface Sources {
  name: string;
  modifiedMs: number;
  details: Details;
  own: Facts;
  /** The weightiest first. */
  sidecars: readonly SidecarReading[];
}

const ZONE_STEP: Seconds = 15 * 60;
const FURTHEST_ZONE: Seconds = 14 * 3600;

/**
 * The wall clock of an instant. If the camera's own clock differs from it by just a time zone, that is the one.
 * Otherwise the date was corrected, and it is shown in the camera's zone, or else in this computer's.
 */
function clockOfInstant(instant: Seconds, others: (WrittenDate | undefined)[]): WrittenDate {
  const same = others.find((date) => {
    const apart = date?.clock.length === 19 ? Math.abs(secondsOf(date.clock) - instant) : NaN;
    return apart <= FURTHEST_ZONE + 1 && (apart + 1) % ZONE_STEP <= 2;
  });
  const offset = others[0]?.offset;
  return same ?? { clock: offset === undefined ? localClock(1000 * instant) : clockAt(instant + offset) };
}

/** A phone names a clip by its own clock as it starts, and stamps it in Greenwich time as it ends. */
function clockOfVideo(instant: Seconds, named: WrittenDate | undefined, name: string): WrittenDate {
  // A Pixel's names are in Greenwich time too.
  const isLocal = named?.clock.length === 19 && !/^PXL_/i.test(name);
  return isLocal && Math.abs(secondsOf(named.clock) - instant) <= FURTHEST_ZONE + 3600
    ? named
    : { clock: localClock(1000 * instant) };
}

export function describe({ name, modifiedMs, details, own, sidecars }: Sources): Description {
  const named = own.date?.clock.length === 19 && sidecars.length === 0 ? undefined : nameDate(name);
  const stated = own.instant === undefined ? own.date : clockOfVideo(own.instant, named, name);
  const beside = sidecars.map(({ kind, facts }): [FactSource, Facts] => [
    kind,
    facts.instant === undefined ? facts : { ...facts, date: clockOfInstant(facts.instant, [stated, named]) },
  ]);
  const all: [FactSource, Facts][] = [
    ...beside.filter(([kind]) => kind !== 'twin'),
    // A camera writes "no stars" in every file, which must not outweigh those that its RAW was given later.
    ['file', { ...own, date: stated, isStarred: own.isStarred || undefined }],
    ...beside.filter(([kind]) => kind === 'twin'),
    ['name', { date: named }],
  ];
  const first = <Key extends keyof Facts>(key: Key): [FactSource?, Facts[Key]?] => {
    const found = all.find(([, facts]) => facts[key] !== undefined);
    return found ? [found[0], found[1][key]] : [];
  };
  const date = firstDate(all.map(([, facts]) => facts.date));
  const [locationSource, location] = first('location');
  return {
    takenAt: date ? filled(date.clock) : localClock(modifiedMs),
    isStarred: first('isStarred')[1] ?? false,
    details: {
      ...details,
      location,
      caption: first('caption')[1],
      title: first('title')[1],
      keywords: keywordsOf(all.flatMap(([, facts]) => facts.keywords ?? [])),
      dateSource: first('date')[0] ?? 'time',
      locationSource,
      sidecars: sidecars.length > 0 ? sidecars.map(({ name, fault }) => ({ name, fault })) : undefined,
      own,
    },
  };
}
