import { clamp } from '../../../../shared/arithmetic.ts';
import { allowed, isStepped, LANE_RANGES, type LaneId } from '../../../../shared/edits/lanes.ts';
import { valueAt, type Point } from '../../../../shared/music/automation.ts';
import { firstAfter } from '../../../../shared/music/spans.ts';
import type { Ticks } from '../../../../shared/units.ts';
import type { Scale } from '../timeline/scale.ts';
import { LANE_LOOKS } from './lane-looks.ts';

const MARGIN = 9;
/** Pixels within which the pointer takes hold of a point, and within which a value falls to the usual one. */
const [REACH, DETENT] = [8, 3];

/** Converts between a lane's values and the pixels down its canvas. */
export class LaneGeometry {
  readonly name: LaneId['name'];
  readonly height: number;
  /** The value that changes nothing. For the tempo, that of the start. */
  readonly usual: number;
  readonly low: number;
  readonly high: number;

  constructor(name: LaneId['name'], points: readonly Point[], height: number) {
    const [low, high] = LANE_LOOKS[name].shown(points);
    [this.name, this.height] = [name, height];
    this.usual = name === 'tempo' ? points[0].value : LANE_RANGES[name].usual;
    this.low = points.reduce((least, { value }) => Math.min(least, value), low);
    this.high = points.reduce((most, { value }) => Math.max(most, value), high);
  }

  y(value: number): number {
    return MARGIN + (this.height - 2 * MARGIN) * clamp((this.high - value) / (this.high - this.low));
  }

  /** Past the lane's edges it goes on, as far as the setting does. */
  valueAt(y: number): number {
    const value = this.high - ((y - MARGIN) / (this.height - 2 * MARGIN)) * (this.high - this.low);
    const isUsual = y >= 0 && y <= this.height && Math.abs(y - this.y(this.usual)) <= DETENT;
    return isUsual ? this.usual : this.rounded(value);
  }

  rounded(value: number): number {
    const { step } = LANE_LOOKS[this.name];
    return allowed(this.name, Number((Math.round(value / step) * step).toFixed(2)) + 0);
  }

  /** What some points make of it at a tick. */
  levelAt(points: readonly Point[], tick: Ticks): number {
    if (isStepped(this.name)) return points[firstAfter(points, tick) - 1]?.value ?? this.usual;
    return points.length > 0 ? valueAt(points, tick) : this.usual;
  }

  /** The index of the nearest point, if one is within reach. */
  hit(points: readonly Point[], scale: Scale, x: number, y: number): number | undefined {
    let [best, nearest]: [number | undefined, number] = [undefined, REACH];
    for (
      let at = firstAfter(points, scale.tickAt(x - REACH));
      points[at]?.tick <= scale.tickAt(x + REACH);
      at++
    ) {
      const distance = Math.hypot(scale.x(points[at].tick) - x, this.y(points[at].value) - y);
      if (distance <= nearest) [best, nearest] = [at, distance];
    }
    return best;
  }
}
