import type { Seconds } from '../../shared/units.ts';

/** A time as a wall clock shows it, with no zone: "2023-12-31T23:30:00". */
export type WallClock = string;

/** The years that a photo can be from. */
export const YEARS = { first: 1826, last: 2199 } as const;

/** From 1970, as if the clock were in Greenwich. */
export function secondsOf(clock: WallClock): Seconds {
  return Date.parse(`${clock.slice(0, 19)}Z`) / 1000;
}

export function clockAt(seconds: Seconds): WallClock {
  return new Date(seconds * 1000).toISOString().slice(0, 19);
}

/** Whether the calendar has that day, and a photo can be from it. */
export function isRealClock(clock: string): boolean {
  const [seconds, year] = [secondsOf(clock), Number(clock.slice(0, 4))];
  return year >= YEARS.first && year <= YEARS.last && !Number.isNaN(seconds) && clockAt(seconds) === clock;
}

/** What this computer's clock showed at an instant. */
export function localClock(unixMs: number): WallClock {
  return clockAt(unixMs / 1000 - new Date(unixMs).getTimezoneOffset() * 60);
}

/** The first moment of a year, a month or a day: "1975-06" is "1975-06-01T00:00:00". */
export function filled(start: string): WallClock {
  return start + '0000-01-01T00:00:00'.slice(start.length);
}
