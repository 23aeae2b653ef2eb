import { basename } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import type { Seconds } from '../../shared/units.ts';
import type { Connection } from '../library/connection.ts';
import { datesOf, setDates } from '../library/descriptions.ts';
import { currentId, currentIds } from '../library/merge.ts';
import { originalOf } from '../library/photos.ts';
import { clockAt, isRealClock, secondsOf, YEARS, type WallClock } from '../metadata/wall-clock.ts';
import { Overtaken, type Change } from './history.ts';

/** Null is no correction. */
type Correction = [id: number, from: WallClock | null, to: WallClock | null];

function correct(corrections: Correction[]): Change {
  return (db) => {
    const made = new Map<number, Correction>();
    for (const [given, from, to] of corrections) {
      const id = currentId(db, given);
      const dates = datesOf(db, id);
      // Two of them may have become one since.
      if (!dates || made.has(id)) continue;
      if (dates.corrected !== from && dates.corrected !== to && id === given)
        throw new Overtaken('a date has been changed again since');
      setDates(db, id, { ...dates, corrected: to });
      made.set(id, [id, to, dates.corrected]);
    }
    if (made.size === 0 && corrections.length > 0)
      throw new Overtaken('its photos have since left the library');
    return correct([...made.values()]);
  };
}

/** `dateFor` is given the date that a photo shows. */
function correctEach(
  db: Connection,
  ids: readonly number[],
  dateFor: (shown: WallClock) => WallClock | null,
): Change {
  return correct(
    currentIds(db, ids).flatMap((id): Correction[] => {
      const dates = datesOf(db, id);
      if (!dates) return [];
      const to = dateFor(dates.corrected ?? dates.found);
      if (to !== null && !isRealClock(to))
        throw new UserError(
          `No date was changed. ${basename(originalOf(db, id).path)} would be from ${to.slice(0, 10)}, and a date must be a real day between the years ${YEARS.first} and ${YEARS.last}.`,
        );
      return [[id, dates.corrected, to]];
    }),
  );
}

/** With null, each photo gets back the date that its files give. */
export function correctDates(db: Connection, ids: readonly number[], to: WallClock | null): Change {
  return correctEach(db, ids, () => to);
}

/** For a camera whose clock was wrong: the photos keep their distance from each other. */
export function shiftDates(db: Connection, ids: readonly number[], by: Seconds): Change {
  return correctEach(db, ids, (shown) => clockAt(secondsOf(shown) + by));
}
