import { sum } from '../arithmetic.ts';
import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Seconds } from '../units.ts';
import { grouped } from '../words.ts';
import { INSTRUMENTS } from './instruments.ts';
import { noteParts, type Score } from './score.ts';
import { durationOf, secondsAt } from './tempo-map.ts';

/** How far a recording, a controller or a swung note may hang over the limit on length. */
const OVERHANG: Seconds = 60;
const TOO_LONG = `it is longer than the limit of ${LIMITS.trackSeconds / 60} minutes`;

/** Refuses sound that would last past the limit, which a Score's sections and notes alone do not show. */
export function checkLength(duration: Seconds): void {
  if (duration > LIMITS.trackSeconds + OVERHANG)
    throw new UserError(`The track cannot be rendered: ${TOO_LONG}.`);
}

function ascendsFromZero(items: { tick: number }[]): boolean {
  return items[0]?.tick === 0 && items.every((item, i) => i === 0 || item.tick > items[i - 1].tick);
}

function countFaultOf(score: Score): string | undefined {
  const parts = noteParts(score);
  const pitched = parts.filter(({ instrument }) => !INSTRUMENTS[instrument].drums);
  if (score.parts.length > LIMITS.trackParts)
    return `it has more than the limit of ${LIMITS.trackParts} parts`;
  if (parts.length - pitched.length > 1) return 'it has more than the limit of one drum kit';
  if (pitched.length > 15) return 'it has more than the limit of 15 pitched parts';
  if (parts.flatMap(({ notes }) => notes).length > LIMITS.trackNotes) {
    return `it has more than the limit of ${LIMITS.trackNotes.toLocaleString('en')} notes`;
  }
  const lanes = parts.flatMap(({ automation = {} }) => Object.values(automation));
  if (sum(lanes.map(({ length }) => length)) > LIMITS.trackPoints)
    return `it has more than the limit of ${grouped(LIMITS.trackPoints)} points of automation`;
  return undefined;
}

/** The first limit that a track file is past. Unlike a Score in the studio, it is held to its last controller too. */
export function limitFaultOf(score: Score): string | undefined {
  const lastControl = noteParts(score).reduce(
    (last, { controls }) => controls.reduce((end, { tick }) => Math.max(end, tick), last),
    0,
  );
  const longest = Math.max(durationOf(score), secondsAt(score.tempos, lastControl) - OVERHANG);
  return countFaultOf(score) ?? (longest > LIMITS.trackSeconds ? TOO_LONG : undefined);
}

/** The first rule about the whole that a Score breaks. */
export function faultOf(score: Score): string | undefined {
  const tooMany = countFaultOf(score);
  if (tooMany) return tooMany;
  if (new Set(score.parts.map(({ id }) => id)).size < score.parts.length)
    return 'two of its parts have one id';
  if (!ascendsFromZero(score.tempos)) return 'its tempos do not ascend from tick 0';
  if (!ascendsFromZero(score.sections)) return 'its sections do not ascend from tick 0';
  if (score.sections.some(({ photo }) => photo >= score.photos.length))
    return 'a section names a photo that it does not hold';
  if (score.film && (score.film.photos.length !== score.photos.length || score.origin.length === undefined))
    return 'its film does not fit its photos';
  if (durationOf(score) > LIMITS.trackSeconds) return TOO_LONG;
  return undefined;
}
