import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Seconds } from '../units.ts';

export const MOODS = ['calm', 'joyful', 'wistful', 'dramatic'] as const;
export type Mood = (typeof MOODS)[number];

/** What the user asks of a piece. The picture decides all that is left out. */
export interface Direction {
  /** Of the exported sound, with its ring-out. */
  length?: Seconds;
  mood?: Mood;
}

export const SHORTEST: Seconds = 10;
export const LONGEST: Record<'piece' | 'suite', Seconds> = { piece: 600, suite: LIMITS.trackSeconds };

/** Only the choices that were made, so that it can be stored or spread. */
export function directionOf({ length, mood }: Direction): Direction {
  return { ...(length !== undefined && { length }), ...(mood !== undefined && { mood }) };
}

export function checkDirection({ length, mood }: Direction, of: keyof typeof LONGEST): void {
  if (length !== undefined && !(length >= SHORTEST && length <= LONGEST[of]))
    throw new UserError(`A ${of} lasts from ${SHORTEST} seconds to ${LONGEST[of] / 60} minutes.`);
  if (mood !== undefined && !MOODS.includes(mood))
    throw new UserError(`There is no mood "${mood}". Choose from ${MOODS.join(', ')}.`);
}

/** Reads "90", "90 s", "1:30" or "2 min". */
export function secondsIn(text: string): Seconds {
  const typed = text.trim().toLowerCase().replace(',', '.');
  if (/^\d+(:[0-5]\d){1,2}$/.test(typed))
    return typed.split(':').reduce((total, part) => 60 * total + Number(part), 0);
  const [, amount, unit] = /^(\d+(?:\.\d+)?)\s*(s|secs?|seconds?|m|mins?|minutes?)?$/.exec(typed) ?? [];
  if (!amount)
    throw new UserError('Give a length in seconds, such as 45, or in minutes and seconds, such as 2:30.');
  return Math.round(10 * Number(amount) * (unit?.startsWith('m') ? 60 : 1)) / 10;
}
