import { expect, test } from 'vitest';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { DRY, SECOND, solo } from '../../support/rendering.ts';
import { midiOf } from '../../support/sound-files.ts';

const eventsOf = (notes, changes) => midiOf(writeMidi(solo(notes, changes))).tracks[1].events;
const valuesOf = (events, controller) =>
  events
    .filter(({ controllerType }) => controllerType === controller)
    .map(({ tick, value }) => [tick, value]);

test.each([
  ['grand', 0],
  ['softKeys', 4],
  ['sawBass', 39],
  ['chipPulse', 80],
  ['supersaw', 81],
  ['driftPad', 89],
])('%s is written as program %i', (instrument, program) => {
  expect(eventsOf([{}], { instrument })).toContainEqual(expect.objectContaining({ programNumber: program }));
});

test.each([
  ['volume', 7, [1, 0.5], [89, 44]],
  ['pan', 10, [0, -1], [64, 0]],
  ['cutoff', 74, [0, -2], [64, 48]],
  ['reverb', 91, [0, 1], [0, 127]],
  ['delay', 94, [0, 0.5], [0, 64]],
  ['vibrato', 1, [0, 50], [0, 127]],
])('a slope of %s is written as controller %i, in small steps', (name, controller, ends, bytes) => {
  const automation = { [name]: ends.map((value, at) => ({ tick: at * 2 * SECOND, value })) };
  const values = valuesOf(eventsOf([{ length: 2 * SECOND }], { automation, mix: DRY }), controller).map(
    ([, value]) => value,
  );
  expect([values[0], values.at(-1)]).toEqual(bytes);
  expect(Math.max(...values.slice(1).map((value, at) => Math.abs(value - values[at])))).toBeLessThanOrEqual(
    2,
  );
});

test('a bend sets its range of an octave first', () => {
  const events = eventsOf([{}], {
    automation: {
      bend: [
        { tick: 100, value: 0 },
        { tick: 100, value: -6 },
      ],
    },
  });
  expect([101, 100, 6].map((controller) => valuesOf(events, controller)[0])).toEqual([
    [0, 0],
    [0, 0],
    [0, 12],
  ]);
  expect(events.findLast(({ type }) => type === 'pitchBend')).toMatchObject({ tick: 100, value: -4096 });
});

test('a held note swells and gets a late vibrato, a short one stays plain, and a leap slides', () => {
  const notes = [
    { pitch: 60, length: 100 },
    { pitch: 67, tick: 120, length: 2 * SECOND },
  ];
  const events = eventsOf(notes, { instrument: 'violin', patch: { vibrato: 25, swell: 4, slide: 0.06 } });
  const [vibrato, volume] = [1, 7].map((controller) => valuesOf(events, controller));
  expect(vibrato.find(([, value]) => value > 0)[0]).toBeGreaterThan(120 + SECOND / 5);
  expect(Math.max(...vibrato.map(([, value]) => value))).toBe(64);
  expect(volume.toSorted((a, b) => b[1] - a[1]).find(([tick]) => tick > 0)).toEqual([
    expect.closeTo(120 + 1.1 * SECOND, -2.3),
    89,
  ]);
  const bends = events.filter(({ type, value }) => type === 'pitchBend' && value !== 0);
  expect(bends[0]).toMatchObject({ tick: 120, value: Math.round((-7 * 8192) / 12) });
  expect(bends.at(-1).tick).toBeLessThan(120 + 0.07 * SECOND);
});
