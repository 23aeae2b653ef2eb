import { AxisBottom } from '@visx/axis';
import { scaleBand, scaleLinear } from '@visx/scale';
import { useDeferredValue, useRef, type JSX } from 'react';
import type { View } from '../../../shared/api/view.ts';
import { mean } from '../../../shared/arithmetic.ts';
import { EQUAL_BUCKETS } from '../../../shared/calibration/calibration.ts';
import { Decider } from '../../../shared/calibration/decider.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { digestOf } from '../../../shared/calibration/digest.ts';
import type { Features } from '../../../shared/deconstruct/deconstruct.ts';
import { ASPECTS, type Spread } from '../../../shared/insights/variety.ts';
import { counted, grouped } from '../../../shared/words.ts';
import { useAnswer } from '../../service/queries.ts';
import { useSize } from '../../ui/use-size.ts';
import { AXIS, ReadersTable } from './chart-parts.tsx';

const COLUMNS = [
  ['equal', 'Equal buckets'],
  ['default', 'Default calibration'],
  ['own', "This library's own"],
] as const;
const HEIGHT = 84;

export function Variety({
  view,
  photos,
  playing,
}: {
  view: View;
  photos: number;
  playing: Features | undefined;
}): JSX.Element {
  const variety = useDeferredValue(useAnswer('spreads', { view }).data);
  if (!variety) return <div className="cards triple" />;
  const { sampled, ownCalibration } = variety;
  const calibrations = { equal: EQUAL_BUCKETS, default: DEFAULT_CALIBRATION, own: ownCalibration };
  return (
    <section aria-label="Variety">
      <header>
        <h2>Variety</h2>
        <p className="soft">
          How the music of {sampled < photos ? `${grouped(sampled)} of these photos` : 'these photos'} would
          spread. An evenness of 1 means that all choices are as common.
        </p>
      </header>
      <div className="cards triple">
        {COLUMNS.map(([id, name]) => (
          <div key={id} className="card">
            <h3>{name}</h3>
            {ASPECTS.map(({ label, outcomes, choose }, aspect) => (
              <SpreadChart
                key={label}
                label={label}
                calibration={name}
                outcomes={outcomes}
                spread={variety[id][aspect]}
                playing={playing && choose(new Decider(digestOf(playing), calibrations[id]))}
              />
            ))}
          </div>
        ))}
      </div>
    </section>
  );
}

interface Props {
  label: string;
  calibration: string;
  outcomes: readonly string[];
  spread: Spread;
  playing: number | undefined;
}

function SpreadChart({ label, calibration, outcomes, spread, playing }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const x = scaleBand({ domain: [...outcomes], range: [0, width], padding: 0.15 });
  // An even spread stands half as high as the chart.
  const most = Math.max(...spread.counts, 2 * mean(spread.counts));
  const y = scaleLinear({ domain: [0, most], range: [HEIGHT - 20, 4] });
  const title = `${label}, ${calibration}`;

  return (
    <figure aria-label={title}>
      <figcaption>
        {label}
        <span className="figure">
          Evenness <strong>{spread.evenness.toFixed(2)}</strong>
        </span>
      </figcaption>
      <div ref={frame} className="plot" style={{ height: HEIGHT }}>
        {width > 0 && (
          <svg width={width} height={HEIGHT} aria-hidden>
            {spread.counts.map((count, index) => (
              <rect
                key={index}
                x={x(outcomes[index])}
                width={x.bandwidth()}
                y={y(count)}
                height={y(0) - y(count)}
                fill={index === playing ? 'var(--accent)' : 'var(--chart)'}
              >
                <title>{`${outcomes[index]}: ${counted(count, 'photo')}`}</title>
              </rect>
            ))}
            <AxisBottom
              {...AXIS}
              scale={x}
              top={y(0)}
              tickValues={outcomes.length > 12 ? [] : [...outcomes]}
            />
          </svg>
        )}
      </div>
      <ReadersTable
        caption={title}
        head={[label, 'Photos']}
        rows={outcomes.map((outcome, index) => [outcome, spread.counts[index]])}
      />
    </figure>
  );
}
