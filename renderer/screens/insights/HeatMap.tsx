import { AxisBottom, AxisLeft } from '@visx/axis';
import { scaleLinear } from '@visx/scale';
import { useRef, type JSX, type PointerEvent } from 'react';
import { clamp } from '../../../shared/arithmetic.ts';
import { SIDE } from '../../../shared/deconstruct/grid.ts';
import { LINES } from '../../../shared/insights/lines.ts';
import { edgeOf, type Histogram } from '../../../shared/insights/scales.ts';
import { rangeText, valueText } from '../../../shared/insights/subjects.ts';
import type { Normalized } from '../../../shared/units.ts';
import { useSize } from '../../ui/use-size.ts';
import { AXIS, barColour, ReadersTable, ticksOf } from './chart-parts.tsx';

interface Props {
  line: number;
  histograms: Histogram[];
  place: number;
  onPlace: (place: number) => void;
  playing: readonly Normalized[] | undefined;
}

const MARGIN = { top: 12, right: 14, bottom: 20, left: 40 };
export const HEAT_MAP_HEIGHT = 300;
const SHADES = 16;
const PLACES = [0, 9, 19, 29, 39, 49];

/** Fifty distributions at once. Rows run down and columns across, as they do in a photo. */
export function HeatMap({ line, histograms, place, onPlace, playing }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const { axis, label, scale } = LINES[line];
  const subject = { line, place };
  const isRows = axis === 'row';

  const across = [MARGIN.left, width - MARGIN.right];
  const down = [MARGIN.top, HEAT_MAP_HEIGHT - MARGIN.bottom];
  const byPlace = scaleLinear({ domain: [0, SIDE], range: isRows ? down : across });
  const byValue = scaleLinear({
    domain: [scale.low, scale.high],
    range: isRows ? across : down.toReversed(),
    clamp: true,
  });
  const point = (at: number, value: number): string =>
    isRows ? `${byValue(value)} ${byPlace(at)}` : `${byPlace(at)} ${byValue(value)}`;
  const cell = (at: number, from: number, to: number): string =>
    `M${point(at, from)}L${point(at, to)}L${point(at + 1, to)}L${point(at + 1, from)}Z`;
  // The end bars gather all that lies beyond them, and would wash the rest out.
  const most = Math.max(1, ...histograms.flatMap(({ counts }) => counts.slice(1, -1)));

  // One path for each shade, since thousands of elements would hold the page up.
  const shades = Map.groupBy(
    histograms.flatMap(({ counts }, at) =>
      counts.map((count, bar) => ({
        outline: cell(at, edgeOf(scale, bar), edgeOf(scale, bar + 1)),
        fill: barColour(subject, bar),
        opacity: Math.ceil(SHADES * Math.min(1, count / most) ** 0.8) / SHADES,
      })),
    ),
    ({ fill, opacity }) => `${fill} ${opacity}`,
  );

  const placeAxis = {
    scale: byPlace,
    tickValues: PLACES.map((at) => at + 0.5),
    tickFormat: (at: unknown) => String(Number(at) + 0.5),
  };
  const valueAxis = {
    scale: byValue,
    tickValues: ticksOf(subject),
    tickFormat: (value: unknown) => valueText(subject, Number(value)),
  };
  const follow = ({ buttons, clientX, clientY, currentTarget }: PointerEvent): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    if (buttons === 1)
      onPlace(clamp(Math.floor(byPlace.invert(isRows ? clientY - top : clientX - left)), 0, SIDE - 1));
  };
  const title = `${label} of every ${axis}`;

  return (
    <figure className="card" aria-label={title}>
      <figcaption>
        <h3>{title}</h3>
      </figcaption>
      <div ref={frame} className="plot heat-map" style={{ height: HEAT_MAP_HEIGHT }}>
        {width > 0 && (
          <svg
            width={width}
            height={HEAT_MAP_HEIGHT}
            aria-hidden
            onPointerDown={follow}
            onPointerMove={follow}
          >
            <g shapeRendering="crispEdges">
              {[...shades].map(([key, cells]) => (
                <path
                  key={key}
                  d={cells.map(({ outline }) => outline).join('')}
                  fill={cells[0].fill}
                  opacity={cells[0].opacity}
                />
              ))}
            </g>
            <AxisLeft {...AXIS} {...(isRows ? placeAxis : valueAxis)} left={MARGIN.left} />
            <AxisBottom {...AXIS} {...(isRows ? valueAxis : placeAxis)} top={down[1]} />
            <path className="chosen" d={cell(place, scale.low, scale.high)} />
            {playing && (
              <path
                className="playing"
                d={`M${playing.map((value, at) => point(at + 0.5, value)).join('L')}`}
              />
            )}
          </svg>
        )}
      </div>
      <p className="soft">A stronger colour means more photos. Click a {axis} to see it alone.</p>
      <ReadersTable
        caption={title}
        head={[isRows ? 'Row' : 'Column', 'Median', 'Peak']}
        rows={histograms.map(({ median, peak }, at) => [
          at + 1,
          valueText(subject, median),
          rangeText({ of: subject, from: peak, to: peak }),
        ])}
      />
    </figure>
  );
}
