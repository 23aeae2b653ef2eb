import { expect, test } from 'vitest';
import { amplitude } from '../../../shared/arithmetic.ts';
import { addOwnSound, dipUnder } from '../../../shared/video/own-sound.ts';

const RATE = 8000;

/** Five seconds, with a tone in the second of them. */
const toneOf = (hertz: number, decibels: number) =>
  Float32Array.from({ length: 5 * RATE }, (_, at) =>
    at >= RATE && at < 2 * RATE ? amplitude(decibels) * Math.sin((2 * Math.PI * hertz * at) / RATE) : 0,
  );

function dipsAt(sound: Float32Array, ...times: number[]) {
  const dip = dipUnder(sound, sound, RATE);
  return times.map((time) => Math.round(10 * dip[time * RATE]) / 10);
}

test('the music is down before a voice starts, and comes back slowly', () => {
  expect(dipsAt(toneOf(500, -15), 0.5, 1, 1.5, 2.25, 2.625, 3.5)).toEqual([0, 1, 1, 1, 0.5, 0]);
});

test('a quiet room and the rumble of wind leave the music as it is', () => {
  expect([...dipsAt(toneOf(500, -45), 1.5), ...dipsAt(toneOf(20, -24), 1.5)]).toEqual([0, 0]);
});

test.each([
  ['keep', 0, -12],
  ['lower', -10, -5],
] as const)('to %s the sound is to play it at %i dB, over music at %i dB', (sound, own, ducked) => {
  const [ones, zeros] = [1, 0].map((level) => () => new Float32Array(5 * RATE).fill(level));
  const music = { left: ones(), right: zeros() };
  addOwnSound(
    music,
    [zeros(), ones(), ones()],
    { id: 1, content: '', time: 11, from: 0, duration: 2, sound },
    10,
    RATE,
  );
  const at = (time: number) => [music.left[time * RATE], music.right[time * RATE]];
  expect(at(2)).toEqual([expect.closeTo(amplitude(ducked), 4), expect.closeTo(amplitude(own), 4)]);
  expect([at(0.5), at(3.5)]).toEqual([
    [1, 0],
    [1, 0],
  ]);
});
