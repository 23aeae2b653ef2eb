import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decider } from '../../../shared/calibration/decider.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { digestOf } from '../../../shared/calibration/digest.ts';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { themeChords } from '../../../shared/composing/harmony/assemble.ts';
import { recoloured } from '../../../shared/composing/harmony/recolour.ts';
import { mayFollow } from '../../../shared/composing/harmony/succession.ts';
import { chordUnder, harmonyCosts } from '../../../shared/composing/lead-sheet/harmony-costs.ts';
import { barsOf, spellOut } from '../../../shared/composing/lead-sheet/progressions.ts';
import { endOf, type Span } from '../../../shared/music/score.ts';
import { chordName, chordOf, isChordTone, scaleFor } from '../../../shared/theory/chords.ts';
import { relatedKey, type Mode } from '../../../shared/theory/keys.ts';
import { FOUR_FOUR } from '../../../shared/theory/metre.ts';
import { albumOf } from '../../support/scores.ts';

const C = { tonic: 0, mode: 'major' } as const;
const digest = digestOf(albumOf(1)[0].features);

test('a chord that pulls somewhere must get there', () => {
  const holds = (pair: string) =>
    mayFollow(...(pair.split(' ').map((numeral) => chordOf(numeral, C)) as [never, never]), C);
  expect(['III7 vi', 'V vi', 'I7/7 IV/3', 'iv I', 'V/3 I'].filter((pair) => !holds(pair))).toEqual([]);
  expect(['III7 ii', 'V ii', 'I7/7 V', 'iv vi', 'V/3 IV', 'IV vii', 'I I'].filter(holds)).toEqual([]);
});

test.each(COMPOSERS)("$name's themes join their pieces by those rules, in every mode", async ({ cast }) => {
  const { harmonies } = cast(new Decider(digest, DEFAULT_CALIBRATION)).style;
  const holds = fc.property(
    fc.constantFrom(...Object.keys(harmonies)),
    fc.integer({ min: 1, max: 9999 }),
    fc.boolean(),
    (mode, take, restates) => {
      const key = { tonic: 0, mode: mode as Mode };
      const { body, closed, open } = themeChords(
        new Decider(digest, DEFAULT_CALIBRATION, take),
        harmonies[mode],
        key,
        restates,
      );
      for (const bars of [
        [...body, ...closed],
        [...body, ...open],
      ]) {
        const joins = [2, 4, 6].map((at) => [bars[at - 1].split(',').at(-1)!, bars[at].split(',')[0]]);
        expect(joins.filter(([from, to]) => !mayFollow(chordOf(from, key), chordOf(to, key), key))).toEqual(
          [],
        );
      }
      expect(chordOf(closed[1], key).root).toBe(0);
    },
  );
  await fc.assert(holds, { numRuns: 600 });
});

test('a tune that is recoloured keeps its cadences, and fits its new chords', () => {
  const melody = [76, 72, 72, 74, 76, 69, 74, 72].map((pitch, bar) => ({
    tick: 1920 * bar,
    length: 1920,
    pitch,
  }));
  const { chords } = recoloured(
    { melody, chords: spellOut(barsOf('I IV I V I IV V I'), C, FOUR_FOUR) },
    C,
    FOUR_FOUR,
  );
  const names = chords.map((chord) => chordName(chord, C));
  expect([names[0], names[3], ...names.slice(6)]).toEqual([expect.stringMatching(/^[AE]m$/), 'G', 'G', 'C']);
  expect(melody.filter(({ pitch }, bar) => !isChordTone(pitch, chords[bar]))).toEqual([]);
});

test('a line over a borrowed chord takes the notes of the minor', () => {
  expect(scaleFor(chordOf('iv', C), C)).toEqual([0, 2, 3, 5, 7, 8, 10]);
  expect(scaleFor(chordOf('III7', C), C)).toEqual([0, 2, 4, 5, 8, 9, 11]);
});

test('a related key is reckoned from the notes of a mode, and not from its tonic', () => {
  expect([
    relatedKey(C, 0, true),
    relatedKey(C, 1, false),
    relatedKey({ tonic: 2, mode: 'dorian' }, 0, false),
  ]).toEqual([{ tonic: 9, mode: 'minor' }, { tonic: 7, mode: 'major' }, C]);
});

function costsOver(progression: string, note: Span) {
  const chords = spellOut(barsOf(progression), C, FOUR_FOUR);
  const notes = [{ tick: 0, length: note.tick }, note, { tick: endOf(note), length: 480 }];
  return harmonyCosts({ notes, chords, key: C, metre: FOUR_FOUR }, 1, chordUnder(note, chords));
}

test('a passing note does not contradict the lowered root just before it', () => {
  const [passing, D] = [{ tick: 1920 + 240, length: 240 }, 2];
  expect(costsOver('bII bVI', passing)[D]).toBeGreaterThan(costsOver('I bVI', passing)[D] + 3);
});

test('a suspended fourth is not held over its resolution', () => {
  const [fourth, , fifth] = costsOver('Vsus4 V', { tick: 960, length: 1200 });
  expect(fourth).toBeGreaterThan(fifth + 5);
});
