import { LIMITS } from '../limits.ts';
import { INSTRUMENTS } from './instruments.ts';
import { noteParts, type Score } from './score.ts';
import { durationOf } from './tempo-map.ts';

function ascendsFromZero(items: { tick: number }[]): boolean {
  return items[0]?.tick === 0 && items.every((item, i) => i === 0 || item.tick > items[i - 1].tick);
}

/** The first rule about the whole that a Score breaks. */
export function faultOf(score: Score): string | undefined {
  const parts = noteParts(score);
  const pitched = parts.filter(({ instrument }) => !INSTRUMENTS[instrument].drums);
  if (score.parts.length > LIMITS.trackParts)
    return `it has more than the limit of ${LIMITS.trackParts} parts`;
  if (parts.length - pitched.length > 1) return 'it has more than the limit of one drum kit';
  if (pitched.length > 15) return 'it has more than the limit of 15 pitched parts';
  if (parts.flatMap(({ notes }) => notes).length > LIMITS.trackNotes) {
    return `it has more than the limit of ${LIMITS.trackNotes.toLocaleString('en')} notes`;
  }
  if (new Set(score.parts.map(({ id }) => id)).size < score.parts.length)
    return 'two of its parts have one id';
  if (!ascendsFromZero(score.tempos)) return 'its tempos do not ascend from tick 0';
  if (!ascendsFromZero(score.sections)) return 'its sections do not ascend from tick 0';
  if (score.sections.some(({ photo }) => photo >= score.photos.length))
    return 'a section names a photo that it does not hold';
  if (durationOf(score) > LIMITS.trackSeconds)
    return `it is longer than the limit of ${LIMITS.trackSeconds / 60} minutes`;
  return undefined;
}
