// What is measured in a clip through time. The page measures it, and the cache keeps it.
import { z } from 'zod';
import { times } from '../arithmetic.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { featuresSchema } from '../deconstruct/features-schema.ts';
import type { Normalized, Seconds } from '../units.ts';
import { lengthOf, type Range } from './video.ts';

/** Raise it when any measure changes. */
export const STUDY_VERSION = 1;
/** Motion is given for each so long. */
export const STEP: Seconds = 0.5;
/** Every frame of a stretch up to this long is looked at. Of a longer one, only key frames are. */
export const THOROUGH: Seconds = 120;

export interface Cut {
  /** Of the first frame after it. */
  time: Seconds;
  strength: Normalized;
}

export interface Study extends Range {
  /** It is from key frames and the sizes of the others. */
  isRough: boolean;
  motion: Normalized[];
  cuts: Cut[];
  frames: { time: Seconds; features: Features }[];
}

const time = z.number().min(0);
const share = z.number().min(0).max(1);

export const studySchema: z.ZodType<Study> = z.object({
  from: time,
  to: time,
  isRough: z.boolean(),
  motion: z.array(share).min(1),
  cuts: z.array(z.object({ time, strength: share })),
  frames: z.array(z.object({ time, features: featuresSchema })).min(1),
});

export function covers(study: Range, { from, to }: Range): boolean {
  return study.from <= from + 0.001 && study.to >= to - 0.001;
}

export function stepsIn(range: Range): number {
  return Math.max(1, Math.round(lengthOf(range) / STEP));
}

/** For each step of a part of it. */
export function motionIn({ from, motion }: Study, range: Range): Normalized[] {
  const first = Math.round((range.from - from) / STEP);
  return times(stepsIn(range), (step) => motion[first + step] ?? motion[motion.length - 1]);
}

/** The middle of its liveliest stretch of so many seconds. One with a cut in it would look like two shots. */
export function liveliestIn(study: Study, seconds: Seconds): Seconds {
  const steps = Math.min(study.motion.length, Math.round(seconds / STEP));
  let best = { middle: 0, life: -Infinity };
  for (let first = 0; first + steps <= study.motion.length; first++) {
    const middle = study.from + (first + steps / 2) * STEP;
    const cuts = study.cuts.filter((cut) => Math.abs(cut.time - middle) < (steps * STEP) / 2 - 0.05).length;
    // A camera is shaken as it is started and stopped.
    const isAtEnd = first === 0 || first + steps === study.motion.length;
    const life =
      study.motion.slice(first, first + steps).reduce((total, level) => total + level / steps, 0) -
      0.15 * cuts -
      (isAtEnd ? 0.03 : 0);
    if (life > best.life) best = { middle, life };
  }
  return best.middle;
}
