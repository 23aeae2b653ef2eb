// All that can be drawn against time: a part's automation and controllers, and the track's tempo. Each reads and writes as points.
import { clamp, lerp, times } from '../arithmetic.ts';
import { AUTOMATED, AUTOMATED_NAMES, type Automated, type Point } from '../music/automation.ts';
import { SCORE_VERSION, type Control, type NotePart, type Score } from '../music/score.ts';
import { tempoPointsOf, temposOf } from '../music/tempo-lines.ts';
import { parameter, type Parameter } from '../parameter.ts';
import type { Ticks } from '../units.ts';
import { RESTING } from './controls.ts';
import { withPart } from './parts.ts';

export type PartLane = Automated | Control['kind'];
export type LaneId = { name: 'tempo'; part?: undefined } | { name: PartLane; part: string };

export const PART_LANES: PartLane[] = [...AUTOMATED_NAMES, 'expression', 'pedal'];

export const LANE_RANGES: Record<LaneId['name'], Parameter> = {
  ...AUTOMATED,
  expression: parameter(RESTING.expression, 0, 1),
  pedal: parameter(RESTING.pedal, 0, 1),
  tempo: parameter(120, 10, 500, 'bpm'),
};

/** A controller holds each value until the next. The others go from point to point in straight lines. */
export function isStepped(name: LaneId['name']): name is Control['kind'] {
  return name === 'pedal' || name === 'expression';
}

export function pointsOf(score: Score, { name, part: id }: LaneId): Point[] {
  if (name === 'tempo') return tempoPointsOf(score.tempos);
  const part = score.parts.find((each) => each.id === id);
  if (part?.kind !== 'notes') return [];
  if (!isStepped(name)) return part.automation?.[name] ?? [];
  return part.controls
    .filter(({ kind }) => kind === name)
    .map(({ tick, value }) => ({ tick, value }))
    .sort((a, b) => a.tick - b.tick);
}

/** With no points, the tempo is what it was at the start. */
export function withPoints(score: Score, { name, part: id }: LaneId, points: readonly Point[]): Score {
  const next: Score = { ...score, version: SCORE_VERSION };
  if (name === 'tempo')
    return { ...next, tempos: points.length > 0 ? temposOf(points) : score.tempos.slice(0, 1) };
  return withPart<NotePart>(next, id, ({ controls, automation, drawn: others = [] }) => {
    const drawn = [...new Set([...others, name])];
    if (isStepped(name))
      return {
        drawn,
        controls: [
          ...controls.filter(({ kind }) => kind !== name),
          ...points.map((point) => ({ ...point, kind: name })),
        ].sort((a, b) => a.tick - b.tick),
      };
    const lanes = Object.entries({ ...automation, [name]: points }).filter(([, own]) => own.length > 0);
    return { drawn, automation: lanes.length > 0 ? Object.fromEntries(lanes) : undefined };
  });
}

/** Within a lane's range. A pedal is up or down. */
export function allowed(name: LaneId['name'], value: number): number {
  const { least, most } = LANE_RANGES[name];
  return clamp(name === 'pedal' ? Math.round(value) : value, least, most);
}

/** A point goes no further than its neighbours, so the order holds. */
export function withPointMoved(points: readonly Point[], index: number, { tick, value }: Point): Point[] {
  return points.with(index, {
    tick: clamp(Math.round(tick), points[index - 1]?.tick ?? 0, points[index + 1]?.tick ?? Infinity),
    value,
  });
}

/** A stroke's points take the place of those that it passed. `stroke` ascends. */
export function withStroke(points: readonly Point[], stroke: readonly Point[]): Point[] {
  return [
    ...points.filter(({ tick }) => tick < stroke[0].tick),
    ...stroke,
    ...points.filter(({ tick }) => tick > stroke[stroke.length - 1].tick),
  ];
}

/** A lane with a stroke drawn over it up to `end`. Before and after the stroke it is as it was, at the levels that `old` gives. */
export function drawnOver(
  name: LaneId['name'],
  points: readonly Point[],
  stroke: readonly Point[],
  end: Ticks,
  old: (tick: Ticks) => number,
): Point[] {
  const [[{ tick }], { value }] = [stroke, stroke[stroke.length - 1]];
  const [into, back] = [
    { tick, value: old(tick - 1) },
    { tick: end, value: old(end) },
  ];
  return withStroke(
    points,
    isStepped(name)
      ? [...stroke, back]
      : [...(tick > 0 ? [into] : []), ...stroke, { tick: end, value }, back],
  );
}

/** The points on a grid along a straight line, which may run backwards. */
export function pointsAlong(from: Point, to: Point, step: Ticks): Point[] {
  const count = Math.round(Math.abs(to.tick - from.tick) / step);
  return times(count + 1, (at) => ({
    tick: Math.round(lerp(from.tick, to.tick, count ? at / count : 1)),
    value: lerp(from.value, to.value, count ? at / count : 1),
  }));
}
