import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { composeSuite } from '../../../shared/composers/suite.ts';
import { withoutPart } from '../../../shared/edits/parts.ts';
import { resequenced } from '../../../shared/edits/sections.ts';
import { AUTOMATED_NAMES, laneBetween, valueAt } from '../../../shared/music/automation.ts';
import { readTrack, writeTrack } from '../../../shared/music/track-file.ts';
import { PLAIN, solo } from '../../support/rendering.ts';
import { pieceFor } from '../../support/scores.ts';

const withPart = (changes) => solo([{}], changes);
const withProduction = (changes) => solo([{}], {}, changes);

test.each([
  [
    'effects.0.cutoff (expected 20 to 20000 Hz, but found 1e+21)',
    withPart({ effects: [{ kind: 'filter', cutoff: 1e21 }] }),
  ],
  [
    'effects.0.ratio (expected 1 to 20, but found "4")',
    withPart({ effects: [{ kind: 'compressor', ratio: '4' }] }),
  ],
  ['effects.0.kind', withPart({ effects: [{ kind: 'flanger' }] })],
  ['cutof', withPart({ effects: [{ kind: 'filter', cutof: 300 }] })],
  ['limit of 8 effects', withPart({ effects: times(9, () => ({ kind: 'drive' })) })],
  ['patch.attack (expected', withPart({ patch: { attack: -1 } })],
  ['duck.depth (expected 0 to 40 dB, but found 99)', withPart({ duck: { by: 'x', depth: 99, release: 1 } })],
  [
    'bend.0.value (expected -12 to 12 semitones, but found 13)',
    withPart({ automation: { bend: [{ tick: 0, value: 13 }] } }),
  ],
  ['not in order of time', withPart({ automation: { pan: [5, 4].map((tick) => ({ tick, value: 0 })) } })],
  [
    'limit of 200,000 points',
    withPart({ automation: { pan: times(200_001, (tick) => ({ tick, value: 0 })) } }),
  ],
  ['reverb.decay (expected', withProduction({ reverb: { kind: 'hall', decay: 1000 } })],
  ['delay.feedback (expected', withProduction({ delay: { ...PLAIN.delay, feedback: 1 } })],
  ['ceiling (expected -24 to 0 dB, but found 6)', withProduction({ ceiling: 6 })],
])('a track is refused with "%s"', (cause, score) => {
  expect(() => readTrack(writeTrack(score))).toThrow(cause);
});

const club = pieceFor(2, 'club');

/** Every lane of every part, at some places through a section. */
function movesIn(score, { tick, length }) {
  return score.parts.flatMap(({ automation }) =>
    AUTOMATED_NAMES.flatMap((name) =>
      [0, 0.3, 0.7, 0.99].map((share) =>
        valueAt(laneBetween(automation, name, 0, Infinity), tick + share * length),
      ),
    ),
  );
}

test('automation goes with its section, wherever that is moved or repeated', async () => {
  await fc.assert(
    fc.property(fc.array(fc.nat(club.sections.length - 1), { minLength: 1, maxLength: 6 }), (order) => {
      const moved = readTrack(writeTrack(resequenced(club, order))).score;
      for (const [at, from] of order.entries())
        expect(movesIn(moved, moved.sections[at])).toEqual(
          movesIn(club, club.sections[from]).map((value) => expect.closeTo(value, 6)),
        );
    }),
    { numRuns: 12 },
  );
});

test('a suite is produced, and its filters move in every passage', () => {
  const suite = composeSuite(
    [2, 3, 4].map((seed) => pieceFor(seed).photos[0]),
    { composer: 'club', title: '' },
  );
  const { cutoff } = suite.parts[0].automation;
  const photoAt = (tick) => suite.sections.findLast((section) => section.tick <= tick).photo;
  expect(suite.production).toEqual(club.production);
  expect(new Set(cutoff.filter(({ value }) => value < 0).map(({ tick }) => photoAt(tick)))).toEqual(
    new Set([0, 1, 2]),
  );
});

test('a part that is removed ducks nothing', () => {
  const ducked = ({ parts }) => parts.filter(({ duck }) => duck).length;
  expect(ducked(club)).toBeGreaterThan(3);
  expect(ducked(withoutPart(club, 'drums'))).toBe(0);
});
