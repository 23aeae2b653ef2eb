import type { Seconds } from '../../units.ts';

/** Times and values by turns, in order of time, with straight lines between. It is level before and after. */
export type Curve = Float64Array;

export function curveOf(points: readonly (readonly [Seconds, number])[]): Curve {
  const curve = new Float64Array(2 * points.length);
  for (const [at, [time, value]] of points.entries()) [curve[2 * at], curve[2 * at + 1]] = [time, value];
  return curve;
}

/** Each value holds until the next, and `first` until the first of them. */
export function stepsOf(changes: readonly (readonly [Seconds, number])[], first: number): Curve {
  return curveOf(
    changes.flatMap(([time, value], at) => [
      [time, changes[at - 1]?.[1] ?? first] as const,
      [time, value] as const,
    ]),
  );
}

/** `usual` is the value of a curve that is missing. */
export function readCurve(curve: Curve | undefined, time: Seconds, usual: number): number {
  if (!curve || curve.length === 0) return usual;
  let low = 0;
  let high = curve.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (curve[2 * middle] <= time) low = middle + 1;
    else high = middle;
  }
  const at = 2 * low;
  if (at === 0) return curve[1];
  if (at === curve.length) return curve[at - 1];
  return (
    curve[at - 1] + ((curve[at + 1] - curve[at - 1]) * (time - curve[at - 2])) / (curve[at] - curve[at - 2])
  );
}
