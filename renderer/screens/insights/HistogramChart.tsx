import { AxisBottom, AxisLeft } from '@visx/axis';
import { scaleLinear } from '@visx/scale';
import { useRef, type JSX } from 'react';
import { sum } from '../../../shared/arithmetic.ts';
import { edgeOf, type Histogram } from '../../../shared/insights/scales.ts';
import { rangeText, scaleFor, titleOf, valueText, type Subject } from '../../../shared/insights/subjects.ts';
import type { Normalized } from '../../../shared/units.ts';
import { counted } from '../../../shared/words.ts';
import { showBars } from '../../state/navigation.ts';
import { useSize } from '../../ui/use-size.ts';
import { BarPicker, type Run } from './BarPicker.tsx';
import { AXIS, barColour, ReadersTable, ticksOf } from './chart-parts.tsx';

interface Props {
  subject: Subject;
  histogram: Histogram;
  sentence: string;
  /** The share of everyday photos in each bar. */
  usual?: readonly Normalized[];
  /** The playing photo's value. */
  playing: number | undefined;
  height?: number;
}

const MARGIN = { top: 12, right: 14, bottom: 20, left: 34 };
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

export function HistogramChart({
  subject,
  histogram,
  sentence,
  usual,
  playing,
  height = 140,
}: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const { counts, photos, median, peak } = histogram;
  const scale = scaleFor(subject);
  const title = titleOf(subject);
  const expected = usual?.map((share) => share * photos) ?? [];

  const x = scaleLinear({
    domain: [scale.low, scale.high],
    range: [MARGIN.left, width - MARGIN.right],
    clamp: true,
  });
  const y = scaleLinear({
    domain: [0, Math.max(1, ...counts, ...expected)],
    range: [height - MARGIN.bottom, MARGIN.top],
  });
  const edge = (bar: number): number => x(edgeOf(scale, bar));
  // A count stands in the middle of its bar.
  const place = (value: number): number => x(value + scale.unit / 2);
  const range = ([from, to]: Run): string => rangeText({ of: subject, from, to });

  return (
    <figure className="card" aria-label={title}>
      <figcaption>
        <h3>{title}</h3>
        {photos > 0 && (
          <p className="figure">
            Median {valueText(subject, median)} · peak {range([peak, peak])}
          </p>
        )}
      </figcaption>
      <div ref={frame} className="plot" style={{ height }}>
        {width > 0 && (
          <svg width={width} height={height} aria-hidden>
            {usual && (
              <path
                className="usual"
                d={`M${edge(0)} ${y(0)}${expected.map((count, bar) => `V${y(count)}H${edge(bar + 1)}`).join('')}V${y(0)}`}
              />
            )}
            {counts.map((count, bar) => {
              const tall = count && Math.max(1.5, y(0) - y(count));
              return (
                <rect
                  key={bar}
                  x={edge(bar) + 0.6}
                  width={edge(1) - edge(0) - 1.2}
                  y={y(0) - tall}
                  height={tall}
                  fill={barColour(subject, bar)}
                />
              );
            })}
            <AxisLeft
              {...AXIS}
              scale={y}
              left={MARGIN.left}
              hideAxisLine
              tickValues={y.ticks(3).filter(Number.isInteger)}
              tickFormat={(count) => compact.format(Number(count))}
            />
            <AxisBottom
              {...AXIS}
              scale={x}
              top={y(0)}
              tickValues={ticksOf(subject).map((tick) => tick + scale.unit / 2)}
              tickFormat={(_, index) => valueText(subject, ticksOf(subject)[index])}
            />
            {photos > 0 && <path className="median" d={`M${place(median)} ${MARGIN.top}V${y(0)}`} />}
            {playing !== undefined && (
              <path className="playing" d={`M${place(playing)} ${y(0)}V${MARGIN.top - 4}l-4 -6h8l-4 6`} />
            )}
          </svg>
        )}
        <BarPicker
          label={`${title}: show photos`}
          bars={scale.bars}
          home={peak}
          style={MARGIN}
          describe={(run) => `${range(run)}: ${counted(sum(counts.slice(run[0], run[1] + 1)), 'photo')}`}
          onPick={([from, to]) => showBars({ of: subject, from, to })}
        />
      </div>
      <p className="soft">
        {sentence}
        {playing !== undefined && (
          <span className="for-readers"> The playing photo has {valueText(subject, playing)}.</span>
        )}
      </p>
      <ReadersTable
        caption={title}
        head={['Value', 'Photos']}
        rows={counts.flatMap((count, bar) => (count ? [[range([bar, bar]), count]] : []))}
      />
    </figure>
  );
}
