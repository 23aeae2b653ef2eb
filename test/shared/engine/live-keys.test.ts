import { expect, test } from 'vitest';
import { readSound } from '../../../main/sound-files.ts';
import { sum } from '../../../shared/arithmetic.ts';
import { liveSoundOf } from '../../../shared/engine/audition.ts';
import { BLOCK, ENGINE_FILE, readEngine } from '../../../shared/engine/core/dsp.ts';
import { startEngine } from '../../../shared/engine/engine.ts';
import { LiveKeys } from '../../../shared/engine/live-keys.ts';
import { SampleLoader } from '../../../shared/engine/samples/sample-loader.ts';
import { between, DRY, RATE, render, SECOND, solo } from '../../support/rendering.ts';
import { peakOf, strengthOf } from '../../support/sound-files.ts';

const soundOf = (score) => liveSoundOf(score, score.parts[0], 0);
const sounding = (samples) =>
  [57, 59, 60, 64].filter((pitch) => strengthOf(pitch, samples.subarray(-RATE / 4), RATE) > 0.003);

/** Live keys as the worklet and its loader run them. Only the first so many supplies are waited for. */
async function keysFor(score, { supplies = Infinity, budget = undefined } = {}) {
  const resources = startEngine(readEngine(await readSound(ENGINE_FILE)), RATE);
  const [keys, loader] = [new LiveKeys(resources), new SampleLoader(readSound, RATE, budget)];
  const ids = new Set<number>();
  const accept = (supply) => (resources.samples.accept(supply), supply.sample && ids.add(supply.sample[0]));
  keys.load(soundOf(score));
  for await (const supply of loader.supplyKeys(soundOf(score).lanes[0])) {
    accept(supply);
    if (--supplies === 0) break;
  }
  return {
    keys,
    press: (pitch, velocity = 87) => keys.play({ type: 'press', pitch, velocity }),
    lift: (pitch) => keys.play({ type: 'lift', pitch }),
    lengths: () =>
      [...ids].map((id) => resources.samples.sample(id)).map(({ length, rate }) => length / rate),
    async run(seconds: number) {
      const left = new Float32Array(BLOCK * Math.ceil((seconds * RATE) / BLOCK));
      for (let at = 0; at < left.length; at += BLOCK) {
        keys.addTo(left.subarray(at, at + BLOCK), new Float32Array(BLOCK));
        const needs = keys.takeNeeds();
        if (needs) for await (const supply of loader.supplySounding(needs)) accept(supply);
      }
      return left;
    },
  };
}

test.each([
  ['softKeys', 60, Infinity],
  ['flute', 72, Infinity],
  ['chipKit', 38, Infinity],
  ['grand', 60, 6],
])('a key of %s sounds at once, and as the same note is exported', async (instrument, pitch, supplies) => {
  const score = solo([{ pitch, velocity: 79, length: 3 * SECOND }], {
    instrument,
    mix: { ...DRY, pan: -0.4, reverb: 0.3 },
    effects: [{ kind: 'filter', cutoff: 3000 }],
  });
  const { left: written } = await render(score, { seconds: 3.6 });
  const { press, lift, run } = await keysFor(score, { supplies });
  press(pitch, 79);
  const down = (await run(3)).subarray(BLOCK);
  lift(pitch);
  const up = await run(0.5);
  expect(peakOf(down.subarray(0, BLOCK))).toBeGreaterThan(0);
  expect(peakOf(between(down, 0, 2.9).map((sample, at) => sample - written[at]))).toBeLessThan(1e-6);
  expect(peakOf(between(up, 0.1, 0.4))).toBeCloseTo(peakOf(between(written, 3.1, 3.4)), 3);
});

test('the pedal holds the keys that have come up, and the wheel bends them', async () => {
  const { keys, press, lift, run } = await keysFor(solo([], { instrument: 'sub' }));
  keys.play({ type: 'pedal', isDown: true });
  for (const pitch of [57, 64]) press(pitch);
  lift(64);
  expect(sounding(await run(0.6))).toEqual([57, 64]);
  keys.play({ type: 'pedal', isDown: false });
  keys.play({ type: 'bend', semitones: 2 });
  expect(sounding(await run(0.6))).toEqual([59]);
  lift(57);
  await run(6);
  expect(keys.isAwake).toBe(false);
});

test('a held key goes on through a change of mix, and ends with a change of instrument', async () => {
  const { keys, press, lift, run } = await keysFor(solo([], { instrument: 'sub' }));
  press(60);
  const loud = peakOf(between(await run(0.6), 0.4));
  keys.load(soundOf(solo([], { instrument: 'sub', mix: { ...DRY, volume: DRY.volume / 2, mute: true } })));
  expect(peakOf(between(await run(0.4), 0.2)) / loud).toBeCloseTo(0.25, 1);
  keys.load(soundOf(solo([], { instrument: 'chipChord' })));
  expect(sounding(await run(0.6))).toEqual([]);
  // One voice plays this chord by turns, until its last key is up.
  for (const pitch of [57, 64]) press(pitch);
  lift(57);
  expect(sounding(await run(0.6))).toContain(64);
  keys.load(undefined);
  await run(6);
  expect(keys.isAwake).toBe(false);
});

test('a key whose layer has not arrived plays another, at its own loudness', async () => {
  const { press, lift, run } = await keysFor(solo([], { instrument: 'grand' }), { supplies: 6 });
  const peaks = [];
  for (const velocity of [30, 120]) {
    press(60, velocity);
    peaks.push(peakOf(await run(0.2)));
    lift(60);
    await run(1.5);
  }
  expect(peaks[1] / peaks[0]).toBeCloseTo(16, 0);
});

test('past the budget, samples that were held are cut back to their starts, and still play', async () => {
  const score = solo([], { instrument: 'grand' });
  const { press, lift, run, lengths } = await keysFor(score, { supplies: 10, budget: 1 });
  const before = sum(lengths());
  const peaks = [];
  for (const pitch of [60, 63, 57, 66, 60]) {
    press(pitch, 79);
    peaks.push(peakOf(await run(0.7)));
    lift(pitch);
    await run(1);
  }
  expect(lengths().filter((seconds) => seconds > 3)).toHaveLength(1);
  expect(sum(lengths())).toBeLessThan(before + 7);
  expect(peaks[4]).toBeCloseTo(peaks[0], 4);
});
