import { expect, test } from 'vitest';
import { between, DRY, RATE, render, SECOND, solo } from '../../support/rendering.ts';
import { peakOf } from '../../support/sound-files.ts';
import { decibels, powerOf, spectrumOf } from '../../support/spectrum.ts';

const clap = (mix, production, changes = {}) => ({
  ...solo([{ pitch: 39, velocity: 127 }], { instrument: 'clubKit', mix: { ...DRY, ...mix } }, production),
  ...changes,
});

test.each([
  ['room', 0.8],
  ['room', 2],
  ['hall', 2],
  ['hall', 6],
])('a %s dies away in its %s s, and is wide', async (kind, decay) => {
  const { left, right } = await render(clap({ reverb: 1 }, { reverb: { kind, decay, damping: 16_000 } }), {
    seconds: 3.5,
  });
  const at = (time) => decibels(spectrumOf(between(left, time, time + 0.4)).band(500, 2000));
  expect((at(0.5) - at(0.5 + decay / 3)) / 20).toBeCloseTo(1, 0.6);
  const [side, middle] = [-1, 1].map((sign) =>
    powerOf(
      between(
        left.map((sample, i) => sample + sign * right[i]),
        0.5,
        1,
      ),
    ),
  );
  expect(Math.abs(decibels(side / middle))).toBeLessThan(2.5);
});

test('echoes cross from side to side in tempo, and follow a change of it', async () => {
  for (const [tempos, seconds] of [
    [[{ tick: 0, bpm: 120 }], 0.5],
    [
      [
        { tick: 0, bpm: 120 },
        { tick: 48, bpm: 80 },
      ],
      0.75,
    ],
  ]) {
    const production = {
      delay: { time: 480, feedback: 0.5, tone: 20_000 },
      reverb: { kind: 'room', decay: 0.2 },
    };
    const { left, right } = await render(clap({ delay: 1 }, production, { tempos }), { seconds: 2 });
    const onset = (samples, after) => {
      const half = peakOf(between(samples, after)) / 2;
      return after + between(samples, after).findIndex((sample) => Math.abs(sample) > half) / RATE;
    };
    expect([onset(left, 0.4), onset(right, seconds + 0.3)]).toEqual([
      expect.closeTo(seconds, 1.7),
      expect.closeTo(2 * seconds, 1.7),
    ]);
  }
});

test('the delay gives nothing before its first echo', async () => {
  const [dry, sent] = await Promise.all(
    [0, 1].map((send) => render(clap({ delay: send }, { delay: { time: 480 } }), { seconds: 0.5 })),
  );
  expect(between(sent.left, 0, 0.49)).toEqual(between(dry.left, 0, 0.49));
});

test.each([
  ['echoes', { mix: { ...DRY, delay: 1 } }, { delay: { time: 480, feedback: 0.8 } }],
  ['release', { patch: { release: 10 } }, {}],
])('a piece waits for its long %s', async (_, changes, production) => {
  const { left } = await render(
    solo([{ pitch: 69, length: 2 * SECOND }], { instrument: 'sub', ...changes }, production),
  );
  const level = (time) => decibels(powerOf(between(left, time - 0.5, time + 0.5)));
  expect(level(1) - level(5)).toBeLessThan(25);
  expect(level(1) - level(left.length / RATE - 1)).toBeGreaterThan(50);
});

test('the longest tail ends in silence', async () => {
  const { left } = await render(
    clap(
      { reverb: 1, delay: 1 },
      { reverb: { kind: 'hall', decay: 20 }, delay: { time: 480, feedback: 0.9 } },
    ),
  );
  expect(left.length / RATE).toBeCloseTo(2 + 14, 2);
  expect(peakOf(left.subarray(-200))).toBeLessThan(1e-6);
});

test('the master fader scales the whole mix, and the limiter still holds it', async () => {
  const peakAt = async (volume, ceiling = 0) =>
    peakOf(
      (await render(clap({ reverb: 0.5, volume: 0.4 }, { ceiling }, { volume }), { seconds: 0.5 })).left,
    );
  const plain = await peakAt(undefined);
  expect((await peakAt(-12)) / plain).toBeCloseTo(10 ** (-12 / 20), 4);
  expect((await peakAt(6)) / plain).toBeCloseTo(10 ** (6 / 20), 4);
  expect(await peakAt(12, -24)).toBeLessThanOrEqual(10 ** (-24 / 20) + 1e-6);
});
