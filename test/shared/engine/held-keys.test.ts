import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { HeldKeys } from '../../../shared/engine/held-keys.ts';

const said = (actions) => actions.map((action) => Object.values(action).join(' ')).join(', ');

test('messages on any channel become keys, pedal and bend, and the rest are passed over', () => {
  const keys = new HeldKeys();
  const heard = [
    [[0x95, 60, 100], 'press 60 100'],
    [[0xf8], ''],
    [[0xfe], ''],
    [[0xf2, 60, 1], ''],
    [[0xa5, 60, 40], ''],
    [[0x95, 60], ''],
    [[0x85, 61, 0], ''],
    [[0x95, 60, 0], 'lift 60'],
    [[0xb5, 64, 70], 'pedal true'],
    [[0xb5, 64, 127], ''],
    [[0xe5, 127, 127], 'bend 2'],
    [[0xe5, 127, 63], 'bend 0'],
    [[0xe5, 0, 32], 'bend -1'],
    [[0xb5, 121, 0], 'pedal false, bend 0'],
    [[0x90, 62, 1], 'press 62 1'],
    [[0xb0, 64, 127], 'pedal true'],
    [[0xb1, 123, 0], ''],
    [[0xb0, 123, 0], 'lift 62, pedal false'],
  ];
  expect(heard.map(([message]) => [message, said(keys.receive('a', message))])).toEqual(heard);
});

test('what two devices hold lasts until both have let go', () => {
  const keys = new HeldKeys();
  for (const message of [
    [0x90, 60, 80],
    [0x90, 64, 80],
    [0xb0, 64, 127],
    [0xe0, 0, 96],
  ])
    keys.receive('a', message);
  const second = [
    [0x90, 60, 90],
    [0xb0, 64, 127],
    [0xe0, 0, 0],
  ].flatMap((message) => keys.receive('b', message));
  expect(said(second)).toBe('lift 60, press 60 90, bend -2');
  expect(said(keys.release('b'))).toBe('bend 1');
  expect(said(keys.release('a'))).toBe('lift 60, lift 64, pedal false, bend 0');
});

test('whatever the devices send, nothing is left held once each has gone', async () => {
  const status = fc.constantFrom(0x80, 0x90, 0x90, 0x91, 0xb0, 0xb1, 0xe0, 0xe1, 0xf8, 0xff);
  const message = fc.tuple(status, fc.constantFrom(60, 61, 64, 120, 121, 123), fc.nat(127));
  await fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom('a', 'b'), message), { size: 'medium' }), (messages) => {
      const keys = new HeldKeys();
      const state = { down: new Set(), isDown: false, semitones: 0 };
      const played = messages.flatMap(([device, bytes]) => keys.receive(device, bytes));
      for (const { type, pitch, velocity: _, ...rest } of [
        ...played,
        ...keys.release('a'),
        ...keys.release('b'),
      ]) {
        if (pitch) expect(state.down.has(pitch)).toBe(type === 'lift');
        if (type === 'press') state.down.add(pitch);
        else state.down.delete(pitch);
        Object.assign(state, rest);
      }
      expect(state).toEqual({ down: new Set(), isDown: false, semitones: 0 });
    }),
  );
});
