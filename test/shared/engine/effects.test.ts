import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mean, times } from '../../../shared/arithmetic.ts';
import { delay } from '../../../shared/effects/delay.ts';
import { INSERTS, REVERBS } from '../../../shared/effects/effects.ts';
import { PATCH } from '../../../shared/instruments/patch.ts';
import { AUTOMATED } from '../../../shared/music/automation.ts';
import { INSTRUMENT_IDS, INSTRUMENTS } from '../../../shared/music/instruments.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { between, DRY, live, PLAIN, RATE, render, SECOND, solo } from '../../support/rendering.ts';
import { partOf, scoreOf } from '../../support/scores.ts';
import { peakOf } from '../../support/sound-files.ts';
import { centsFrom, decibels, hertzOf, powerOf, sharpestCorner, spectrumOf } from '../../support/spectrum.ts';

/** A sine, held for two seconds. */
const sine = (pitch, changes = {}, production = {}, note = {}) =>
  solo([{ pitch, length: 2 * SECOND, ...note }], { instrument: 'sub', ...changes }, production);
const levelOf = async (score, from = 0.5, to = 1) =>
  decibels(powerOf(between((await render(score, { seconds: to })).left, from, to)));
const gainAt = async (pitch, changes) => (await levelOf(sine(pitch, changes))) - (await levelOf(sine(pitch)));
const step = (value, usual = 0) => [
  { tick: SECOND, value: usual },
  { tick: SECOND, value },
];

test('the filter is 3 dB down at each cutoff and falls 12 dB an octave, and the equaliser gives what it is asked', async () => {
  const effects = [{ kind: 'filter', cutoff: 880, lowCut: 55 }];
  for (const [pitch, gain] of [
    [33, -3],
    [57, 0],
    [81, -3],
    [105, -24],
  ])
    expect(await gainAt(pitch, { effects })).toBeCloseTo(gain, -0.2);
  const equaliser = [
    { kind: 'equaliser', low: 6, lowAt: 150, middle: -9, middleAt: 880, middleQ: 3, high: 4, highAt: 2500 },
  ];
  for (const [pitch, gain] of [
    [28, 6],
    [81, -9],
    [120, 4],
  ])
    expect(await gainAt(pitch, { effects: equaliser })).toBeCloseTo(gain, 0);
});

test.each([
  { kind: 'drive', amount: 18 },
  { kind: 'tape', saturation: 18, wow: 0, flutter: 0 },
])('$kind adds overtones at about the same loudness, and no DC even to a lopsided wave', async (effect) => {
  const { band } = spectrumOf(
    between((await render(sine(57, { effects: [effect] }), { seconds: 1 })).left, 0.3, 1),
  );
  expect(decibels(band(650, 670) / band(210, 230))).toBeGreaterThan(-20);
  expect(Math.abs(await gainAt(57, { effects: [effect] }))).toBeLessThan(7);
  const patch = { duty: 0.1, laterDuty: 0.1, sustain: 1 };
  const { left } = await render(sine(57, { instrument: 'chipPulse', patch, effects: [effect] }), {
    seconds: 1.5,
  });
  expect(Math.abs(mean(between(left, 0.5, 1.5))) / peakOf(left)).toBeLessThan(0.002);
});

test('tape wanders by about the cents that it is given, round the true pitch', async () => {
  const { left } = await render(sine(81, { effects: [{ kind: 'tape', wow: 20, flutter: 0 }] }), {
    seconds: 2,
  });
  const cents = times(36, (at) => centsFrom(880, between(left, 0.1 + at / 20, 0.15 + at / 20)));
  expect(Math.abs(mean(cents))).toBeLessThan(3);
  expect(Math.max(...cents.map(Math.abs))).toBeGreaterThan(14);
  expect(Math.max(...cents.map(Math.abs))).toBeLessThan(22);
});

test('chorus parts the two sides, and the stereo effect joins them again under its frequency', async () => {
  const sideOf = async (pitch, ...more) => {
    const { left, right } = await render(sine(pitch, { effects: [{ kind: 'chorus', mix: 0.5 }, ...more] }), {
      seconds: 2,
    });
    return decibels(
      powerOf(
        between(
          left.map((sample, at) => sample - right[at]),
          0.3,
          2,
        ),
      ) / powerOf(between(left, 0.3, 2)),
    );
  };
  const stereo = { kind: 'stereo', monoBelow: 200 };
  expect(await sideOf(69)).toBeGreaterThan(-6);
  expect(await sideOf(69, stereo)).toBeCloseTo(await sideOf(69), -0.5);
  expect(await sideOf(33, stereo)).toBeLessThan((await sideOf(33)) - 35);
});

test('the compressor divides a rise in level by its ratio', async () => {
  const effects = [{ kind: 'compressor', threshold: -40, ratio: 4 }];
  const [soft, loud] = [
    await levelOf(sine(69, { effects }, {}, { velocity: 60 })),
    await levelOf(sine(69, { effects }, {}, { velocity: 120 })),
  ];
  expect(loud - soft).toBeCloseTo(12 / 4, 0);
});

test('a part ducks under one key of another, in a solo too, but not when the other is muted', async () => {
  const heard = async (ownMix, drumMix) => {
    const held = partOf([{ length: 2 * SECOND }], {
      instrument: 'sub',
      mix: { ...DRY, ...ownMix },
      duck: { by: 'part-1', pitch: 36, depth: 12, release: 0.3 },
    });
    const drums = partOf(
      [
        { tick: SECOND / 2, pitch: 36 },
        { tick: SECOND, pitch: 38 },
      ],
      { instrument: 'clubKit', mix: { ...DRY, volume: 0, ...drumMix } },
    );
    const { left } = await render(scoreOf([held, drums], { production: PLAIN }), { seconds: 1.2 });
    return [0.504, 0.82, 1.004].map(
      (time) =>
        Math.round(
          decibels((peakOf(between(left, time, time + 0.005)) / peakOf(between(left, 0.3, 0.4))) ** 2),
        ) + 0,
    );
  };
  expect(await heard()).toEqual([-12, 0, 0]);
  expect(await heard({ solo: true })).toEqual([-12, 0, 0]);
  expect(await heard({}, { mute: true })).toEqual([0, 0, 0]);
});

test('the limiter holds its ceiling, and leaves a quieter sound alone', async () => {
  const peakAt = async (ceiling) =>
    peakOf((await render(sine(45, { mix: { ...DRY, volume: 1 } }, { ceiling }), { seconds: 1 })).left);
  expect(await peakAt(-18)).toBeCloseTo(10 ** (-18 / 20), 4);
  expect(await peakAt(-1)).toBe(await peakAt(0));
});

test('each lane of automation does what it says', async () => {
  const after = async (automation, changes = {}, pitch = 69) => {
    const { left, right } = await render(
      sine(pitch, { automation, ...changes }, { reverb: { kind: 'hall' } }),
      { seconds: 2.6 },
    );
    const change = (samples) =>
      decibels(powerOf(between(samples, 1.3, 1.9)) / powerOf(between(samples, 0.3, 0.9)));
    return { left, sides: [change(left), change(right)], ring: peakOf(between(left, 2.18, 2.6)) };
  };
  expect((await after({ volume: step(0.5, 1) })).sides).toEqual([
    expect.closeTo(-12, 0),
    expect.closeTo(-12, 0),
  ]);
  expect((await after({ pan: step(1) })).sides.map((change) => Math.max(-90, Math.round(change)))).toEqual([
    -90, 3,
  ]);
  expect(
    (await after({ cutoff: step(-2) }, { effects: [{ kind: 'filter', cutoff: 1760 }] })).sides[0],
  ).toBeCloseTo(-3, 0);
  expect((await after({ cutoff: step(-8) })).sides[0]).toBeLessThan(-25);
  expect((await after({})).ring).toBeLessThan(1e-4);
  for (const send of ['reverb', 'delay'])
    expect((await after({ [send]: step(0.5) })).ring).toBeGreaterThan(0.01);
  for (const instrument of ['sub', 'softKeys', 'grand']) {
    const { left } = await after({ bend: step(-5) }, { instrument });
    expect(Math.abs(centsFrom(hertzOf(64), between(left, 1.1, 1.9)))).toBeLessThan(3);
  }
  const { left } = await after({ vibrato: step(40) }, {}, 93);
  const cents = times(40, (at) => centsFrom(1760, between(left, 1.1 + at / 100, 1.12 + at / 100)));
  expect([Math.min(...cents), Math.max(...cents)]).toEqual([
    expect.closeTo(-40, -0.9),
    expect.closeTo(40, -0.9),
  ]);
});

describe('no click', () => {
  // A sine of 110 Hz has corners of a four-thousandth of its height. A step has corners of its whole height.
  const expectSmooth = (samples, what) =>
    expect(sharpestCorner(between(samples, 0.1)) / peakOf(samples), what).toBeLessThan(0.008);

  test('at a step in any lane', async () => {
    for (const [name, { least, most, usual }] of Object.entries(AUTOMATED))
      for (const value of [least, most])
        expectSmooth(
          (await render(sine(45, { automation: { [name]: step(value, usual) } }), { seconds: 1.7 })).left,
          `${name} ${value}`,
        );
  });

  test('when any setting of any effect jumps from one end to the other, or the effect comes or goes', async () => {
    for (const [kind, { parameters }] of Object.entries({ ...INSERTS, ...REVERBS })) {
      const scoreWith = (settings) =>
        kind in REVERBS
          ? sine(45, { mix: { ...DRY, reverb: 0.5 } }, { reverb: { kind, ...settings } })
          : sine(45, { effects: [{ kind, ...settings }] });
      for (const [name, { least, most }] of Object.entries(parameters)) {
        // Hard clipping has corners of its own.
        const top = ['amount', 'saturation'].includes(name) ? 12 : most;
        const engine = await live();
        engine.start(sine(45));
        for (const score of [scoreWith({ [name]: least }), scoreWith({ [name]: top }), sine(45)]) {
          engine.run(0.2);
          engine.edit(score);
        }
        expectSmooth(engine.run(0.2), `${kind} ${name}`);
      }
    }
  });

  test('when the fader, the mute, the instrument or the production changes, or at a stop, a seek or the turn of a loop', async () => {
    const engine = await live();
    const score = sine(45, {}, {}, { length: 20 * SECOND });
    const changed = (changes) => ({ ...score, parts: [{ ...score.parts[0], ...changes }] });
    engine.start(score);
    for (const next of [
      changed({ mix: { ...DRY, volume: 0.1, pan: 1 } }),
      changed({ mix: { ...DRY, mute: true } }),
      score,
      changed({ instrument: 'drone', patch: { cutoff: 100 } }),
      { ...score, production: undefined },
      { ...score, production: { ...PLAIN, ceiling: -24 } },
      score,
    ]) {
      engine.run(0.15);
      engine.edit(next);
    }
    engine.player.stop();
    engine.run(0.02);
    engine.start(score, 3.21, { from: 3 * RATE, to: Math.round(3.33 * RATE) });
    expectSmooth(engine.run(1));
  });
});

test('any settings give finite numbers', async () => {
  const valueOf = ({ least, most }) =>
    fc.oneof(fc.constantFrom(least, most), fc.double({ min: least, max: most, noNaN: true }));
  const settingsOf = (parameters, make = valueOf) =>
    fc.record(Object.fromEntries(Object.entries(parameters).map(([name, each]) => [name, make(each)])), {
      requiredKeys: [],
    });
  const effectOf = (table) =>
    fc.oneof(
      ...Object.entries(table).map(([kind, { parameters }]) =>
        settingsOf(parameters).map((settings) => ({ ...settings, kind })),
      ),
    );
  const chain = fc.array(effectOf(INSERTS), { maxLength: 8 });
  const notes = fc.array(
    fc.record({
      tick: fc.nat(400),
      length: fc.integer({ min: 1, max: 900 }),
      pitch: fc.nat(127),
      velocity: fc.integer({ min: 1, max: 127 }),
    }),
    { minLength: 1, maxLength: 4 },
  );
  const part = fc.record({
    instrument: fc.constantFrom(
      ...INSTRUMENT_IDS.filter((id) => INSTRUMENTS[id].voice),
      'strings',
      'polysynth',
    ),
    patch: settingsOf(PATCH),
    effects: chain,
    automation: settingsOf(AUTOMATED, (range) =>
      fc
        .array(valueOf(range), { maxLength: 6 })
        .map((values) => values.map((value, at) => ({ tick: 90 * (at >> 1), value }))),
    ),
    mix: fc.constant({ ...DRY, volume: 1, reverb: 1, delay: 1 }),
  });
  const { feedback, tone } = delay.parameters;
  const production = fc.record({
    reverb: effectOf(REVERBS),
    master: chain,
    delay: fc.record({ time: fc.constantFrom(30, 1920), feedback: valueOf(feedback), tone: valueOf(tone) }),
  });
  const loudest = times(8, () => ({
    kind: 'equaliser',
    low: 18,
    lowAt: 1000,
    middle: 18,
    middleAt: 260,
    high: 18,
    highAt: 1000,
  }));
  await fc.assert(
    fc.asyncProperty(notes, part, production, async (some, changes, made) => {
      const { left, right } = await render(scoreSchema.parse(solo(some, changes, made)), { seconds: 0.7 });
      expect(left.every((sample, at) => Math.abs(sample) <= 1.001 && Math.abs(right[at]) <= 1.001)).toBe(
        true,
      );
    }),
    { numRuns: 150, examples: [[[{}], { instrument: 'supersaw', effects: loudest }, { master: loudest }]] },
  );
});
