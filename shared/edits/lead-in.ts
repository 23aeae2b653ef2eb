import { endOf, noteParts, tuneOf, type Note, type Score, type Span } from '../music/score.ts';
import { EIGHTH, QUARTER, SIXTEENTH, type Ticks } from '../units.ts';

/** Where the pick-up to the next section starts: a few short notes that run up to a section's end, after a breath. */
export function leadInOf(tune: readonly Note[], section: Span): Ticks | undefined {
  const end = endOf(section);
  const late = tune.filter(({ tick }) => tick >= end - 3 * EIGHTH && tick < end);
  const first = late.findLast((note) => {
    const before = tune[tune.indexOf(note) - 1];
    return !before || note.tick - before.tick > EIGHTH;
  });
  const last = late.at(-1);
  return first && last!.length <= QUARTER && Math.abs(endOf(last!) - end) <= SIXTEENTH
    ? first.tick
    : undefined;
}

/** For a section that is about to be parted from the one after it. */
export function withoutLeadIn(score: Score, section: Span): Score {
  const from = leadInOf(tuneOf(score), section);
  if (from === undefined) return score;
  const sung = new Set(noteParts(score).filter(({ role }) => role === 'melody' || role === 'counter'));
  return {
    ...score,
    parts: score.parts.map((part) =>
      part.kind === 'notes' && sung.has(part)
        ? { ...part, notes: part.notes.filter(({ tick }) => tick < from || tick >= endOf(section)) }
        : part,
    ),
  };
}
