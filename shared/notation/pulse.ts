import { times } from '../arithmetic.ts';
import type { Span } from '../music/score.ts';
import { barLength, type Metre } from '../theory/metre.ts';
import { SIXTEENTH, type Ticks } from '../units.ts';

/** The shortest plain value that is written. */
export const THIRTY_SECOND: Ticks = SIXTEENTH / 2;

/** A stretch of a bar, and how a musician divides it. Its tick counts from the bar line. */
export interface Pulse extends Span {
  parts: Pulse[];
}

/** How so many counts fall into groups: 4 as 2 + 2, 5 as 3 + 2, 7 as 4 + 3, and 9 as three threes. */
function groupsOf(count: number): number[] {
  if (count <= 3) return times(count, () => 1);
  if (count === 5) return [3, 2];
  if (count === 9) return [3, 3, 3];
  if (count % 2 === 0) return [count / 2, count / 2];
  return [count - 3, 3];
}

function divided(tick: Ticks, count: number, unit: Ticks): Pulse {
  if (count === 1)
    return unit > THIRTY_SECOND ? divided(tick, 2, unit / 2) : { tick, length: unit, parts: [] };
  let next = tick;
  const parts = groupsOf(count).map((group) => {
    const part = divided(next, group, unit);
    next += part.length;
    return part;
  });
  return { tick, length: count * unit, parts };
}

export function pulseOf(metre: Metre): Pulse {
  return divided(0, metre[0], barLength(metre) / metre[0]);
}

/** The largest pulses, end to end, that pass a test. */
export function largest(pulse: Pulse, passes: (pulse: Pulse) => boolean): Pulse[] {
  return passes(pulse) ? [pulse] : pulse.parts.flatMap((part) => largest(part, passes));
}
