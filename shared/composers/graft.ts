// Puts the parts of a fresh take into a track.
import { playableBy } from '../edits/parts.ts';
import { spliced, startingIn } from '../edits/sections.ts';
import { automationOf, laneBetween, splicedLane, type Automated, type Point } from '../music/automation.ts';
import { withoutOverlaps } from '../music/overlaps.ts';
import {
  endOf,
  shifted,
  type Note,
  type NotePart,
  type Score,
  type Section,
  type Span,
} from '../music/score.ts';
import type { Ticks } from '../units.ts';

export function movedOn(part: NotePart, by: Ticks): NotePart {
  const automation = automationOf((name) => shifted(part.automation?.[name] ?? [], by));
  return { ...part, notes: shifted(part.notes, by), controls: shifted(part.controls, by), automation };
}

/**
 * What a part plays in some sections of a fresh take. The track keeps its own scoring as far as it can: a player who
 * rested goes on resting, and one who accompanied does not fall silent over the same chords. The lead takes any
 * tune whose player the track lacks.
 */
export function twinFor(
  part: NotePart,
  fresh: readonly NotePart[],
  score: Score,
  sections: readonly Section[],
  keepsChords: boolean,
): NotePart {
  const twin = fresh.find(({ id }) => id === part.id);
  const orphans =
    part.id === 'melody'
      ? fresh.filter(({ id, role }) => role === 'melody' && !score.parts.some((each) => each.id === id))
      : [];
  const within = ({ notes }: NotePart, section: Section): Note[] =>
    shifted(startingIn(notes, section), section.tick);
  const notes = sections.flatMap((section) => {
    const old = within(part, section);
    const now =
      [...(twin ? [twin] : []), ...orphans]
        .map((each) => within(each, section))
        .find((some) => some.length > 0) ?? [];
    const followsTune = part.role === 'melody' || part.role === 'counter';
    if (followsTune || !keepsChords) return now;
    return old.length === 0 || now.length === 0 ? old : now;
  });
  return { ...(twin ?? part), notes };
}

/** The part with another's notes, controllers and, in a produced track, automation for a span. What the user drew stays. */
export function withMusicOf(part: NotePart, twin: NotePart, span: Span, isProduced: boolean): NotePart {
  const end = endOf(span);
  const fresh = playableBy(twin.notes, part.instrument).map((note) => ({
    ...note,
    length: Math.min(note.length, Math.max(1, end - note.tick)),
  }));
  const lane = (name: Automated): Point[] =>
    splicedLane(part.automation, name, span, laneBetween(twin.automation, name, span.tick, end));
  const isDrawn = (name: string): boolean => part.drawn?.some((each) => each === name) ?? false;
  const [controls, others] = [part, twin].map((each) => each.controls.filter(({ kind }) => !isDrawn(kind)));
  const kept = part.controls.filter(({ kind }) => isDrawn(kind));
  return {
    ...part,
    notes: withoutOverlaps(spliced(part.notes, fresh, span)),
    controls: [...spliced(controls, others, span), ...kept],
    automation: isProduced
      ? automationOf((name) => (isDrawn(name) ? part.automation?.[name] : lane(name)))
      : part.automation,
  };
}
