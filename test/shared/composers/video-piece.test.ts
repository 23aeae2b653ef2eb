import { parseMidi } from 'midi-file';
import { describe, expect, test } from 'vitest';
import { mean, sum, times } from '../../../shared/arithmetic.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { explain } from '../../../shared/composers/explain.ts';
import { retaken, withComposer } from '../../../shared/composers/retake.ts';
import { composeVideo } from '../../../shared/composers/video-piece.ts';
import { cutsMet } from '../../../shared/composers/video-reasons.ts';
import { gapsOf, withGaps, withoutGaps } from '../../../shared/edits/short-bars.ts';
import { atTempo } from '../../../shared/edits/whole.ts';
import { barsOfScore } from '../../../shared/music/bars.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { noteParts, tuneOf } from '../../../shared/music/score.ts';
import { durationOf, TempoMap } from '../../../shared/music/tempo-map.ts';
import { readTrack, writeTrack } from '../../../shared/music/track-file.ts';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { STEP } from '../../../shared/video/study.ts';
import { dice, featuresOf, scene } from '../../support/grids.ts';

const FRAMES = times(12, (seed) => featuresOf(scene(seed)));
const STYLES = COMPOSERS.map(({ id }) => id);

function scored(
  seconds: number,
  cuts: number[],
  composer: string,
  { seed = 0, moving = (_time: number) => 0.5, from = 0 } = {},
) {
  const study = {
    from: 0,
    to: seconds,
    isRough: false,
    cuts: cuts.map((time) => ({ time, strength: 1 })),
    motion: times(Math.round(seconds / STEP), (step) => moving(step * STEP)),
    frames: [{ time: 0, features: FRAMES[seed % FRAMES.length] }],
  };
  return composeVideo('Clip', { id: 1, content: 'c', from, to: seconds, sound: 'keep' }, study, { composer });
}

/** Shots of two to seven seconds. */
function anyCuts(seed: number, seconds: number) {
  const [roll, cuts] = [dice(seed), [] as number[]];
  for (let time = 2 + 5 * roll(); time < seconds - 2; time += 2 + 5 * roll())
    cuts.push(Math.round(30 * time) / 30);
  return cuts;
}

describe.each(STYLES)('a clip in the style %s', (style) => {
  const cases = times(12, (seed) => {
    const seconds = [3, 4.37, 7.5, 12, 20, 31.2][seed % 6] + (seed >= 6 ? 14 : 0);
    const cuts = anyCuts(seed + 1, seconds);
    return { seconds, cuts, score: scored(seconds, cuts, style, { seed }) };
  });

  test('gets a sound piece of exactly its length, with a tune', () => {
    for (const { seconds, score } of cases) {
      expect(scoreSchema.safeParse(score).error).toBeUndefined();
      expect(durationOf(score) + score.tail!).toBeCloseTo(seconds, 2);
      expect(tuneOf(score).length).toBeGreaterThan(seconds / 4);
      expect(sum(score.chords.map(({ length }) => length))).toBe(
        sum(score.sections.map(({ length }) => length)),
      );
    }
  });

  test('has its cuts on beats and most of them at sections, with a tempo that hardly leans', () => {
    const met = cases.map(({ score, cuts }) => cutsMet(score, cuts));
    for (const [at, { cuts }] of cases.entries())
      expect(met[at].beats.length).toBeGreaterThanOrEqual(Math.floor(0.8 * cuts.length));
    const all = sum(cases.map(({ cuts }) => cuts.length));
    expect(sum(met.map(({ sections }) => sections.length)) / all).toBeGreaterThan(0.7);
    const leans = cases.flatMap(({ score: { tempos } }) =>
      tempos.slice(1).map(({ bpm }, at) => Math.abs(Math.log(bpm / tempos[at].bpm))),
    );
    expect(mean(leans)).toBeLessThan(0.05);
  });

  test('is played with more life where more moves, whichever end that is', () => {
    const lifeOf = (isLate: boolean) => {
      const score = scored(36, [16], style, { moving: (time) => (time >= 16 === isLate ? 0.85 : 0.1) });
      const tempoMap = new TempoMap(score.tempos);
      const notes = noteParts(score).flatMap((part) => part.notes);
      const within = (from: number) =>
        sum(
          notes.flatMap(({ tick, velocity }) =>
            Math.floor((tempoMap.secondsAt(tick) + 0.01) / 16) === from ? velocity : [],
          ),
        );
      return within(1) / within(0);
    };
    expect(lifeOf(true)).toBeGreaterThan(1.2);
    expect(lifeOf(false)).toBeLessThan(1 / 1.2);
  });

  test('keeps its cuts through another take, and its short bars through being filled', () => {
    const { score, cuts } = cases[11];
    const again = retaken(score, DEFAULT_CALIBRATION);
    expect(scoreSchema.safeParse(again).error).toBeUndefined();
    expect([again.sections, again.tempos, cutsMet(again, cuts)]).toEqual([
      score.sections,
      score.tempos,
      cutsMet(score, cuts),
    ]);
    expect(tuneOf(again)).not.toEqual(tuneOf(score));
    const gaps = gapsOf(score);
    expect(withoutGaps(withGaps(score, gaps), gaps)).toEqual(score);
  });
});

test('twenty minutes have several themes, and what is too long or too short is refused', () => {
  const score = scored(1200, anyCuts(3, 1200), 'lofi');
  expect(scoreSchema.safeParse(score).error).toBeUndefined();
  expect(score.sections.map(({ name }) => name)).toContain('Third theme');
  expect(() => scored(1201, [], 'lofi')).toThrow('up to 20 minutes');
  expect(() => scored(10, [], 'lofi', { from: 8 })).toThrow('at least 3 seconds');
});

test('a trim counts the cuts from its own start, and another composer keeps them and the clip', () => {
  const score = scored(30, [3, 9.4, 14.1, 20.7], 'piano', { from: 5 });
  expect(score.action!.cuts).toEqual([4.4, 9.1, 15.7]);
  const other = withComposer(score, 'club', DEFAULT_CALIBRATION);
  expect([other.video, cutsMet(other, score.action!.cuts).beats.length]).toEqual([score.video, 3]);
});

test('the reasons tell of cuts and motion, and of an edit that undoes them', () => {
  const score = scored(24, [4.2, 9.1, 13, 18.6], 'club', { moving: (time) => (time >= 13 ? 0.9 : 0.1) });
  const reasons = explain(score, 0, DEFAULT_CALIBRATION);
  expect(reasons.filter(({ isOverruled }) => isOverruled)).toEqual([]);
  expect(reasons.slice(0, 4).map(({ outcome }) => outcome)).toEqual([
    '24 seconds long',
    'All 4 main cuts fall on a beat',
    'The music turns with the picture 4 times',
    'The energy follows the motion',
  ]);
  const faster = explain(atTempo(score, score.tempos[0].bpm * 1.07), 0, DEFAULT_CALIBRATION);
  expect(faster.filter(({ isOverruled }) => isOverruled).map(({ topic }) => topic)).toEqual([
    'length',
    'cuts',
    'tempo',
  ]);
});

test('a track file keeps what the music follows, and not the clip’s id', () => {
  const score = scored(12, [5], 'jazz');
  const { action, video } = readTrack(writeTrack(score)).score;
  expect([action, video]).toEqual([score.action, undefined]);
});

test('a MIDI file has its bar lines where the short bars put them', () => {
  const score = times(20, (seed) => scored(30, anyCuts(seed + 1, 30), 'lofi')).find(
    (each) => gapsOf(each).length > 1,
  )!;
  let tick = 0;
  const metres = parseMidi(writeMidi(score)).tracks[0].flatMap((event) => {
    tick += event.deltaTime;
    return event.type === 'timeSignature'
      ? [{ tick, bar: (1920 * event.numerator) / event.denominator }]
      : [];
  });
  for (const bar of barsOfScore(score, 0).slice(0, -1))
    expect(metres.findLast((metre) => metre.tick <= bar.tick)!.bar).toBe(bar.length);
});
