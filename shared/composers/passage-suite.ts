// A suite in which each photo has a passage of its own piece.
import { sum } from '../arithmetic.ts';
import { partId } from '../composing/arranging/arrangement.ts';
import { withoutLeadIn } from '../edits/lead-in.ts';
import { isOwnPart, playableBy } from '../edits/parts.ts';
import { joined, resequenced } from '../edits/sections.ts';
import { withSwingWritten } from '../edits/whole.ts';
import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import {
  endOf,
  noteParts,
  overlap,
  type Part,
  type Score,
  type ScorePhoto,
  type SectionRole,
  type Span,
} from '../music/score.ts';
import { faultOf } from '../music/score-rules.ts';
import { secondsAt, TempoMap } from '../music/tempo-map.ts';
import { barLength } from '../theory/metre.ts';
import { counted, grouped } from '../words.ts';
import { compose, composerNamed, deciderFor, type ComposeOptions } from './compose.ts';
import { bridge } from './suite/bridge.ts';
import { isGuest, seated, withOneMix, type Seat } from './suite/guests.ts';

/** The sections that each photo gives, by role. */
const PASSAGES = {
  short: ['theme'],
  medium: ['theme', 'contrast'],
  long: ['theme', 'contrast', 'theme'],
} as const;
export type PassageLength = keyof typeof PASSAGES;
export const PASSAGE_LENGTHS = Object.keys(PASSAGES) as PassageLength[];

/** No suite of more photos could keep to the limit of its length. */
export const MOST_IN_SUITE = 300;

export interface PassageOptions extends ComposeOptions {
  passage?: PassageLength;
  /** For each photo, the track that it plays, if it has one. */
  tracks?: readonly (Score | null | undefined)[];
  /** How many photos were asked for, if only the first of them are given. */
  outOf?: number;
}

/** What the user has added to a track: recordings, and parts of their own. */
function additionsTo(track: Score): Span[] {
  const tempoMap = new TempoMap(track.tempos);
  return track.parts.flatMap((part): Span[] => {
    if (part.kind === 'notes') return isOwnPart(part) || isGuest(part) ? part.notes : [];
    return part.clips.map(({ tick, duration }) => ({
      tick,
      length: tempoMap.tickAt(tempoMap.secondsAt(tick) + duration) - tick,
    }));
  });
}

/** The first sections with these roles, or the last where a role comes again or `isLate`. A whole theme is preferred. */
function indexesOf({ sections }: Score, roles: readonly SectionRole[], isLate = false): number[] {
  return roles.flatMap((role, at) => {
    const all = [...sections.keys()].filter((index) => sections[index].role === role);
    const whole = all.filter(
      (index) => role !== 'theme' || sections[index].length >= 8 * barLength(sections[index].metre),
    );
    return (whole.length > 0 ? whole : all).at(isLate || roles.indexOf(role) < at ? -1 : 0) ?? [];
  });
}

function cutTo(score: Score, order: readonly number[]): Score {
  const parted = order.filter((index, at) => order[at + 1] !== index + 1);
  return resequenced(
    parted.reduce((now, index) => withoutLeadIn(now, score.sections[index]), score),
    order,
  );
}

/** A track's passage also has every section to which the user has added something. */
function passageOfTrack(track: Score, roles: readonly SectionRole[]): Score {
  const [usual, added, last] = [indexesOf(track, roles), additionsTo(track), track.sections.length - 1];
  const order = [...track.sections.keys()].filter((index) => {
    const span = { ...track.sections[index], ...(index === last && { length: Infinity }) };
    return usual.includes(index) || added.some((each) => overlap(each, span) > 0);
  });
  return order.length > 0 ? cutTo(track, order) : track;
}

/** Each track's passage in the band of a suite that starts with this piece. One for which it has no room is undefined. */
function seatTracks(
  first: Score,
  { tracks = [], passage = 'medium', ...options }: PassageOptions,
): (Score | undefined)[] {
  // Any player may be needed, since the later photos have other forms.
  const { band } = composerNamed(first.origin.composer).cast(deciderFor(first.photos[0], options));
  const { players } = band({ key: first.sections[0].key, bpm: first.tempos[0].bpm });
  let seats: Seat[] = players.map(({ name, role, instrument }) => ({
    kind: 'notes',
    id: partId(name),
    role,
    instrument,
  }));
  return tracks.map((track, index) => {
    const found =
      track &&
      seated(passageOfTrack(track, [...(index ? [] : ['intro' as const]), ...PASSAGES[passage]]), seats);
    seats = found?.band ?? seats;
    return found?.track;
  });
}

/** The indexes of the photos whose tracks a suite has no room for. They get a passage of their pictures' pieces instead. */
export function tracksLeftOut(first: ScorePhoto, options: PassageOptions): number[] {
  const used = seatTracks(compose(first, options).score, options);
  return [...used.keys()].filter((index) => options.tracks![index] && !used[index]);
}

function sizeOf(pieces: readonly (Score | undefined)[]): { seconds: number; notes: number } {
  const scores = pieces.filter((piece) => piece !== undefined);
  return {
    seconds: sum(
      scores.map(({ tempos, sections }) => secondsAt(tempos, endOf(sections[sections.length - 1]))),
    ),
    notes: sum(scores.flatMap(noteParts).map(({ notes }) => notes.length)),
  };
}

/** One continuous piece in one style: a passage for each photo, and at the end the first theme again. */
export function composePassages(
  photos: readonly ScorePhoto[],
  title: string,
  options: PassageOptions,
): Score {
  const { passage = 'medium', outOf = photos.length } = options;
  if (photos.length === 0)
    throw new UserError(`A suite takes from 1 to ${MOST_IN_SUITE} photos, and this would have 0.`);
  const first = compose(photos[0], options).score;
  const tracks = seatTracks(first, options);
  const filed = (score: Score, photo: number): Score => ({
    ...score,
    sections: score.sections.map((section) => ({ ...section, photo })),
  });
  const reprise = cutTo(first, indexesOf(first, ['theme', 'ending'], true));

  const pieces: { score: Score; isTrack: boolean }[] = [];
  const used = { seconds: 0, notes: 0 };
  const add = (score: Score, isTrack: boolean): void => {
    const last = pieces.at(-1);
    const way = last && bridge(last.score, score);
    pieces.push(...(way ? [{ ...last, score: way }] : []), { score, isTrack });
    const { seconds, notes } = sizeOf([way, score]);
    Object.assign(used, { seconds: used.seconds + seconds, notes: used.notes + notes });
  };
  const refuse = (fitting: number): never => {
    throw new UserError(
      `The suite cannot be made: with ${passage} passages the first ${counted(fitting, 'photo')} would fit, and there are ${grouped(outOf)}. Choose a length, shorter passages, or fewer photos.`,
    );
  };
  for (const [index, photo] of photos.slice(0, MOST_IN_SUITE).entries()) {
    const own = (): Score => {
      const score =
        index === 0 ? first : compose(photo, { ...options, composer: first.origin.composer }).score;
      return cutTo(
        score,
        indexesOf(score, [...(index === 0 ? ['intro' as const] : []), ...PASSAGES[passage]]),
      );
    };
    add(filed(tracks[index] ?? own(), index), Boolean(tracks[index]));
    const rest = sizeOf([bridge(pieces[pieces.length - 1].score, reprise), reprise]);
    if (used.seconds + rest.seconds > LIMITS.trackSeconds || used.notes + rest.notes > LIMITS.trackNotes)
      refuse(index);
  }
  if (outOf > MOST_IN_SUITE) refuse(MOST_IN_SUITE);
  add(reprise, false);

  const suite = {
    ...played(pieces),
    title,
    origin: first.origin,
    version: first.version,
    production: first.production,
    tail: undefined,
    action: undefined,
    video: undefined,
    photos: photos.map((photo, index) => ({ ...photo, fromTrack: tracks[index] ? true : undefined })),
  };
  const fault = faultOf(suite);
  if (fault)
    throw new UserError(`The suite cannot be made: ${fault}. Choose shorter passages, or fewer photos.`);
  return suite;
}

/** The passages end to end. Each part keeps the instrument that it first had. */
function played(pieces: readonly { score: Score; isTrack: boolean }[]): Score {
  const scores = withOneMix(
    pieces.map(({ score }) => score),
    (index) => pieces[index].isTrack,
  );
  const { feel } = scores[0];
  // A Score has one swing, so where the passages disagree each has its own written into its notes.
  const isMixed = scores.some(
    (score) =>
      Math.abs(score.feel.swing - feel.swing) > 0.36 ||
      (score.feel.swingUnit !== feel.swingUnit && score.feel.swing + feel.swing > 0),
  );
  const band = new Map(
    scores
      .flatMap(noteParts)
      .reverse()
      .map(({ id, instrument }) => [id, instrument]),
  );
  const whole = joined(
    scores
      .map((score) => (isMixed ? withSwingWritten(score) : score))
      .map((score) => ({
        ...score,
        parts: score.parts.map((part) =>
          part.kind === 'notes' ? { ...part, notes: playableBy(part.notes, band.get(part.id)!) } : part,
        ),
      })),
  );
  const parts = whole.parts.filter((part) => (part.kind === 'notes' ? part.notes : part.clips).length > 0);
  return { ...whole, parts: parts.sort((a, b) => Number(b.id === 'melody') - Number(a.id === 'melody')) };
}

/** What it takes to make a suite of passages again: their length, and those that came from tracks, less some parts. */
export function passageOptionsOf(suite: Score, without: readonly Part[]): PassageOptions {
  const parts = suite.parts.filter((part) => !without.includes(part));
  const own = suite.photos.map((_, photo) => {
    const first = suite.sections.findIndex((section) => section.photo === photo);
    const end = suite.sections.findIndex(
      (section, at) =>
        at > first && (section.photo !== photo || (section.name === 'Bridge' && section.role === 'link')),
    );
    return first < 0 ? [] : [...suite.sections.keys()].slice(first, end < 0 ? undefined : end);
  });
  const sections = own.find(
    (indexes, photo) => photo > 0 && indexes.length > 0 && !suite.photos[photo].fromTrack,
  )?.length;
  return {
    passage: PASSAGE_LENGTHS.find((length) => PASSAGES[length].length === sections),
    tracks: own.map((indexes, photo) =>
      suite.photos[photo].fromTrack && indexes.length > 0
        ? resequenced({ ...suite, parts }, indexes)
        : undefined,
    ),
  };
}
