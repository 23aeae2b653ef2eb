import { describe, expect, test } from 'vitest';
import { mean, times } from '../../../shared/arithmetic.ts';
import { DRUM } from '../../../shared/composing/arranging/drums.ts';
import { INSTRUMENT_IDS, INSTRUMENTS } from '../../../shared/music/instruments.ts';
import { between, DRY, RATE, render, SECOND, solo } from '../../support/rendering.ts';
import { peakOf } from '../../support/sound-files.ts';
import {
  centsFrom,
  decibels,
  hertzOf,
  offsetOf,
  powerOf,
  sharpestCorner,
  spectrumOf,
} from '../../support/spectrum.ts';

const own = INSTRUMENT_IDS.filter((id) => INSTRUMENTS[id].voice);
const kits = own.filter((id) => INSTRUMENTS[id].drums);
const textures = ['air', 'riser', 'crackle'];
const synthesized = own.filter((id) => INSTRUMENTS[id].voice.kind !== 'sampled' && !textures.includes(id));

/** From the lowest key to the highest. */
function keysOf(id, count) {
  const [low, high] = INSTRUMENTS[id].range;
  return times(count, (index) => Math.round(low + (index * (high - low)) / (count - 1)));
}

/** Nothing moves, so that each partial is one line. */
const STEADY = { detune: 0, drift: 0, sweep: 0, attack: 0.003, sustain: 1, duty: 0.3, laterDuty: 0.3 };

describe.each(synthesized)('%s', (instrument) => {
  test('is in tune within 3 cents, with aliases 60 dB down, over its range and at its brightest', async () => {
    for (const pitch of keysOf(instrument, 6)) {
      const patch = { ...STEADY, cutoff: 20_000, depth: 3 };
      const { left } = await render(
        solo([{ pitch, length: 2 * SECOND, velocity: 127 }], {
          instrument,
          patch,
          mix: { ...DRY, volume: 0.4 },
        }),
        { seconds: 1.5 },
      );
      const [steady, hertz] = [between(left, 0.3, 0.3 + 32_768 / RATE), hertzOf(pitch)];
      const { powers, step, band } = spectrumOf(steady);
      // Frequency modulation can all but cancel the fundamental.
      const [partial] = [1, 2, 3].sort(
        (a, b) => band((b - 0.2) * hertz, (b + 0.2) * hertz) - band((a - 0.2) * hertz, (a + 0.2) * hertz),
      );
      expect(Math.abs(centsFrom(partial * hertz, steady)), `key ${pitch}`).toBeLessThan(3);

      // The bell's partials are at halves. A partial that changes in level is a little wider than a line.
      const spacing = instrument === 'bell' ? hertz / 2 : hertz;
      const stray = powers.filter(
        (_, bin) =>
          Math.abs(bin * step - spacing * Math.round((bin * step) / spacing)) >
          Math.max(6 * step, spacing / 100),
      );
      expect(
        decibels(stray.reduce((sum, power) => sum + power) / band(0, RATE)),
        `key ${pitch}`,
      ).toBeLessThan(-60);
    }
  });

  test('is detuned as far up as down', () => {
    const { oscillators, pairs } = INSTRUMENTS[instrument].voice;
    const waves = oscillators ?? pairs;
    const centre =
      mean(waves.map(({ gain, detune = 0 }) => gain * detune)) / mean(waves.map(({ gain }) => gain));
    expect(Math.abs(centre * (INSTRUMENTS[instrument].patch.detune ?? 0))).toBeLessThan(1);
  });

  test('starts and ends a note without a click', async () => {
    // Dull and low, so that a click would stand far above the wave's own corners.
    const pitch = Math.max(48, INSTRUMENTS[instrument].range[0]);
    const patch = { ...STEADY, cutoff: 300, depth: 0, release: 0.02 };
    const { left } = await render(solo([{ tick: 101, pitch, length: 377 }], { instrument, patch }), {
      seconds: 1,
    });
    expect(sharpestCorner(left) / peakOf(left)).toBeLessThan(0.02);
  });
});

test.each(own.filter((id) => !kits.includes(id)))(
  '%s has no DC, and is silent after its release',
  async (instrument) => {
    for (const pitch of keysOf(instrument, 3)) {
      const score = solo(
        [{ pitch, length: SECOND }],
        { instrument },
        { reverb: { kind: 'hall', decay: 20 } },
      );
      const { left } = await render(score, { seconds: 6.5 });
      expect(peakOf(left)).toBeGreaterThan(0.005);
      expect(offsetOf(between(left, 0, 1)) / peakOf(left), `key ${pitch}`).toBeLessThan(0.002);
      expect(peakOf(between(left, 6, 6.5)), `key ${pitch}`).toBeLessThan(1e-9);
    }
  },
);

test.each(kits)(
  '%s has every drum that a composer asks for, which dies away without a click or DC',
  async (instrument) => {
    for (const pitch of Object.values(DRUM)) {
      const { left } = await render(
        solo([{ pitch, length: SECOND }], { instrument }, { reverb: { kind: 'hall', decay: 20 } }),
        { seconds: 11 },
      );
      const end = left.findLastIndex((sample) => Math.abs(sample) > 1e-9);
      expect(peakOf(left), `key ${pitch}`).toBeGreaterThan(0.01);
      expect(end / RATE, `key ${pitch}`).toBeLessThan(10);
      expect(peakOf(left.subarray(end - 20, end + 1)) / peakOf(left), `key ${pitch}`).toBeLessThan(0.02);
      expect(Math.abs(mean(between(left, 0, 2))) / peakOf(left), `key ${pitch}`).toBeLessThan(0.005);
    }
  },
);

test.each([
  ['clubKit', 0.6],
  ['deepKit', 0.6],
  ['dustyKit', 0.2],
  ['boomKit', 0.2],
  ['orchestraKit', 0.3],
])('the kick of %s has weight', async (instrument, share) => {
  const { left } = await render(solo([{ pitch: DRUM.kick }], { instrument }), { seconds: 1 });
  const { band } = spectrumOf(between(left, 0, 1), false);
  expect(band(25, 60) / band(25, 20_000)).toBeGreaterThan(share);
});

test('a closed hi-hat silences an open one', async () => {
  const ring = async (...notes) =>
    powerOf(between((await render(solo(notes, { instrument: 'dustyKit' }), { seconds: 1 })).left, 0.45, 0.6));
  const open = { pitch: DRUM.openHat };
  expect(
    decibels((await ring(open, { pitch: DRUM.hat, tick: 96, velocity: 1 })) / (await ring(open))),
  ).toBeLessThan(-40);
});

test('the chip plays a chord one note at a time, by turns', async () => {
  const pitches = [72, 76, 79];
  const notes = pitches.map((pitch) => ({ pitch, length: SECOND }));
  const { left } = await render(
    solo(notes, { instrument: 'chipChord', patch: { ...STEADY, arpeggio: 10 } }),
    { seconds: 1 },
  );
  const loudest = times(6, (turn) => {
    const { band } = spectrumOf(between(left, turn / 10 + 0.01, turn / 10 + 0.09));
    const levels = pitches.map((pitch) => band(0.95 * hertzOf(pitch), 1.05 * hertzOf(pitch)));
    return pitches.filter((_, at) => levels[at] > Math.max(...levels) / 1000);
  });
  expect(loudest.flat()).toEqual([...pitches, ...pitches]);
});

describe('the grand', () => {
  const play = (notes, changes = {}, seconds = 1.2) =>
    render(solo(notes, { instrument: 'grand', ...changes }), { seconds });

  test('is in tune within 3 cents on every recorded key, soft and loud, and on the keys between', async () => {
    for (const [index, pitch] of times(30, (each) => Math.min(108, 21 + 3 * each + (each % 2))).entries()) {
      const { left } = await play([
        { pitch, length: 2 * SECOND, velocity: [40, 60, 80, 100, 120][index % 5] },
      ]);
      // The lowest strings have almost no fundamental.
      const partial = pitch < 30 ? 3 : pitch < 36 ? 2 : 1;
      expect(
        Math.abs(centsFrom(partial * hertzOf(pitch), between(left, 0.05, pitch < 96 ? 1.05 : 0.45))),
        `key ${pitch}`,
      ).toBeLessThan(3);
    }
  });

  test('has five layers, each louder and brighter than the last, and loses nothing on a mono speaker', async () => {
    const layers = [];
    for (const velocity of [35, 55, 75, 95, 120]) {
      const { left, right } = await play([{ pitch: 72, length: SECOND, velocity }]);
      const mono = between(left, 0, 0.3).map((sample, at) => (sample + right[at]) / 2);
      const { band } = spectrumOf(mono, false);
      layers.push({ level: powerOf(mono), brightness: band(1400, 10_000) / band(100, 1400) });
      expect(decibels(powerOf(mono) / powerOf(between(left, 0, 0.3)))).toBeGreaterThan(-3);
    }
    for (const measure of ['level', 'brightness']) {
      const values = layers.map((layer) => layer[measure]);
      expect(values.slice(1).map((value, at) => value > 1.1 * values[at])).toEqual([true, true, true, true]);
    }
  });

  test('sounds its key coming up, even under the pedal, and its other strings ring in sympathy', async () => {
    const down = [{ tick: 0, kind: 'pedal', value: 1 }];
    const [held, pedalled, lifted] = [
      await play([{ length: 2 * SECOND }]),
      await play([{ length: 2 * SECOND }], { controls: down }),
      await play([{ length: SECOND / 2 }], { controls: down }),
    ].map(({ left }) => between(left, 0, 1.2));
    const added = (a, b, from, to) =>
      decibels(
        powerOf(
          between(
            a.map((sample, at) => sample - b[at]),
            from,
            to,
          ),
        ) / powerOf(between(b, from, to)),
      );
    expect(added(pedalled, held, 0.3, 1)).toBeGreaterThan(-24);
    expect(added(pedalled, held, 0.3, 1)).toBeLessThan(-6);
    expect(added(lifted, pedalled, 0, 0.49)).toBeLessThan(-100);
    expect(added(lifted, pedalled, 0.5, 0.7)).toBeGreaterThan(-40);
  });
});
