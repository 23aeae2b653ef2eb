import * as fc from 'fast-check';
import { ChordType } from 'tonal';
import { expect, test } from 'vitest';
import { UserError } from '../../../shared/errors.ts';
import { chordName, tonesOf } from '../../../shared/theory/chords.ts';
import { noteName } from '../../../shared/theory/keys.ts';
import { intervalsOf, QUALITIES } from '../../../shared/theory/qualities.ts';
import { readChord } from '../../../shared/theory/read-chord.ts';

const C = { tonic: 0, mode: 'major' };

test.each([
  ['bb', 'B♭', 'B♭ D F'],
  ['F# min7 / A', 'F♯m7/A', 'F♯ A D♭ E'],
  ['c-7', 'Cm7', 'C E♭ G B♭'],
  ['E♭Δ', 'E♭maj7', 'E♭ G B♭ D'],
  ['CM9', 'Cmaj9', 'C E G B D'],
  ['Bø', 'Bm7♭5', 'B D F A'],
  ['B°7', 'Bdim7', 'B D F A♭'],
  ['C+7', 'C7♯5', 'C E A♭ B♭'],
  ['Cm(maj7)', 'CmMaj7', 'C E♭ G B'],
  ['C6/9/G', 'C6/9/G', 'C E G A D'],
  ['G7sus', 'G7sus4', 'G C D F'],
  ['C13(b9, #11)', 'C13♭9♯11', 'C E G B♭ D♭ F♯ A'],
  ['C(b5)', 'C(♭5)', 'C E F♯'],
  ['C11', 'C11', 'C F G B♭ D'],
  ['E5', 'E5', 'E B B'],
])('%s is read as %s', (typed, name, notes) => {
  const chord = readChord(typed);
  expect(chordName(chord, C)).toBe(name);
  expect(tonesOf(chord).map((tone) => noteName(tone, C))).toEqual(notes.split(' '));
});

test('the usual chords have the notes that Tonal gives them', () => {
  for (const quality of QUALITIES.filter((each) => !ChordType.get(each).empty && !/7b13|m9b5/.test(each)))
    expect([quality, intervalsOf(quality)]).toEqual([quality, ChordType.get(quality).intervals]);
});

test('any text is refused with a reason, or is a chord whose name reads back as it', () => {
  const words = 'm M maj dim aug 5 6 7 9 11 13 b # sus 2 4 add no 3 ( ) / G + - Δ ø alt H x'.split(' ');
  fc.assert(
    fc.property(
      fc.constantFrom(...'ABCDEFGH'),
      fc.array(fc.constantFrom(...words), { maxLength: 5 }),
      (root, rest) => {
        let chord;
        try {
          chord = readChord(root + rest.join(''));
        } catch (error) {
          return void expect(error).toBeInstanceOf(UserError);
        }
        expect(tonesOf(chord).filter(Number.isInteger).length).toBeGreaterThanOrEqual(3);
        expect(tonesOf(readChord(chordName(chord, C)))).toEqual(tonesOf(chord));
      },
    ),
    { numRuns: 5000 },
  );
});
