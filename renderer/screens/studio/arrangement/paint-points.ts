import { isStepped } from '../../../../shared/edits/lanes.ts';
import type { Point } from '../../../../shared/music/automation.ts';
import { endOf } from '../../../../shared/music/score.ts';
import { firstAfter } from '../../../../shared/music/spans.ts';
import type { Inks } from '../timeline/canvas.ts';
import type { Scale } from '../timeline/scale.ts';
import type { LaneGeometry } from './lane-geometry.ts';
import { LANE_LOOKS } from './lane-looks.ts';

/** Points that are closer than this many pixels show as their line alone. */
const APART = 7;

/** A lane's line, shaded towards its usual value, the ends of its scale, and its points. */
export function paintPoints(
  pen: CanvasRenderingContext2D,
  scale: Scale,
  geometry: LaneGeometry,
  inks: Inks & { lane: string },
  points: readonly Point[],
  chosen: Point | undefined,
): void {
  const { inView, view } = scale;
  const shown = points.slice(firstAfter(points, inView.tick - 1), firstAfter(points, endOf(inView)));
  const edge = (tick: number): Point => ({ tick, value: geometry.levelAt(points, tick) });
  const line = new Path2D();
  let y = geometry.y(edge(inView.tick - 1).value);
  line.moveTo(scale.gutter - 2, y);
  for (const { tick, value } of [...shown, edge(endOf(inView))]) {
    if (isStepped(geometry.name)) line.lineTo(scale.x(tick), y);
    line.lineTo(scale.x(tick), (y = geometry.y(value)));
  }
  const [shade, usual] = [new Path2D(line), geometry.y(geometry.usual)];
  shade.lineTo(view.width, usual);
  shade.lineTo(scale.gutter - 2, usual);

  pen.clearRect(0, 0, view.width, geometry.height);
  pen.fillStyle = pen.strokeStyle = inks.lane;
  pen.globalAlpha = 0.16;
  pen.fill(shade);
  pen.fillRect(0, Math.floor(usual), view.width, 1);
  pen.globalAlpha = points.length > 0 ? 1 : 0.5;
  pen.lineWidth = 1.5;
  pen.stroke(line);

  const { say } = LANE_LOOKS[geometry.name];
  pen.save();
  Object.assign(pen, {
    font: '10px "Inter Variable"',
    fillStyle: inks['text-soft'],
    globalAlpha: 1,
    textAlign: 'right',
  });
  pen.fillText(say(geometry.high), view.width - 6, 21);
  pen.fillText(say(geometry.low), view.width - 6, geometry.height - 13);
  pen.restore();

  const dot = ({ tick, value }: Point, radius: number): void => {
    pen.beginPath();
    pen.arc(scale.x(tick), geometry.y(value), radius, 0, 2 * Math.PI);
    pen.fill();
  };
  const ticks = [-Infinity, ...new Set(shown.map(({ tick }) => tick)), Infinity];
  const hasRoom = (tick: number, at: number): boolean =>
    Math.max(tick - ticks[at - 1], ticks[at + 1] - tick) * view.pixelsPerTick >= APART;
  const marked = new Set(ticks.filter(hasRoom));
  for (const point of shown) if (marked.has(point.tick)) dot(point, 3.5);
  if (!chosen) return;
  pen.fillStyle = inks.text;
  dot(chosen, 5);
}
