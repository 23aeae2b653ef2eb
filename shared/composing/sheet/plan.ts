import { clamp, lerp, mod } from '../../arithmetic.ts';
import { askedFor } from '../../calibration/decider.ts';
import { isSameKey, keyName, MODES, relatedKey, type Key } from '../../theory/keys.ts';
import { barLength, beatLength } from '../../theory/metre.ts';
import { QUARTER, type Seconds } from '../../units.ts';
import { bandLift, chooseForm } from '../form/choose-form.ts';
import { fitForm } from '../form/fit-form.ts';
import { chooseKey, chooseMode, chooseTempo } from '../lead-sheet/mood.ts';
import { chaptersOf, type Album, type Chapter } from './chapters.ts';
import { climaxOf } from './climax.ts';
import type { Place } from './place.ts';
import { Songbook, type Picture } from './songbook.ts';
import type { Style } from './style.ts';

export interface Brief {
  /** Of the sound, with its ring-out. */
  length?: Seconds;
  album?: Album;
}

/** A piece before it has notes. */
export interface PiecePlan {
  key: Key;
  bpm: number;
  places: Place[];
  /** The ring-out, in a piece of a given length. */
  tail?: Seconds;
}

/** Most themes have eight bars, and some hold their last for another. */
const THEME_LENGTHS = [8, 8, 8, 8, 8, 8, 8, 9];
/** The share of pieces whose contrast is in another key. */
const VISITS = 0.4;

export function planPiece(picture: Picture, style: Style, { length, album }: Brief): PiecePlan {
  const { decide, features } = picture;
  const mode = chooseMode(
    decide,
    MODES.filter((each) => style.harmonies[each]),
  );
  const bpm = chooseTempo(decide, style.tempo, style.paceAmong?.(features));
  const key = chooseKey(decide, mode);
  const barSeconds = ((barLength(style.metre) / QUARTER) * 60) / bpm;
  const tail = length && Math.round(10 * clamp(length / 9, 1.2, style.ring)) / 10;
  const suite = album && { leastBars: (album.count * beatLength(style.metre)) / barLength(style.metre) };
  const form = length
    ? fitForm(decide, style.forms, { seconds: length - tail!, barSeconds, suite })
    : chooseForm(decide, style.forms, barSeconds, style.isSquare ? [8] : THEME_LENGTHS);
  decide.record('form', length ? askedFor('this length') : decide.stream('form'), form, describeForm);

  const climax = climaxOf(form);
  const lively = form.map((section, at) => {
    const energy = section.energy + (at === climax ? 0.04 : album ? 0 : bandLift(features, at, form.length));
    return { ...section, energy: clamp(decide.mood === 'calm' ? lerp(0.35, energy, 0.6) : energy) };
  });
  const main = new Songbook(picture, style, key);
  return { key, bpm, tail, places: placed(chaptersOf(lively, main, picture, album), main, !album) };
}

export function describeForm(form: readonly { name: string }[]): string {
  const names = form.map(({ name }) => name);
  return (
    names.length > 10 ? [...names.slice(0, 4), `${names.length - 7} more`, ...names.slice(-3)] : names
  ).join(', ');
}

/** Gives each section its key, and each theme its close. */
export function placed(chapters: readonly Chapter[], main: Songbook, mayVisit: boolean): Place[] {
  const { decide, key: home } = main;
  const neighbours = [
    relatedKey(home, 0, true),
    relatedKey(home, 0, false),
    relatedKey(home, -1, false),
    relatedKey(home, 1, false),
  ]
    // A key on the same tonic, or a step above it, would not be heard as a visit.
    .filter(({ tonic }) => [3, 5, 7, 8, 9, 10].includes(mod(tonic - home.tonic, 12)));
  const goes = mayVisit && decide.stream('visit').rank < VISITS;
  const away =
    neighbours[Math.floor((decide.stream('visit').rank / VISITS) * neighbours.length) % neighbours.length];
  const keys = chapters.map(({ role, as, bars, episode, book }, at): Key => {
    // Only between two sections at home, so that no step is further than a neighbouring key.
    const isBetween = book === main && chapters[at + 1]?.book === main;
    const isLongContrast = role === 'contrast' && bars >= 6 && (!as || as === 'development');
    return isBetween && isLongContrast && (episode ? mayVisit : goes) ? away : book.key;
  });
  if (keys.some((key, at) => !chapters[at].episode && !isSameKey(key, home)))
    decide.record('visit', decide.stream('visit'), away, (to) => `A visit to ${keyName(to)}`);
  return chapters.map((section, at) => {
    const isFirst = chapters.findIndex(({ role, book }) => role === 'theme' && book === section.book) === at;
    const close = isSameKey(keys[at], keys[at + 1] ?? home)
      ? closeBefore(chapters.at(at + 1), section, isFirst)
      : 'full';
    // No solo is played twice, but a few contrasts are as many as can be known again.
    const variant =
      section.as === 'solo'
        ? chapters.slice(0, at).filter(({ as }) => as === 'solo').length
        : (section.episode ?? 0) % 3;
    return { ...section, key: keys[at], close, variant };
  });
}

/** A piece closes once, so a theme that something still has to finish is left open. */
function closeBefore(next: Chapter | undefined, section: Chapter, isFirst: boolean): Place['close'] {
  if (next?.role === 'ending') {
    if (section.name === 'Echo' && !section.isCut) return 'open';
    return next.as === 'tag' && next.bars <= 3 && section.bars <= 8 ? 'deceptive' : 'full';
  }
  const comesAgain = next?.role === 'theme' && next.book === section.book && next.bars >= 8 && !next.as;
  // Some tunes are whole songs, and are simply sung twice.
  const isStrophic = isFirst && section.book.decide.stream('themeClose').rank < 0.2;
  return comesAgain && !isStrophic ? 'open' : isFirst ? 'own' : 'full';
}
