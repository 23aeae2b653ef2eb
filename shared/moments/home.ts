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

interface Area {
  north: Degrees;
  east: Degrees;
}

/** One day in one area. */
interface Sighting {
  area: Area;
  day: number;
  /** The user has come to it anew. */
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
  let staying: Area | undefined;
  for (let at = 0; at < times.length; at++) {
    const day = dayOf(times[at]);
    if (day - dayOf(times[at - 1]) > PAUSE_DAYS) staying = undefined;
    if (Number.isNaN(norths[at])) continue;
    const area = areaAt(norths[at], easts[at]);
    if (lastSeen.get(area) !== day) sightings.push({ area, day, isArrival: area !== staying });
    lastSeen.set(area, day);
    staying = area;
  }
  return sightings;
}

/** A home is come back to over two weeks or more, or is lived in for longer than any holiday. */
function homesAmong(sightings: readonly Sighting[], leastStays: number): Area[] {
  const lived = [...Map.groupBy(sightings, ({ area }) => area)].flatMap(([area, own]) => {
    const span = own[own.length - 1].day - own[0].day;
    const stays = 1 + own.slice(1).filter(({ isArrival }) => isArrival).length;
    const isLivedIn = stays >= leastStays ? span >= 14 : stays === 1 && span >= 45;
    return isLivedIn
      ? [{ area, days: own.length, weeks: new Set(own.map(({ day }) => Math.floor(day / 7))).size }]
      : [];
  });
  const usual = cheapest(lived, ({ weeks, days }) => -weeks - days / 1000);
  return lived.filter((each) => each === usual || each.weeks >= SECOND_HOME_WEEKS).map(({ area }) => area);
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
      const found = homesAmong(sightings.slice(first, end), 2);
      homes = found.length > 0 ? found : lifelong;
    }
    whereabouts[at] = homes.some(({ north, east }) => distance(north, east, norths[at], easts[at]) <= NEAR)
      ? HOME
      : AWAY;
  }
  return whereabouts;
}
