import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { engineFor } from '../../../main/export/thread-engine.ts';
import { times } from '../../../shared/arithmetic.ts';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { auditionOf } from '../../../shared/engine/audition.ts';
import { positionAt, stretchesOf } from '../../../shared/engine/course.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { between, live, RATE, render, SECOND, solo } from '../../support/rendering.ts';
import { shortPiece } from '../../support/scores.ts';
import { peakOf, strengthOf } from '../../support/sound-files.ts';

const held = (...pitches) =>
  solo(
    pitches.map((pitch) => ({ pitch, length: 8 * SECOND })),
    { instrument: 'sub' },
  );
const sounding = (samples, from, to) =>
  [57, 60, 64].filter((pitch) => strengthOf(pitch, between(samples, from, to), RATE) > 0.003);
const difference = (a, b) => peakOf(a.map((sample, at) => sample - b[at]));

test.each(COMPOSERS.map(({ id }) => id))(
  '%s sounds live just as it is exported, and again after a stop',
  async (composer) => {
    const score = shortPiece(composer);
    const { left: written } = await render(score, { seconds: 2 });
    const engine = await live(score);
    engine.start(score);
    expect(difference(between(engine.run(2), 0, 1.9), written)).toBe(0);
    engine.player.stop();
    engine.run(0.05);
    const again = engine.now();
    engine.start(score);
    expect(difference(between(engine.run(1).subarray(again), 0, 0.9), written)).toBe(0);
  },
);

test('a note starts on its own frame, wherever that falls in a block', async () => {
  const onsets = [];
  for (const tick of [0, 7, 100, 333]) {
    const { left } = await render(solo([{ tick, pitch: 42 }], { instrument: 'chipKit' }), { seconds: 0.5 });
    onsets.push(left.findIndex((sample) => Math.abs(sample) > 0.01) - Math.round((tick * RATE) / SECOND));
  }
  expect(new Set(onsets).size).toBe(1);
  expect(onsets[0]).toBeLessThan(4);
});

test('a start in the middle joins the notes that are held or pedalled where they would be, and no finished one', async () => {
  const notes = [
    { pitch: 57, length: 96 },
    { pitch: 60, tick: 480, length: 96 },
    { pitch: 64, length: 3 * SECOND },
  ];
  const score = solo(notes, { instrument: 'piano', controls: [{ tick: 400, kind: 'pedal', value: 1 }] });
  const { left: written } = await render(score, { seconds: 2.5 });
  const engine = await live(score);
  engine.start(score, 1.5);
  const heard = between(engine.run(0.6), 0.1, 0.5);
  expect(difference(heard, between(written, 1.6))).toBeLessThan(peakOf(heard) / 20);
});

test('an edit releases a note that has gone, carries on with one that stays, and gives it its new length', async () => {
  const engine = await live();
  engine.start(held(57, 60));
  engine.run(0.5);
  engine.edit(
    solo(
      [
        { pitch: 60, length: 1.5 * SECOND },
        { pitch: 64, tick: SECOND, length: 8 * SECOND },
      ],
      { instrument: 'sub' },
    ),
  );
  const heard = engine.run(1.6);
  expect([
    sounding(heard, 0.2, 0.5),
    sounding(heard, 0.7, 1),
    sounding(heard, 1.1, 1.5),
    sounding(heard, 1.7, 2),
  ]).toEqual([[57, 60], [60], [60, 64], [64]]);
});

test('a held note that is moved goes on at its new pitch', async () => {
  const engine = await live();
  engine.start(held(57));
  engine.run(0.5);
  engine.edit(held(60));
  expect(sounding(engine.run(0.5), 0.7, 1)).toEqual([60]);
});

test.each(COMPOSERS)('an edit that changes no note of $name starts none again', async ({ id }) => {
  const score = shortPiece(id);
  const [plain, edited] = [await live(score), await live(score)];
  const heard = [plain, edited].map((engine) => {
    engine.start(score);
    return times(
      12,
      () => (engine === edited && engine.now() > 0 && engine.edit(score), engine.run(0.17)),
    ).at(-1);
  });
  expect(peakOf(heard[0].map((sample, at) => sample - heard[1][at]))).toBeLessThan(0.001);
});

test('a loop goes round to the frame, and leaves no note stuck', async () => {
  const score = solo(
    [
      { pitch: 57, length: 240 },
      { pitch: 64, tick: 400, length: 8 * SECOND },
    ],
    { instrument: 'sub' },
  );
  const engine = await live();
  const length = 30_001;
  engine.start(score, 0, { from: 0, to: length });
  const heard = engine.run(3);
  const turn = (count) => heard.subarray(count * length);
  expect(sounding(turn(3), 0.12, 0.24)).toEqual([57]);
  expect(difference(between(turn(3), 0.15, 0.24), between(turn(1), 0.15, 0.24))).toBeLessThan(1e-4);
});

test('it waits out a count-in, ends by itself after the tail, and plays a note that is tried while stopped', async () => {
  const score = solo([{ pitch: 57 }], { instrument: 'sub' });
  const engine = await live();
  engine.player.start(sequenceOf(score), { frame: RATE, position: 0 });
  const heard = engine.run(5.9);
  expect([
    peakOf(between(heard, 0, 0.99)) < 1e-9,
    sounding(heard, 1.1, 1.4),
    engine.player.isPlaying,
  ]).toEqual([true, [57], true]);
  engine.run(0.2);
  expect(engine.player.isPlaying).toBe(false);
  engine.player.audition(
    auditionOf(
      score,
      { ...score.parts[0], mix: { ...score.parts[0].mix, mute: true } },
      { pitch: 64, velocity: 90 },
    ),
  );
  const tried = engine.run(1);
  expect([sounding(tried, 6.15, 6.35), sounding(tried, 6.7, 7)]).toEqual([[64], []]);
});

test('playing, editing and stopping give back all the memory that they take', async () => {
  const scores = COMPOSERS.map(({ id }) => shortPiece(id));
  const engine = await live(...scores);
  const { heap } = (await engineFor([], RATE)).dsp;
  const tops = times(4, () => {
    engine.start(scores[0]);
    for (const score of scores) {
      engine.run(0.1);
      engine.player.change(sequenceOf(score), { frame: engine.now(), position: 0 }, engine.now());
    }
    engine.player.stop();
    engine.run(0.05);
    const top = heap.take(2 ** 23);
    heap.free(top);
    return top;
  });
  expect(tops[3]).toBeLessThanOrEqual(tops[1]);
});

test('the stretches of a course cover every frame once, at its position', async () => {
  const frames = fc.nat(300);
  const course = fc.record({
    frame: frames,
    position: frames,
    loop: fc.option(fc.record({ from: frames, to: frames }), { nil: undefined }),
  });
  await fc.assert(
    fc.property(course, frames, frames, (each, start, count) => {
      const played = stretchesOf(each, start, start + count).flatMap(({ frame, from, to }) =>
        times(to - from, (at) => [frame + at, from + at]),
      );
      const due = times(count, (at) => start + at).filter((frame) => frame >= each.frame);
      expect(played).toEqual(due.map((frame) => [frame, positionAt(each, frame)]));
    }),
  );
});
