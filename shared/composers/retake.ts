import type { Calibration } from '../calibration/calibration.ts';
import type { Stream } from '../calibration/streams.ts';
import { onChord } from '../edits/chords.ts';
import { isOwnPart, isPitched, playableBy } from '../edits/parts.ts';
import { excerpt, joined } from '../edits/sections.ts';
import { inKey } from '../edits/whole.ts';
import { noteParts, spanAt, type Note, type Part, type Score, type Section } from '../music/score.ts';
import { compose } from './compose.ts';
import { composeSuite } from './suite.ts';

const isHarmony = (stream: Stream): boolean =>
  ['themeChords', 'contrastChords', 'intro', 'ending'].includes(stream);
const isTune = (stream: Stream): boolean => /^(theme|contrast)(?!Texture|Bass)/.test(stream);

/** What to write again. With neither, the whole piece. */
export interface Retake {
  section?: number;
  part?: string;
}

/**
 * The section of a fresh piece that does the same job: by name and turn if there is one, and else by role.
 */
export function counterpartOf(section: Section, score: Score, fresh: Score): Section | undefined {
  const alike = (each: Section): boolean =>
    each.role === section.role && each.name === section.name && each.length === section.length;
  const turn = score.sections.filter((each) => alike(each) && each.photo === section.photo).indexOf(section);
  const twins = fresh.sections.filter(alike);
  return (
    twins[turn % twins.length] ??
    fresh.sections.find(({ role, length }) => role === section.role && length === section.length)
  );
}

/**
 * Writes some of a track again, in the form, key and tempo that it has now. Locked parts, the user's own
 * parts and the mix stay. The chords stay too, unless every part that was written on them is written again.
 */
export function retaken(
  score: Score,
  calibration: Calibration,
  { section: only, part: onlyPart }: Retake = {},
): Score {
  const { composer, take, retakes = 0 } = score.origin;
  const isOpen = (part: Part): boolean =>
    part.kind === 'notes' && !part.locked && (onlyPart ?? part.id) === part.id;
  const keepsChords = score.parts.some((part) => isPitched(part) && !isOpen(part) && part.notes.length > 0);
  const keepsTune = !score.parts.some((part) => isOpen(part) && isPitched(part) && part.role === 'melody');
  const retake = {
    take: take + retakes + 1,
    turns: (stream: Stream) =>
      stream !== 'form' && !(isHarmony(stream) ? keepsChords : isTune(stream) && keepsTune),
  };
  const freshOf = new Map<number, Score>();

  const pieces = score.sections.map((section, index) => {
    const old = excerpt(
      score,
      index === score.sections.length - 1 ? { tick: section.tick, length: Infinity } : section,
    );
    if ((only ?? index) !== index) return old;
    if (!freshOf.has(section.photo))
      freshOf.set(
        section.photo,
        compose(score.photos[section.photo], { composer, calibration, take, retake }).score,
      );
    const model = counterpartOf(section, score, freshOf.get(section.photo)!);
    if (!model) return old;
    const fresh = inKey(excerpt(freshOf.get(section.photo)!, model), section.key);
    const parts = old.parts.map((part) => {
      const twin = noteParts(fresh).find(({ id }) => id === part.id);
      if (!twin || part.kind !== 'notes' || !isOpen(part)) return part;
      const fitted = (note: Note): Note =>
        onChord(twin, note, spanAt(fresh.chords, note.tick), spanAt(old.chords, note.tick));
      return {
        ...part,
        controls: twin.controls,
        automation: score.production ? twin.automation : part.automation,
        notes: playableBy(
          keepsChords && isPitched(part) && old.chords.length > 0 ? twin.notes.map(fitted) : twin.notes,
          part.instrument,
        ),
      };
    });
    return { ...old, parts, chords: keepsChords ? old.chords : fresh.chords };
  });
  return { ...joined(pieces), origin: { ...score.origin, retakes: retakes + 1 } };
}

/**
 * Another composer's piece in the track's key. Locked parts, the user's own parts and recordings come along
 * as they are.
 */
export function withComposer(score: Score, composer: string, calibration: Calibration): Score {
  const options = { composer, calibration, take: score.origin.take };
  const fresh = inKey(
    score.photos.length > 1
      ? composeSuite(score.photos, { ...options, title: score.title })
      : compose(score.photos[0], options).score,
    score.sections[0].key,
  );
  const kept = score.parts.filter((part) => part.locked || isOwnPart(part) || part.kind === 'audio');
  const isReplaced = (part: Part): boolean =>
    kept.some((own) => own.id === part.id || (own.kind === 'notes' && !isPitched(own) && !isPitched(part)));
  return {
    ...fresh,
    title: score.title,
    parts: [...fresh.parts.filter((part) => !isReplaced(part)), ...kept].sort(
      (a, b) => Number(b.id === 'melody') - Number(a.id === 'melody'),
    ),
  };
}
