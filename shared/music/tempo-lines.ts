// A track's tempo moves in steps, as MIDI's does. A line is stored as many small ones, each marked `ramp`.
import { clamp, lerp, times } from '../arithmetic.ts';
import { SIXTEENTH } from '../units.ts';
import type { Point } from './automation.ts';
import type { Tempo } from './score.ts';

const MOST_STEPS = 128;

const rounded = (bpm: number): number => Math.round(100 * bpm) / 100;

/** The steps between a line's ends. */
function rampOf(from: Point, to: Point): Tempo[] {
  const length = to.tick - from.tick;
  if (from.value === to.value || length < 2) return [];
  const count = clamp(Math.floor(length / SIXTEENTH), 2, MOST_STEPS);
  return times(count - 1, (step) => ({
    tick: from.tick + Math.round(((step + 1) * length) / count),
    bpm: rounded(lerp(from.value, to.value, (step + 1) / count)),
    ramp: true,
  }));
}

/** Two points at one tick make a step. There must be a point. */
export function temposOf(points: readonly Point[]): Tempo[] {
  const all = [{ tick: 0, value: points[0].value }, ...points];
  const tempos: Tempo[] = [];
  for (const [at, point] of all.entries()) {
    const [before, isStep] = [all[at - 1], all[at + 1]?.tick === point.tick];
    const isReachedByLine = before && before.tick < point.tick - 1 && before.value !== point.value;
    if (isStep && !isReachedByLine) continue;
    // One tick holds one tempo, so a line that ends in a step ends just before it.
    const end = { ...point, tick: point.tick - Number(isStep) };
    tempos.push(...(before ? rampOf(before, end) : []), { tick: end.tick, bpm: rounded(end.value) });
  }
  return tempos;
}

/** The other way. Steps that no longer make their line, since a section was cut out of it, come as steps. */
export function tempoPointsOf(tempos: readonly Tempo[]): Point[] {
  const pointOf = ({ tick, bpm }: Tempo): Point => ({ tick, value: bpm });
  const points = [pointOf(tempos[0])];
  for (let at = 1; at < tempos.length; at++) {
    const from = pointOf(tempos[at - 1]);
    let end = at;
    while (tempos[end]?.ramp && end - at < MOST_STEPS) end++;
    const steps = end > at && tempos[end] ? rampOf(from, pointOf(tempos[end])) : [];
    const isLine =
      end > at &&
      steps.length === end - at &&
      steps.every(
        ({ tick, bpm }, step) =>
          tick === tempos[at + step].tick && Math.abs(bpm - tempos[at + step].bpm) < 0.2,
      );
    if (isLine) at = end;
    else if (from.value !== tempos[at].bpm && from.tick < tempos[at].tick - 1)
      points.push({ ...from, tick: tempos[at].tick });
    else if (from.value !== tempos[at].bpm && points.at(-2)?.tick !== from.tick && at > 1)
      points[points.length - 1].tick++;
    points.push(pointOf(tempos[at]));
  }
  return points;
}
