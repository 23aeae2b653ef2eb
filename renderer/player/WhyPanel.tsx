import './WhyPanel.css';
import type { JSX } from 'react';
import type { Calibration } from '../../shared/calibration/calibration.ts';
import { DEFAULT_CALIBRATION } from '../../shared/calibration/default-calibration.ts';
import { MEASURES, type MeasureId } from '../../shared/calibration/measures.ts';
import { barOf, scaleOf, sharesOf } from '../../shared/insights/scales.ts';
import type { Normalized } from '../../shared/units.ts';
import type { Loaded } from './player.ts';
import { PlayingOverlay } from './PlayingOverlay.tsx';

/** The decision engine's own records for the piece in the player. */
export function WhyPanel({
  loaded: { source, score, decisions, calibration },
}: {
  loaded: Loaded;
}): JSX.Element {
  const { features } = score.photos[0];
  return (
    <div className="why">
      <div className="why-picture">
        <h2>Why it sounds like this</h2>
        <span>
          <img src={source.imageUrl} alt="" />
          <PlayingOverlay sourceId={source.id} />
        </span>
        <p className="soft">
          The theme follows the skyline from left to right. Each chart shows where this picture stands among{' '}
          {calibration === DEFAULT_CALIBRATION ? 'everyday photos' : `the photos of “${calibration.name}”`}.
        </p>
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
      <ul tabIndex={0} aria-label="Decisions">
        {decisions.map(
          ({ topic, outcome, because, feature }) =>
            outcome && (
              <li key={topic}>
                <p>
                  <strong>{outcome}</strong>
                  <span className="soft">{because}</span>
                </p>
                {feature !== 'waves' && (
                  <Place id={feature} value={MEASURES[feature].of(features)} calibration={calibration} />
                )}
              </li>
            ),
        )}
      </ul>
    </div>
  );
}

function Place({
  id,
  value,
  calibration,
}: {
  id: MeasureId;
  value: Normalized;
  calibration: Calibration;
}): JSX.Element {
  const scale = { ...scaleOf(id), bars: 25 };
  const shares = sharesOf(scale, calibration.measures[id]);
  const most = Math.max(...shares);
  return (
    <svg viewBox={`0 0 ${scale.bars} 1`} preserveAspectRatio="none" aria-hidden>
      <title>{MEASURES[id].label}</title>
      {shares.map((share, bar) => {
        const isOwn = bar === barOf(scale, value);
        const height = isOwn ? 1 : Math.max(0.03, (0.85 * share) / most);
        return (
          <rect
            key={bar}
            className={isOwn ? 'own' : undefined}
            x={bar}
            width={0.8}
            y={1 - height}
            height={height}
          />
        );
      })}
    </svg>
  );
}
