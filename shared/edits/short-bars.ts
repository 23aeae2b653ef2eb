// A section may end in a short bar, so that the next starts on a clip's cut. Music is written for whole bars, and beats are taken out.
import { withoutOverlaps } from '../music/overlaps.ts';
import { wholeSections } from '../music/passages.ts';
import { endOf, type Score, type Span } from '../music/score.ts';
import { barLength, beatLength, type Metre } from '../theory/metre.ts';
import type { Ticks } from '../units.ts';
import { retimed, type Music } from './retime.ts';

/** What a whole bar loses. It keeps its last beat, which has the pick-up and the fill, and as many as it can from its first. */
export function gapIn(bar: Ticks, metre: Metre, kept: Ticks, last: Ticks = beatLength(metre)): Span {
  return { tick: bar + Math.max(0, kept - last), length: barLength(metre) - kept };
}

/** The gaps that a Score's short bars have, at their places among whole bars. Its last section may end anywhere. */
export function gapsOf(score: Score): Span[] {
  let added = 0;
  return wholeSections(score)
    .slice(0, -1)
    .flatMap((section) => {
      const kept = section.length % barLength(section.metre);
      if (kept === 0) return [];
      const gap = gapIn(added + endOf(section) - kept, section.metre, kept);
      added += gap.length;
      return [gap];
    });
}

export function withoutGaps<Some extends Music>(music: Some, gaps: readonly Span[]): Some {
  if (gaps.length === 0) return music;
  const closed = retimed(music, (tick) =>
    gaps.reduce((now, gap) => now - Math.max(0, Math.min(gap.length, tick - gap.tick)), tick),
  );
  const parts = closed.parts.map((part) =>
    part.kind === 'notes' ? { ...part, notes: withoutOverlaps(part.notes) } : part,
  );
  return { ...closed, parts };
}

/** The other way, which `withoutGaps` undoes. */
export function withGaps(score: Score, gaps: readonly Span[]): Score {
  if (gaps.length === 0) return score;
  return retimed(score, (tick, isEarly) =>
    gaps.reduce(
      (now, gap) => (now > gap.tick || (now === gap.tick && !isEarly) ? now + gap.length : now),
      tick,
    ),
  );
}
