import type { Calibration } from '../calibration/calibration.ts';
import { leadInOf } from '../edits/lead-in.ts';
import { isOwnPart, isPitched } from '../edits/parts.ts';
import { spliced, startingIn } from '../edits/sections.ts';
import { gapsOf, withGaps, withoutGaps } from '../edits/short-bars.ts';
import { inKey } from '../edits/whole.ts';
import { UserError } from '../errors.ts';
import { isImported } from '../music/imported.ts';
import { wholeSections } from '../music/passages.ts';
import {
  endOf,
  shifted,
  spanAt,
  tuneOf,
  type NotePart,
  type Part,
  type Score,
  type Section,
  type Span,
} from '../music/score.ts';
import { barLength, beatLength } from '../theory/metre.ts';
import { compose, COMPOSERS, deciderFor, optionsOf } from './compose.ts';
import { composeFilm } from './film-suite.ts';
import { movedOn, twinFor, withMusicOf } from './graft.ts';
import { rewritten } from './rewrite.ts';
import { composeSuite, hasPassages, isTimedSuite } from './suite.ts';
import { isGuest } from './suite/guests.ts';
import { passageOptionsOf } from './passage-suite.ts';
import { albumOf } from './timed-suite.ts';
import { composeAction } from './video-piece.ts';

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
 * The runs of whole sections that can be written again, each from one picture. That takes a composer that this
 * version has, chords, and whole bars in the composer's metre. A suite's bridges, and passages from saved tracks, come from no picture.
 */
function runsOf(score: Score, calibration: Calibration): Section[][] {
  const composer = COMPOSERS.find(({ id }) => id === score.origin.composer);
  if (!composer || score.chords.length === 0) return [];
  const options = optionsOf(score, calibration);
  const metres = new Map<number, string>();
  const sourceOf = ({ photo }: Section): number => (hasPassages(score) ? photo : 0);
  const isOpen = (section: Section, at: number, all: Section[]): boolean => {
    const source = sourceOf(section);
    if (!metres.has(source)) {
      const decide = isTimedSuite(score)
        ? albumOf(score.photos, options).lead.decide
        : deciderFor(score.photos[source], options);
      metres.set(source, String(composer.cast(decide).style.metre));
    }
    const unit =
      section.role === 'ending' && at === all.length - 1
        ? beatLength(section.metre)
        : barLength(section.metre);
    return (
      String(section.metre) === metres.get(source) &&
      section.length % unit === 0 &&
      !(hasPassages(score) && (section.role === 'link' || score.photos[section.photo].fromTrack))
    );
  };
  const runs: Section[][] = [];
  for (const section of wholeSections(score).filter(isOpen)) {
    const last = runs.at(-1)?.at(-1);
    if (last && endOf(last) === section.tick && sourceOf(last) === sourceOf(section))
      runs[runs.length - 1].push(section);
    else runs.push([section]);
  }
  return runs;
}

/** Only in a clip's piece is a short bar the composer's own. */
function shortBarsOf(score: Score): Span[] {
  return score.action ? gapsOf(score) : [];
}

/** For the whole of a track, or one of its sections by index. */
export function canRetake(score: Score, calibration: Calibration): (section?: number) => boolean {
  const filled = withGaps(score, shortBarsOf(score));
  const open = runsOf(filled, calibration).flat();
  return (index) =>
    open.some((whole) => index === undefined || startingIn([filled.sections[index]], whole).length > 0);
}

/**
 * Writes some of a track again, in the form, key and tempo that it has now. Locked parts, the user's own parts and
 * the mix stay. The chords stay too, unless every part that was written on them is written again, and always in a
 * track from an earlier composer. Parts that hand the tune to each other are written together.
 */
export function retaken(score: Score, calibration: Calibration, what: Retake = {}): Score {
  const gaps = shortBarsOf(score);
  return withoutGaps(retakenInWholeBars(withGaps(score, gaps), calibration, what), gaps);
}

function retakenInWholeBars(
  score: Score,
  calibration: Calibration,
  { section: only, part: onlyPart }: Retake,
): Score {
  if (!canRetake(score, calibration)(only))
    throw new UserError('This version of Halftone cannot write another take of that.');
  const chosen = score.parts.find(({ id }) => id === onlyPart);
  if (chosen && isGuest(chosen))
    throw new UserError("That part is from a photo's saved track. Open the track to give it another take.");
  const { composer, composerVersion, take, retakes = 0 } = score.origin;
  const isTune = (part: Part): boolean => part.kind === 'notes' && part.role === 'melody' && !isGuest(part);
  const isAskedFor = (part: Part): boolean =>
    (onlyPart ?? part.id) === part.id ||
    (isTune(part) && score.parts.some((each) => each.id === onlyPart && isTune(each)));
  const keepsTune = score.parts.some((part) => isTune(part) && (part.locked || !isAskedFor(part)));
  const isOpen = (part: Part): part is NotePart =>
    part.kind === 'notes' &&
    !part.locked &&
    !isOwnPart(part) &&
    !isGuest(part) &&
    isAskedFor(part) &&
    !(keepsTune && isTune(part));
  const keepsChords =
    composerVersion !== COMPOSERS.find(({ id }) => id === composer)!.version ||
    score.parts.some(
      (part) => isPitched(part) && !isGuest(part) && !isOpen(part as Part) && part.notes.length > 0,
    );
  const wanted =
    only === undefined ? undefined : spanAt(wholeSections(score), score.sections[only].tick).tick;
  const isTarget = ({ tick }: Section): boolean => (wanted ?? tick) === tick;

  let next = score;
  for (const run of runsOf(score, calibration).filter((sections) => sections.some(isTarget))) {
    const fresh = rewritten(score, run, calibration, {
      take: take + retakes + 1,
      keepsChords: (section) => keepsChords || !isTarget(section),
      keepsTune: (section) => keepsTune || !isTarget(section),
    });
    const targets = run.filter(isTarget);
    const span = { tick: targets[0].tick, length: endOf(targets[targets.length - 1]) - targets[0].tick };
    const parts = (fresh.parts as NotePart[]).map((part) => movedOn(part, run[0].tick));
    // The pick-up into a section that stays belongs to that section.
    const leadIn = wanted === undefined ? undefined : leadInOf(tuneOf(score), span);
    next = {
      ...next,
      chords: keepsChords ? next.chords : spliced(next.chords, shifted(fresh.chords, run[0].tick), span),
      parts: next.parts.map((part) => {
        if (!isOpen(part)) return part;
        const twin = twinFor(part, parts, score, targets, keepsChords);
        const window = isTune(part) && leadIn ? { ...span, length: leadIn - span.tick } : span;
        return withMusicOf(part, twin, window, Boolean(score.production));
      }),
    };
  }
  return { ...next, origin: { ...score.origin, retakes: retakes + 1 } };
}

/**
 * Another composer's piece in the track's key. Locked parts, the user's own parts and recordings come along
 * as they are.
 */
export function withComposer(score: Score, composer: string, calibration: Calibration): Score {
  if (isImported(score))
    throw new UserError('This track is from a file, so a composer has no picture to work from.');
  const options = { ...optionsOf(score, calibration), composer };
  const kept = score.parts.filter(
    (part) => !isGuest(part) && (part.locked || isOwnPart(part) || part.kind === 'audio'),
  );
  const passages = hasPassages(score) && passageOptionsOf(score, kept);
  const { film, photos, title, origin, action, video } = score;
  const fresh = inKey(
    film
      ? composeFilm(photos, film, { ...options, length: origin.length!, title })
      : photos.length > 1 || isTimedSuite(score)
        ? composeSuite(photos, { ...options, ...passages, title })
        : action
          ? { ...composeAction(photos[0], action, options).score, video }
          : compose(photos[0], options).score,
    score.sections[0].key,
  );
  const isReplaced = (part: Part): boolean =>
    kept.some((own) => own.id === part.id || (own.kind === 'notes' && !isPitched(own) && !isPitched(part)));
  return {
    ...fresh,
    title: score.title,
    ...(score.volume && { volume: score.volume }),
    parts: [...fresh.parts.filter((part) => !isReplaced(part)), ...kept].sort(
      (a, b) => Number(b.id === 'melody') - Number(a.id === 'melody'),
    ),
  };
}
