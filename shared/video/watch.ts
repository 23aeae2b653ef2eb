// Finds a clip's motion and its cuts, from a small copy of each of its frames.
import { clamp, mean, times } from '../arithmetic.ts';
import type { Normalized, Seconds } from '../units.ts';
import { STEP, stepsIn, type Cut, type Study } from './study.ts';
import type { Range } from './video.ts';

/** The side of a glimpse, in pixels. */
export const GLIMPSE = 25;

export interface Glimpse {
  time: Seconds;
  rgb: Uint8Array;
}

/** Motion is the change over this long, so that the frame rate does not matter. */
const SPAN: Seconds = 0.2;
/** That change in a still picture with some noise, and in a whirl. */
const [STILL, WHIRL] = [0.002, 0.09];
/** A cut changes at least so much, and so many times more than the frames around it. */
const [LEAST_CUT, OVER_AROUND] = [0.035, 2.5];
const AROUND: Seconds = 0.4;
/** A flash, or someone who passes the lens, is gone after so many frames. */
const FLASH = 3;

export function changeBetween({ rgb: a }: Glimpse, { rgb: b }: Glimpse): Normalized {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += Math.abs(a[at] - b[at]);
  return total / a.length / 255;
}

/** Where a value lies between two others, on the scale of ratios that the eye has. */
export function levelOf(value: number, least: number, most: number): Normalized {
  return clamp(Math.log(value / least) / Math.log(most / least));
}

export const hundredths = (value: number): number => Math.round(100 * value) / 100;

export function cutAt(time: Seconds, change: Normalized): Cut {
  return { time: Math.round(1e4 * time) / 1e4, strength: hundredths(clamp(change / 0.3)) };
}

function cutsIn(glimpses: readonly Glimpse[]): Cut[] {
  const changes = glimpses.map((glimpse, at) => (at ? changeBetween(glimpses[at - 1], glimpse) : 0));
  return glimpses.flatMap(({ time }, at) => {
    if (changes[at] < LEAST_CUT) return [];
    const around = changes
      .slice(Math.max(0, at - 30), at + 30)
      .filter((_, near) => {
        const other = Math.max(0, at - 30) + near;
        return other !== at && (Math.abs(glimpses[other].time - time) <= AROUND || Math.abs(other - at) <= 2);
      })
      .sort((a, b) => b - a);
    const lasting = Math.min(
      ...times(FLASH + 1, (more) =>
        changeBetween(
          glimpses[Math.max(0, at - 1 - more)],
          glimpses[Math.min(glimpses.length - 1, at + more)],
        ),
      ),
    );
    // The largest of the others may be the next cut, or the rest of this one.
    const isCut = changes[at] > OVER_AROUND * (around[1] ?? 0) && lasting > 0.5 * changes[at];
    return isCut && changes[at] > changes[at - 1] && changes[at] >= (changes[at + 1] ?? 0)
      ? [cutAt(time, lasting)]
      : [];
  });
}

export function watch(glimpses: readonly Glimpse[], range: Range): Pick<Study, 'motion' | 'cuts'> {
  const cuts = cutsIn(glimpses);
  const steps = times(stepsIn(range), (): number[] => []);
  let earlier = 0;
  for (const [at, glimpse] of glimpses.entries()) {
    while (earlier + 1 < at && glimpses[earlier + 1].time <= glimpse.time - SPAN + 0.001) earlier++;
    const since = glimpses[earlier].time;
    if (at === 0 || cuts.some(({ time }) => time > since + 0.001 && time <= glimpse.time + 0.001)) continue;
    const change = (changeBetween(glimpses[earlier], glimpse) * SPAN) / Math.max(0.1, glimpse.time - since);
    steps[clamp(Math.floor((glimpse.time - range.from) / STEP), 0, steps.length - 1)].push(change);
  }
  return { cuts, motion: steps.map((changes) => hundredths(levelOf(mean(changes), STILL, WHIRL))) };
}
