import { blend, type Decider, type Reading } from '../../calibration/decider.ts';
import type { Stream } from '../../calibration/streams.ts';
import { chordOf } from '../../theory/chords.ts';
import { isMinor, type Key } from '../../theory/keys.ts';
import { barsOf, type Progression } from '../lead-sheet/progressions.ts';
import { mayFollow } from './succession.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Numerals, a word to a bar. */
export type Bars = readonly string[];

export function tonicOf({ mode }: Key): string {
  return isMinor(mode) ? 'i' : 'I';
}

/** Where a cadence goes when it puts off the end. */
export function deceptionOf({ mode }: Key): string {
  return mode === 'dorian' ? 'bIII' : isMinor(mode) ? 'bVI' : 'vi';
}

export function endsOnDominant(progression: Progression, key: Key): boolean {
  return chordOf(progression.split(/[ ,]/).at(-1)!, key).root === (key.tonic + 7) % 12;
}

function joins(before: Bars, after: Bars, key: Key): boolean {
  const [last, first] = [before.at(-1)!.split(',').at(-1)!, after[0].split(',')[0]];
  return mayFollow(chordOf(last, key), chordOf(first, key), key);
}

/** The options that pass each test in turn. A test that none would pass is passed over. */
function sifted(options: readonly Progression[], ...tests: ((bars: Bars) => boolean)[]): Bars[] {
  return tests.reduce<Bars[]>(
    (left, test) => (left.some(test) ? left.filter(test) : left),
    options.map(barsOf),
  );
}

/** Picks pieces of progression that join what stands on either side, and are not what has just been heard. */
export function picker(
  decide: Decider,
  key: Key,
): (by: Stream | Reading, options: readonly Progression[], before?: Bars, after?: Bars) => Bars {
  return (by, options, before, after) =>
    decide.oneOf(
      'chords',
      typeof by === 'string' ? decide.stream(by) : by,
      sifted(
        options,
        (bars) => !before || joins(before, bars, key),
        (bars) => !after || joins(bars, after, key),
        (bars) => bars[0] !== before?.at(-2) || bars[1] !== before.at(-1),
      ),
    );
}

/** Chords that can stand in for the tonic when an opening comes again. */
const STAND_INS: Record<string, readonly string[]> = { I: ['vi', 'I/3'], i: ['bVI', 'i/3'] };

export interface ThemeChords {
  /** The first six bars. */
  body: Bars;
  /** The last two: at home, or else asking for more. */
  closed: Bars;
  open: Bars;
}

/** An opening and its continuation, and then the opening again or, if the tune moves on there, a departure. */
export function themeChords(decide: Decider, words: Vocabulary, key: Key, restates: boolean): ThemeChords {
  const pick = picker(decide, key);
  const opening = pick('themeChords', words.openings);
  const onward = pick('themeOnward', words.onwards, opening, restates ? opening : undefined);
  const varied = (key.mode === 'dorian' ? [] : (STAND_INS[opening[0]] ?? []))
    .map((chord) => [chord, opening[1]])
    .filter((bars) => joins(onward, bars, key) && joins([bars[0]], [bars[1]], key));
  const third = restates
    ? decide.any('themeSubstitute', [opening, opening, opening, ...varied])
    : pick('themeDeparture', words.departures.slice(0, -2), onward);
  return {
    body: [...opening, ...onward, ...third],
    closed: pick('themeCadence', words.closes, third),
    open: pick('themeCadence', words.turns, third),
  };
}

/**
 * The first six bars of a contrast. At home it starts elsewhere than the theme, and further off as `departure`
 * rises. In a key of its own it first makes that key plain, with a cadence.
 */
export function contrastChords(
  decide: Decider,
  words: Vocabulary,
  key: Key,
  {
    departure,
    isAway,
    restates,
    before,
  }: { departure: Reading; isAway: boolean; restates: boolean; before?: Bars },
): Bars {
  const pick = picker(decide, key);
  const reading = blend(departure, decide.stream('contrastChords'), 0.6);
  const first = isAway ? pick('contrastChords', words.openings) : pick(reading, words.departures, before);
  const second = isAway
    ? pick('contrastOnward', words.closes, first)
    : pick('contrastOnward', [...words.departures, ...words.onwards], first, restates ? first : undefined);
  const third =
    restates && !isAway ? first : pick('contrastDeparture', words.departures.slice(0, -2), second);
  return [...first, ...second, ...third];
}
