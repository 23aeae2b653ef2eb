import { lerp } from '../arithmetic.ts';
import { parameter, type Parameter } from '../parameter.ts';
import type { Ticks } from '../units.ts';
import type { Span } from './score.ts';

/** Each moves a setting from where the part has it, so the mixer still works. At its usual value it does nothing. */
const TABLE = {
  /** Multiplies the fader. */
  volume: parameter(1, 0, 1),
  pan: parameter(0, -1, 1),
  /** Of the part's first filter, or of one at 20 kHz if it has none. */
  cutoff: parameter(0, -10, 10, 'octaves'),
  reverb: parameter(0, -1, 1),
  delay: parameter(0, -1, 1),
  bend: parameter(0, -12, 12, 'semitones'),
  vibrato: parameter(0, 0, 100, 'cents'),
};

export type Automated = keyof typeof TABLE;
export const AUTOMATED: Record<Automated, Parameter> = TABLE;
export const AUTOMATED_NAMES = Object.keys(TABLE) as Automated[];

export interface Point {
  tick: Ticks;
  value: number;
}

/** Straight lines join a lane's points, and two at one tick make a step. It is level before the first and after the last. */
export type Automation = Partial<Record<Automated, Point[]>>;

/** Where there is a step, the value `before` or `after` it. There must be a point. */
export function valueAt(points: readonly Point[], tick: Ticks, side: 'before' | 'after' = 'after'): number {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle].tick < tick || (side === 'after' && points[middle].tick === tick)) low = middle + 1;
    else high = middle;
  }
  const [from, to] = [points[low - 1], points[low]];
  if (!from || !to) return (from ?? to).value;
  return tick === to.tick ? to.value : lerp(from.value, to.value, (tick - from.tick) / (to.tick - from.tick));
}

/** The lanes that `make` gives, less any point or lane that changes nothing. Undefined if none is left. */
export function automationOf(
  make: (name: Automated) => readonly Point[] | undefined,
): Automation | undefined {
  const lanes = AUTOMATED_NAMES.flatMap((name) => {
    const points = (make(name) ?? [])
      .filter(({ tick, value }, at, all) => tick !== all[at - 1]?.tick || value !== all[at - 1].value)
      .filter(
        ({ value }, at, all) =>
          at === 0 || value !== all[at - 1].value || value !== (all[at + 1]?.value ?? value),
      );
    return points.some(({ value }) => value !== AUTOMATED[name].usual) ? [[name, points] as const] : [];
  });
  return lanes.length > 0 ? Object.fromEntries(lanes) : undefined;
}

/** A lane from one tick up to another, with a point at each end. A lane that is missing stays at its usual value. */
export function laneBetween(
  automation: Automation | undefined,
  name: Automated,
  from: Ticks,
  to: Ticks,
): Point[] {
  const points = automation?.[name]?.length ? automation[name] : [{ tick: 0, value: AUTOMATED[name].usual }];
  return [
    { tick: from, value: valueAt(points, from) },
    ...points.filter(({ tick }) => tick > from && tick < to),
    ...(Number.isFinite(to) ? [{ tick: to, value: valueAt(points, to, 'before') }] : []),
  ];
}

/** A lane with other points for a span. Those have one at each end. */
export function splicedLane(
  automation: Automation | undefined,
  name: Automated,
  { tick, length }: Span,
  others: readonly Point[],
): Point[] {
  return [
    ...(tick > 0 ? laneBetween(automation, name, 0, tick) : []),
    ...others,
    ...laneBetween(automation, name, tick + length, Infinity),
  ];
}

/** Both at once: volumes multiply, and the rest add. */
export function combined(
  first: Automation | undefined,
  second: Automation | undefined,
): Automation | undefined {
  if (!first || !second) return first ?? second;
  return automationOf((name) => {
    const [a, b] = [first[name], second[name]];
    if (!a?.length || !b?.length) return a?.length ? a : b;
    const ticks = [...new Set([...a, ...b].map(({ tick }) => tick))].sort((x, y) => x - y);
    return ticks.flatMap((tick) =>
      (['before', 'after'] as const).map((side) => {
        const [x, y] = [valueAt(a, tick, side), valueAt(b, tick, side)];
        return { tick, value: name === 'volume' ? x * y : x + y };
      }),
    );
  });
}
