import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LOFI_BEATS } from '../../../shared/composers/lofi.ts';
import { bassRungs, walked, withKick } from '../../../shared/composing/arranging/bass.ts';
import { counterLine } from '../../../shared/composing/arranging/counter-line.ts';
import { hitsIn, type Groove } from '../../../shared/composing/arranging/drums.ts';
import { roll } from '../../../shared/composing/arranging/flourishes.ts';
import { closeChords, openChords } from '../../../shared/composing/arranging/voicing.ts';
import { theme } from '../../../shared/composing/lead-sheet/form.ts';
import type { SheetSection } from '../../../shared/composing/lead-sheet/lead-sheet.ts';
import type { Tone } from '../../../shared/composing/lead-sheet/melody.ts';
import { barsOf, spellOut } from '../../../shared/composing/lead-sheet/progressions.ts';
import { INSTRUMENT_IDS } from '../../../shared/music/instruments.ts';
import { spanAt } from '../../../shared/music/score.ts';
import { rubs } from '../../../shared/theory/chords.ts';
import { noteName } from '../../../shared/theory/keys.ts';
import { FOUR_FOUR } from '../../../shared/theory/metre.ts';
import { QUARTER, SIXTEENTH } from '../../../shared/units.ts';

const KEY = { tonic: 0, mode: 'major' } as const;

function sectionOf(progression: string, melody: Tone[] = []): SheetSection {
  const bars = barsOf(progression);
  return {
    ...theme(bars.length, 0.5, ''),
    tick: 0,
    length: bars.length * 1920,
    key: KEY,
    metre: FOUR_FOUR,
    photo: 0,
    chords: spellOut(bars, KEY, FOUR_FOUR),
    melody,
  };
}
const names = (strokes: Tone[]) => strokes.map(({ pitch }) => noteName(pitch % 12, KEY)).join(' ');

test('the bass strikes with every kick', () => {
  for (const kick of LOFI_BEATS.kicks) {
    const section = sectionOf('I');
    const strokes = walked(
      section,
      bassRungs(section, [29, 43]),
      withKick({ kick, push: '' } as Groove, '0'),
    );
    expect(strokes.map(({ tick }) => tick / SIXTEENTH)).toEqual(hitsIn(kick).map(({ step }) => step));
  }
});

test('a walking bass steps into the next chord', () => {
  const section = sectionOf('I IV V I');
  expect(names(walked(section, bassRungs(section, [36, 48]), '0 - - 0'))).toBe('C E F F G B C C');
});

test('close chords hold their common tones', () => {
  const [first, second, third] = closeChords(sectionOf('I vi IV'), [55, 72], 3);
  expect([
    first.filter((pitch) => second.includes(pitch)).length,
    second.filter((pitch) => third.includes(pitch)).length,
  ]).toEqual([2, 2]);
});

test('a counter-line stays under the tune, never a semitone from it, and moves by small steps', () => {
  const melody = [76, 77, 74, 72].map((pitch, bar) => ({ tick: bar * 1920, length: 1920, pitch }));
  const line = counterLine(sectionOf('I IV V I', melody), [55, 70]);
  expect(line.filter((tone) => rubs(tone.pitch, spanAt(melody, tone.tick).pitch))).toEqual([]);
  expect(
    Math.max(...line.slice(1).map(({ pitch }, index) => Math.abs(pitch - line[index].pitch))),
  ).toBeLessThanOrEqual(4);
  expect(line.length).toBeGreaterThan(melody.length);
});

test('a roll quickens, grows, and leaves its breath', () => {
  const strokes = roll({ tick: 0, length: 1920 }, 38, [QUARTER, SIXTEENTH], SIXTEENTH);
  expect(strokes.map(({ tick }) => tick)).toEqual([0, 480, 960, 1200, 1440, 1560, 1680]);
  expect(strokes.at(-1)!.accent).toBeGreaterThan(strokes[0].accent! + 25);
});

test('every instrument has been measured', () => {
  expect(Object.keys(JSON.parse(readFileSync('resources/instrument-levels.json', 'utf8'))).sort()).toEqual(
    INSTRUMENT_IDS.toSorted(),
  );
});

test('an open chord has its seventh among the rungs that a plain figure plays, and not in the mud', () => {
  const voiced = (progression: string) =>
    openChords(sectionOf(progression), [36, 50])[0].map((pitch) => ({ tick: 0, length: 1, pitch }));
  expect(names(voiced('V7'))).toBe('G D F B D');
  expect(names(voiced('ii7'))).toBe('D A F C F');
  expect(names(voiced('V'))).toBe('G D G B D');
});
