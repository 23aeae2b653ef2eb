import { automationOf, laneBetween } from '../music/automation.ts';
import { mutedBarsOf } from '../music/muted-bars.ts';
import { wholeSections } from '../music/passages.ts';
import {
  endOf,
  shifted,
  spanAt,
  type AudioPart,
  type NotePart,
  type Part,
  type Score,
  type Span,
} from '../music/score.ts';
import { parted } from '../music/spans.ts';
import { barLength } from '../theory/metre.ts';
import type { Ticks } from '../units.ts';
import { controlsIn, inForceIn } from './controls.ts';

/** What starts within a span, timed from its start. */
export function startingIn<T extends { tick: Ticks }>(items: readonly T[], span: Span): T[] {
  return shifted(
    items.filter(({ tick }) => tick >= span.tick && tick < endOf(span)),
    -span.tick,
  );
}

/** Some items, with those that start in a span changed for others that do. */
export function spliced<T extends { tick: Ticks }>(
  items: readonly T[],
  others: readonly T[],
  span: Span,
): T[] {
  return [
    ...items.filter(({ tick }) => tick < span.tick),
    ...others.filter(({ tick }) => tick >= span.tick && tick < endOf(span)),
    ...items.filter(({ tick }) => tick >= endOf(span)),
  ];
}

/** A stretch of a Score, timed from its own start. It begins with the tempo, controllers and automation that were in force. */
export function excerpt(score: Score, span: Span): Score {
  const section = spanAt(score.sections, span.tick);
  return {
    ...score,
    tempos: inForceIn(score.tempos, span),
    sections: [{ ...section, tick: 0, length: Math.min(span.length, endOf(section) - span.tick) }],
    chords: startingIn(score.chords, span),
    parts: score.parts.map((part) => {
      const muted = part.mutedBars && mutedBarsOf(shifted(parted(part.mutedBars, span).inside, -span.tick));
      if (part.kind === 'audio') return { ...part, ...muted, clips: startingIn(part.clips, span) };
      return {
        ...part,
        ...muted,
        notes: startingIn(part.notes, span),
        controls: controlsIn(part.controls, span),
        automation:
          part.automation &&
          automationOf((name) =>
            shifted(laneBetween(part.automation, name, span.tick, endOf(span)), -span.tick),
          ),
      };
    }),
  };
}

function sectionsLength({ sections }: Score): Ticks {
  return endOf(sections[sections.length - 1]);
}

/** Scores end to end. Parts with one id become one, with the sound and mix of the first that has it. */
export function joined(pieces: readonly Score[]): Score {
  let end = 0;
  const starts = pieces.map((piece) => (end += sectionsLength(piece)) - sectionsLength(piece));
  const gathered = <T extends { tick: Ticks }>(of: (piece: Score) => readonly T[]): T[] =>
    pieces.flatMap((piece, index) => shifted(of(piece), starts[index]));
  const firsts = pieces
    .flatMap(({ parts }) => parts)
    .filter((part, index, all) => all.findIndex(({ id }) => id === part.id) === index);
  return {
    ...pieces[0],
    tempos: gathered(({ tempos }) => tempos).filter(
      // The ends of a line stay, even if they change nothing.
      ({ bpm, ramp }, index, all) =>
        bpm !== all[index - 1]?.bpm || ramp || all[index - 1].ramp || all[index + 1]?.ramp,
    ),
    sections: gathered(({ sections }) => sections),
    chords: gathered(({ chords }) => chords),
    parts: firsts.map((first) => {
      const own = <Kind extends Part>({ parts }: Score): Kind | undefined =>
        parts.find(({ id }) => id === first.id) as Kind | undefined;
      const mutedBars = gathered((piece) => own(piece)?.mutedBars ?? []);
      const muted = mutedBars.length > 0 && mutedBarsOf(mutedBars);
      if (first.kind === 'audio')
        return { ...first, ...muted, clips: gathered((piece) => own<AudioPart>(piece)?.clips ?? []) };
      return {
        ...first,
        ...muted,
        notes: gathered((piece) => own<NotePart>(piece)?.notes ?? []),
        controls: gathered((piece) => own<NotePart>(piece)?.controls ?? []),
        automation: automationOf((name) =>
          gathered((piece) =>
            laneBetween(
              own<NotePart>(piece)?.automation,
              name,
              0,
              piece === pieces.at(-1) ? Infinity : sectionsLength(piece),
            ),
          ),
        ),
      };
    }),
  };
}

/** The last section grows by whole bars, until every note and recording starts within one. */
export function withEndCovered(score: Score): Score {
  const last = score.sections[score.sections.length - 1];
  const latest = score.parts
    .flatMap((part): { tick: Ticks }[] => (part.kind === 'audio' ? part.clips : part.notes))
    .reduce((most, { tick }) => Math.max(most, tick), 0);
  if (latest < endOf(last)) return score;
  const { tick, metre } = wholeSections(score).at(-1)!;
  const end = tick + barLength(metre) * (1 + Math.floor((latest - tick) / barLength(metre)));
  return { ...score, sections: score.sections.with(-1, { ...last, length: end - last.tick }) };
}

/** The sections with these indexes, in this order, each with all that starts in it. That moves, doubles or deletes them. */
export function resequenced(written: Score, order: readonly number[]): Score {
  const score = withEndCovered(written);
  const last = score.sections.length - 1;
  // What was written past the end belongs to the last section.
  return order.length === 0
    ? score
    : joined(
        order.map((index) =>
          excerpt(
            score,
            index === last ? { tick: score.sections[index].tick, length: Infinity } : score.sections[index],
          ),
        ),
      );
}
