import type { Frames } from '../units.ts';

/**
 * How a piece runs against the sound's clock: at `frame` it is at `position`. The page and the audio thread each
 * work out from this where it is at any time, so neither waits for the other.
 */
export interface Course {
  frame: Frames;
  position: Frames;
  /** It turns back only if it starts before the loop's end. */
  loop?: { from: Frames; to: Frames };
}

/** A stretch of the piece that is played without a turn, beginning at `frame`. */
export interface Stretch {
  frame: Frames;
  from: Frames;
  to: Frames;
}

function loopOf({ position, loop }: Course): Course['loop'] {
  return loop && loop.to > loop.from && position <= loop.to ? loop : undefined;
}

export function positionAt(course: Course, frame: Frames): Frames {
  const [reached, loop] = [course.position + Math.max(0, frame - course.frame), loopOf(course)];
  return loop && reached >= loop.to ? loop.from + ((reached - loop.to) % (loop.to - loop.from)) : reached;
}

/** What is played from one frame of the clock up to another. */
export function stretchesOf(course: Course, start: Frames, end: Frames): Stretch[] {
  const stretches: Stretch[] = [];
  for (let frame = Math.max(start, course.frame); frame < end;) {
    const from = positionAt(course, frame);
    const to = Math.min(from + end - frame, loopOf(course)?.to ?? Infinity);
    stretches.push({ frame, from, to });
    frame += to - from;
  }
  return stretches;
}
