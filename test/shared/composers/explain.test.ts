import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { MEASURE_IDS } from '../../../shared/calibration/measures.ts';
import { Decider } from '../../../shared/calibration/decider.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { digestOf } from '../../../shared/calibration/digest.ts';
import { compose, COMPOSERS } from '../../../shared/composers/compose.ts';
import { explain } from '../../../shared/composers/explain.ts';
import { retaken, withComposer } from '../../../shared/composers/retake.ts';
import { composeSuite } from '../../../shared/composers/suite.ts';
import { chooseMode } from '../../../shared/composing/lead-sheet/mood.ts';
import { withoutPart, withPart } from '../../../shared/edits/parts.ts';
import { resequenced } from '../../../shared/edits/sections.ts';
import { atTempo, inKey } from '../../../shared/edits/whole.ts';
import { isMinor } from '../../../shared/theory/keys.ts';
import { pieceFor } from '../../support/scores.ts';

const score = pieceFor(3, 'lofi');
const reasons = (of = score, photo = 0) => explain(of, photo, DEFAULT_CALIBRATION);
const overruled = (of: typeof score) =>
  Object.fromEntries(
    reasons(of).flatMap(({ topic, outcome, isOverruled }) => (isOverruled ? [[topic, outcome]] : [])),
  );

test.each(COMPOSERS)('an unedited $name piece has the reasons that it was composed for', ({ id }) => {
  const piece = compose(score.photos[0], { composer: id, take: 2 });
  const decided = piece.decisions.map(({ outcome, because }) => outcome + because);
  expect(reasons(piece.score).length).toBeGreaterThan(8);
  expect(decided).toEqual(
    expect.arrayContaining(reasons(piece.score).map(({ outcome, because }) => outcome + because)),
  );
});

test('an edit overrules its own line and no other', () => {
  const { key } = score.sections[0];
  const tonic = key.tonic === 2 ? 9 : 2;
  expect(overruled(atTempo(score, 133))).toEqual({ tempo: '133 bpm' });
  expect(overruled(inKey(score, { ...key, tonic }))).toEqual({ key: `Key of ${tonic === 2 ? 'D' : 'A'}` });
  expect(overruled(inKey(score, { ...key, mode: 'lydian' }))).toEqual({ mode: 'Lydian' });
  expect(overruled(withoutPart(score, 'drums'))).toEqual({ Drums: 'Drums: none' });
  expect(overruled(withPart(score, 'melody', () => ({ instrument: 'choir' })))).toEqual({
    Lead: 'Lead: choir',
  });
  expect(overruled(withoutPart(score, 'melody'))).toMatchObject({ Lead: 'Lead: none' });
  expect(overruled(withPart(score, 'drums', ({ mix }) => ({ mix: { ...mix, mute: true } })))).toEqual({
    Drums: 'Drums: muted',
  });
  expect(overruled(resequenced(score, [1]))).toMatchObject({ form: 'Theme' });
  expect(reasons(resequenced(score, [1])).map(({ topic }) => topic)).not.toContain('departure');
  const flat = withPart(score, 'melody', ({ notes }) => ({
    notes: notes.map((note) => ({ ...note, pitch: 72 })),
  }));
  expect(overruled(flat)).toEqual({ contour: 'A changed tune', departure: 'A changed middle section' });
  expect(reasons(atTempo(score, 133)).find(({ topic }) => topic === 'tempo').because).toBe(
    `You changed this. The picture gave “${score.tempos[0].bpm} bpm”.`,
  );
});

test('another take overrules nothing, a new tempo silences "Slow", and another composer is owned up to', () => {
  expect(overruled(retaken(score, DEFAULT_CALIBRATION))).toEqual({});
  const fast = reasons(atTempo(pieceFor(3, 'ambient'), 170));
  expect(fast.find(({ topic }) => topic === 'metre').outcome).toMatch(/^In \d\/\d time$/);
  const suiting = compose(score.photos[0]).score;
  const other = withComposer(
    suiting,
    suiting.origin.composer === 'club' ? 'piano' : 'club',
    DEFAULT_CALIBRATION,
  );
  const [own, changed] = [suiting, other].map((each) => explain(each, 0, DEFAULT_CALIBRATION, true)[0]);
  expect(own).toMatchObject({ topic: 'style', because: expect.stringContaining('% of photos') });
  expect(changed.because).toBe(`You changed this. The picture gave “${own.outcome}”.`);
});

test.each(COMPOSERS)('in a $name piece, the line on an instrument follows its own part', ({ id }) => {
  const piece = pieceFor(3, id);
  for (const { topic } of reasons(piece).filter(({ topic, outcome }) => outcome.startsWith(`${topic}: `))) {
    const part = piece.parts.find(({ name }) => topic.startsWith(name)) ?? piece.parts[0];
    const muted = withPart(piece, part.id, ({ mix }) => ({ mix: { ...mix, mute: true } }));
    expect(overruled(muted)).toEqual({ [topic]: `${topic}: muted` });
  }
});

test('a passage of a suite has its own key and sections, and nothing in it is overruled', () => {
  const photos = [score.photos[0], { ...pieceFor(8).photos[0], take: 3 }];
  const suite = composeSuite(photos, { title: 'Two', composer: 'lofi', passage: 'short' });
  const own = reasons(compose(pieceFor(8).photos[0], { composer: 'lofi', take: 3 }).score);
  const lineOf = (some: typeof own, name: string) => some.find(({ topic }) => topic === name);
  expect(lineOf(reasons(suite, 1), 'form')).toMatchObject({
    outcome: 'Theme',
    because: 'Its part in the suite',
  });
  for (const topic of ['key', 'tempo', 'contour'])
    expect(lineOf(reasons(suite, 1), topic)).toEqual(lineOf(own, topic));
  expect(lineOf(reasons(suite, 1), 'departure')).toBeUndefined();
  expect([...reasons(suite, 0), ...reasons(suite, 1)].filter(({ isOverruled }) => isOverruled)).toEqual([]);
});

test('a track of another composer or tuning is not explained by ours', () => {
  for (const changes of [{ composerVersion: 0 }, { calibration: 'Theirs' }])
    expect(reasons({ ...score, origin: { ...score.origin, ...changes } })).toMatchObject([
      { topic: 'origin' },
    ]);
});

test('no reason reads against its result, wherever a picture stands', () => {
  const digest = digestOf(score.photos[0].features);
  const { measures } = DEFAULT_CALIBRATION;
  const at = (id: keyof typeof measures, rank: number) =>
    measures[id][Math.round(rank * (measures[id].length - 1))];
  const against = times(41 * 41, (index) => {
    const [light, warmth] = [(index % 41) / 40, Math.floor(index / 41) / 40];
    const own = digest.slice();
    own[MEASURE_IDS.indexOf('gray')] = at('gray', light);
    own[MEASURE_IDS.indexOf('warmth')] = at('warmth', warmth);
    const decide = new Decider(own, DEFAULT_CALIBRATION);
    const sides = [
      !isMinor(chooseMode(decide)),
      ...[0.3, 0.7].map((share) => decide.chance('it', decide.read('gray'), share)),
    ];
    return decide.decisions.filter(({ because }, each) =>
      (sides[each] ? /Darker|Cooler/ : /Lighter|Warmer/).test(because),
    );
  });
  expect(against.flat()).toEqual([]);
});
