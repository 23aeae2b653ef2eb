import type { ChordSpan } from '../../music/score.ts';
import { chordOf, coloured, type Colours } from '../../theory/chords.ts';
import type { Key } from '../../theory/keys.ts';
import { barLength, splitOf, type Metre } from '../../theory/metre.ts';

/** Numerals, a bar to a word. A comma puts two chords in one bar: "I vi ii,V7 I". */
export type Progression = string;

export function barsOf(progression: Progression): string[] {
  return progression.trim().split(/\s+/);
}

/** Lays bars of numerals out in time from tick 0. In 3/4 the first of two chords takes two beats. */
export function spellOut(
  bars: readonly string[],
  key: Key,
  metre: Metre,
  colours: Colours = {},
): ChordSpan[] {
  const bar = barLength(metre);
  const split = splitOf(metre);
  return bars.flatMap((word, index) => {
    const chords = word.split(',').map((numeral) => coloured(chordOf(numeral, key), key, colours));
    const tick = index * bar;
    if (chords.length === 1) return [{ tick, length: bar, ...chords[0] }];
    return [
      { tick, length: split, ...chords[0] },
      { tick: tick + split, length: bar - split, ...chords[1] },
    ];
  });
}
