// Where the user usually is. That can change, so each month is judged by the year around it.
import { cheapest } from '../arithmetic.ts';
import { dayOf, type CameraRoll } from './camera-roll.ts';
import { DEGREE, distance, type Degrees, type Kilometres } from './distance.ts';

/** Within this of home, nobody is travelling. */
const NEAR: Kilometres = 50;
/** Photos this near to an area's first are in that area. */
const AREA: Kilometres = 25;
/** In days: the period that has one answer, and how far its evidence reaches either way. */
const [PERIOD, EVIDENCE] = [30, 183];
/** A longer pause between photos ends a stay. */
const PAUSE_DAYS = 3;
/** An area that is not the most usual is still a home with photos in so many weeks, as after a move. */
const SECOND_HOME_WEEKS = 9;
/** In days: the longest holiday, which is also how far either way two homes are weighed against each other. */
const HOLIDAY = 45;

interface Area {
  north: Degrees;
  east: Degrees;
}

/** One day in one area. */
interface Sighting {
  area: Area;
  day: number;
  /** The user has come to it anew, after a pause or a night elsewhere. */
  isArrival: boolean;
}

function areaFinder(): (north: Degrees, east: Degrees) => Area {
  const bands = new Map<number, Area[]>();
  let last: Area | undefined;
  return (north, east) => {
    const holds = (area: Area): boolean => distance(north, east, area.north, area.east) <= AREA;
    if (last && holds(last)) return last;
    const band = Math.floor((north * DEGREE) / AREA);
    last =
      bands.get(band)?.find(holds) ?? bands.get(band - 1)?.find(holds) ?? bands.get(band + 1)?.find(holds);
    if (last) return last;
    if (!bands.has(band)) bands.set(band, []);
    bands.get(band)!.push((last = { north, east }));
    return last;
  };
}

function sightingsOf({ times, norths, easts }: CameraRoll): Sighting[] {
  const [sightings, areaAt, lastSeen] = [[] as Sighting[], areaFinder(), new Map<Area, number>()];
  /** The day of the first photo elsewhere since each area's last. */
  const leftOn = new Map<Area, number>();
  const pausesAt = new Map<Area, number>();
  let pauses = 0;
  let last: { area: Area; day: number } | undefined;
  for (let at = 0; at < times.length; at++) {
    const day = dayOf(times[at]);
    if (day - dayOf(times[at - 1]) > PAUSE_DAYS) pauses++;
    if (Number.isNaN(norths[at])) continue;
    const area = areaAt(norths[at], easts[at]);
    if (area === last?.area && day === last.day) continue;
    let isArrival = pausesAt.get(area) !== pauses;
    if (last && last.area !== area) {
      leftOn.set(last.area, day);
      isArrival ||= last.day > leftOn.get(area)!;
    }
    if (lastSeen.get(area) !== day) sightings.push({ area, day, isArrival });
    lastSeen.set(area, day);
    pausesAt.set(area, pauses);
    last = { area, day };
  }
  return sightings;
}

const weeksOf = (sightings: readonly Sighting[]): number =>
  new Set(sightings.map(({ day }) => Math.floor(day / 7))).size;

/** A tour that ends where it began: there are photos of nearly every day, and most are from elsewhere. */
function isTour(own: readonly Sighting[], all: readonly Sighting[]): boolean {
  const [first, last] = [own[0].day, own[own.length - 1].day];
  if (last - first >= HOLIDAY || 2 * own.length > last - first) return false;
  const days = new Set(all.flatMap(({ day }) => (day >= first && day <= last ? day : [])));
  return days.size > 0.8 * (last - first);
}

/** A home is come back to over two weeks or more, or is lived in for longer than any holiday. */
function homesAmong(sightings: readonly Sighting[], leastStays: number): Area[] {
  const lived = [...Map.groupBy(sightings, ({ area }) => area)].flatMap(([area, own]) => {
    const span = own[own.length - 1].day - own[0].day;
    const stays = 1 + own.slice(1).filter(({ isArrival }) => isArrival).length;
    const isLivedIn =
      stays >= leastStays ? span >= 14 && !isTour(own, sightings) : stays === 1 && span >= HOLIDAY;
    return isLivedIn ? [{ area, days: own.length, weeks: weeksOf(own) }] : [];
  });
  const usual = cheapest(lived, ({ weeks, days }) => -weeks - days / 1000);
  return lived.filter((each) => each === usual || each.weeks >= SECOND_HOME_WEEKS).map(({ area }) => area);
}

/** Of several homes, those that are lived in around a period, and not just visited. */
function livedIn(homes: Area[], sightings: readonly Sighting[], period: number): Area[] {
  const around = sightings.filter(
    ({ day }) => Math.abs(day - (period + 0.5) * PERIOD) <= HOLIDAY + PERIOD / 2,
  );
  const weeks = homes.map((home) => weeksOf(around.filter(({ area }) => area === home)));
  const most = Math.max(...weeks);
  return homes.filter((_, at) => weeks[at] === most || weeks[at] > most / 2);
}

export const [UNKNOWN, HOME, AWAY] = [0, 1, 2];

/** One of those for each photo. In a library that shows no home, such as one holiday's, every place is away. */
export function whereaboutsOf(roll: CameraRoll): Uint8Array {
  const { times, norths, easts } = roll;
  const sightings = sightingsOf(roll);
  // For years with few photos. Two holidays in one place are not enough.
  const lifelong = homesAmong(sightings, 4).slice(0, 8);
  const whereabouts = new Uint8Array(times.length);
  let [period, homes, first, end] = [NaN, lifelong, 0, 0];
  for (let at = 0; at < times.length; at++) {
    if (Number.isNaN(norths[at])) continue;
    if (period !== (period = Math.floor(dayOf(times[at]) / PERIOD))) {
      while (sightings[first].day < period * PERIOD - EVIDENCE) first++;
      while (sightings[end]?.day < (period + 1) * PERIOD + EVIDENCE) end++;
      const evidence = sightings.slice(first, end);
      const found = homesAmong(evidence, 2);
      homes = found.length > 0 ? livedIn(found, evidence, period) : lifelong;
    }
    whereabouts[at] = homes.some(({ north, east }) => distance(north, east, norths[at], easts[at]) <= NEAR)
      ? HOME
      : AWAY;
  }
  return whereabouts;
}
