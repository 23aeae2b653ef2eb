import { expect, test } from 'vitest';
import { mean, times } from '../../../shared/arithmetic.ts';
import { skim } from '../../../shared/video/skim.ts';
import { liveliestIn } from '../../../shared/video/study.ts';
import { GLIMPSE, watch } from '../../../shared/video/watch.ts';

const RANGE = { from: 0, to: 12 };

/** Waves that pan at a speed, over a ground that is each shot's own. */
function glimpseOf(time: number, shot: number, speed: number) {
  const level = (at: number) =>
    60 + ((70 * shot + 50 * (at % 3)) % 130) + 40 * Math.sin(((at / 3) % GLIMPSE) + speed * time);
  return { time, rgb: Uint8Array.from({ length: 3 * GLIMPSE ** 2 }, (_, at) => level(at)) };
}

/** Cuts at 3 s and at 8 s, between which it moves fast. */
const shotAt = (time: number) =>
  glimpseOf(time, Number(time >= 3) + Number(time >= 8), time >= 3 && time < 8 ? 3 : 0.1);

test.each([12, 24, 30, 60])('cuts and motion are the same at %i frames a second', (rate) => {
  const { cuts, motion } = watch(
    times(12 * rate, (at) => shotAt(at / rate)),
    RANGE,
  );
  expect(cuts.map(({ time }) => time)).toEqual([3, 8]);
  expect(mean(motion.slice(7, 15))).toBeGreaterThan(0.8);
  expect(mean(motion.slice(17))).toBeLessThan(0.2);
  expect(
    Math.abs(liveliestIn({ ...RANGE, isRough: false, cuts, motion, frames: [] }, 4) - 5.5),
  ).toBeLessThanOrEqual(0.5);
});

test('a flash is no cut, nor is a fast pan', () => {
  const glimpses = times(360, (at) => glimpseOf(at / 30, 0, at < 180 ? 0.1 : 25));
  glimpses[90].rgb.fill(255);
  expect(watch(glimpses.slice(0, 180), { from: 0, to: 6 }).cuts).toEqual([]);
  expect(watch(glimpses.slice(180), { from: 6, to: 12 }).cuts).toEqual([]);
});

test('key frames and the sizes of the others tell much the same', () => {
  const packets = times(360, (at) => {
    const [time, isKey] = [at / 30, at % 30 === 0];
    return { time, isKey, bytes: isKey ? 50_000 : time >= 3 && time < 8 ? 20_000 : 600 };
  });
  const { cuts, motion } = skim(packets, times(12, shotAt), RANGE);
  expect(cuts.map(({ time }) => time)).toContain(3);
  expect(mean(motion.slice(7, 14))).toBeGreaterThan(mean(motion.slice(17)) + 0.4);
});
