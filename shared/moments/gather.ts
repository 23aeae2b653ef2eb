import type { Seconds } from '../units.ts';
import { DAY, dayOf, HOUR, type CameraRoll } from './camera-roll.ts';
import { distance, type Kilometres } from './distance.ts';
import { AWAY, HOME, whereaboutsOf } from './home.ts';

/** A run of a roll's photos, up to but not including `end`. */
export interface Run {
  start: number;
  end: number;
}

export interface Gathered extends Run {
  kind: 'trip' | 'day';
}

/** In days: the longest pause in a trip's photos, and in its locations while it stays in one region. */
const [PAUSE, UNPLACED] = [3, 10];
const REGION: Kilometres = 300;
/** A photo from home between two from away that are this close is somebody else's. */
const STRAY: Seconds = 8 * HOUR;

/** From the first photo away from home to the last, for each time away. */
function absencesOf({ times, norths, easts }: CameraRoll, whereabouts: Uint8Array): Run[] {
  const runs: Run[] = [];
  let [wasHome, hasPaused] = [false, true];
  for (let at = 0; at < times.length; at++) {
    hasPaused ||= dayOf(times[at]) - dayOf(times[at - 1]) > PAUSE;
    wasHome ||= whereabouts[at] === HOME;
    if (whereabouts[at] !== AWAY) continue;
    const last = (runs.at(-1)?.end ?? 0) - 1;
    const isSameRegion = distance(norths[last], easts[last], norths[at], easts[at]) <= REGION;
    const goesOn = wasHome
      ? isSameRegion && times[at] - times[last] <= STRAY
      : dayOf(times[at]) - dayOf(times[last]) <= (isSameRegion ? UNPLACED : PAUSE);
    if (goesOn && !hasPaused) runs[runs.length - 1].end = at + 1;
    else runs.push({ start: at, end: at + 1 });
    wasHome = hasPaused = false;
  }
  return runs;
}

/** A day has the date of its first photo. A night that goes on past four stays with its evening, unless the photos never stop. */
function daysOf(times: CameraRoll['times'], { start, end }: Run): Gathered[] {
  const days: Gathered[] = [];
  for (let at = start; at < end; at++) {
    const day = days.at(-1);
    const goesOn =
      day &&
      (dayOf(times[at]) <= Math.floor(times[day.start] / DAY) ||
        times[at] === times[at - 1] ||
        (times[at] % DAY === 0 && times[at] - times[at - 1] < HOUR) ||
        (times[at] - times[at - 1] < 2 * HOUR && times[at] - times[day.start] < DAY / 2));
    if (goesOn) day.end++;
    else days.push({ kind: 'day', start: at, end: at + 1 });
  }
  return days;
}

/** Trips and days, from the oldest. Each photo is in just one, and photos of one second are in the same. */
export function gather(roll: CameraRoll): Gathered[] {
  const { times } = roll;
  const whereabouts = whereaboutsOf(roll);
  const moments: Gathered[] = [];
  const absences = absencesOf(roll, whereabouts);
  let done = 0;
  for (const [index, absence] of absences.entries()) {
    // Photos with no location join on its first day and its last, as far as one from home.
    const joins = (at: number, edge: number, neighbour: number): boolean =>
      times[at] === times[neighbour] || (whereabouts[at] !== HOME && dayOf(times[at]) === dayOf(times[edge]));
    let { start, end } = absence;
    if (end <= done) continue;
    start = Math.max(start, done);
    while (start > done && joins(start - 1, absence.start, start)) start--;
    const next = absences[index + 1]?.start ?? times.length;
    while (times[end] === times[end - 1] || (end < next && joins(end, absence.end - 1, end - 1))) end++;
    for (const day of daysOf(times, { start: done, end: start })) moments.push(day);
    moments.push({ kind: daysOf(times, { start, end }).length > 1 ? 'trip' : 'day', start, end });
    done = end;
  }
  return [...moments, ...daysOf(times, { start: done, end: times.length })];
}
