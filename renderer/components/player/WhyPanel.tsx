import './WhyPanel.css';
import { useMemo, type JSX } from 'react';
import type { Calibration } from '../../../shared/calibration/calibration.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { MEASURES, type MeasureId } from '../../../shared/calibration/measures.ts';
import { AUTO, compose, COMPOSERS } from '../../../shared/composers/compose.ts';
import { barOf, scaleOf, sharesOf } from '../../../shared/insights/scales.ts';
import type { Normalized } from '../../../shared/units.ts';
import { useSettings } from '../../service/settings.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { PlayingPicture, usePhotoIndex } from '../picture/Cover.tsx';

export function WhyPanel({ piece }: { piece: OpenPiece }): JSX.Element {
  const { calibration } = piece;
  return (
    <div className="why">
      <div className="why-picture">
        <h2>Why it sounds like this</h2>
        <PlayingPicture piece={piece} />
        <p className="soft">
          The theme follows the skyline from left to right. Each chart shows where this picture stands among{' '}
          {calibration === DEFAULT_CALIBRATION ? 'everyday photos' : `the photos of “${calibration.name}”`}.
        </p>
      </div>
      <Decisions piece={piece} />
    </div>
  );
}

/** The decision engine's own records, for the piece as it was composed from the picture that is sounding. */
export function Decisions({ piece }: { piece: OpenPiece }): JSX.Element {
  const { calibration, score } = piece;
  const photo = score.photos[usePhotoIndex(piece)];
  const { composer, take } = score.origin;
  const isAuto =
    useSettings((settings) => settings.composer === AUTO) &&
    piece.recipe !== undefined &&
    photo === score.photos[0];
  const decisions = useMemo(
    () =>
      COMPOSERS.some(({ id }) => id === composer)
        ? compose(photo, { composer: isAuto ? AUTO : composer, calibration, take }).decisions
        : [],
    [photo, composer, isAuto, calibration, take],
  );
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls
    <ul className="decisions" tabIndex={0} aria-label="Decisions">
      {decisions.map(
        ({ topic, outcome, because, feature }) =>
          outcome && (
            <li key={topic}>
              <p>
                <strong>{outcome}</strong>
                <span className="soft">{because}</span>
              </p>
              {feature !== 'waves' && (
                <Place id={feature} value={MEASURES[feature].of(photo.features)} calibration={calibration} />
              )}
            </li>
          ),
      )}
    </ul>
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
