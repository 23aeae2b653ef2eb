import './WhyPanel.css';
import { useMemo, type JSX } from 'react';
import type { Calibration } from '../../../shared/calibration/calibration.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { MEASURES, type MeasureId } from '../../../shared/calibration/measures.ts';
import { AUTO } from '../../../shared/composers/compose.ts';
import { explain } from '../../../shared/composers/explain.ts';
import { barOf, scaleOf, sharesOf } from '../../../shared/insights/scales.ts';
import { isImported } from '../../../shared/music/imported.ts';
import type { Normalized } from '../../../shared/units.ts';
import { useSettings } from '../../service/settings.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { usePhotoIndex } from '../../state/player/use-position.ts';
import { useSettled } from '../../ui/use-settled.ts';
import { PlayingPicture } from '../picture/Cover.tsx';

export function WhyPanel({ piece }: { piece: OpenPiece }): JSX.Element {
  const { calibration } = piece;
  return (
    <div className="why">
      <div className="why-picture">
        <h2>Why it sounds like this</h2>
        <PlayingPicture piece={piece} />
        <p className="soft" hidden={isImported(piece.score)}>
          {!piece.recipe && 'A track keeps the reasons of its picture as that was when it was made. '}
          {!piece.score.video && 'The dashes are the tune. '}Each chart shows where{' '}
          {piece.score.video ? 'the theme’s frame' : 'this picture'} stands among{' '}
          {calibration === DEFAULT_CALIBRATION ? 'everyday photos' : `the photos of “${calibration.name}”`}.
        </p>
      </div>
      <Decisions piece={piece} />
    </div>
  );
}

/** The list outlasts its piece, since it may have the focus, without which Esc would not close its panel. */
export function Decisions({ piece }: { piece: OpenPiece }): JSX.Element {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls
    <ul className="decisions" tabIndex={0} aria-label="Decisions">
      <Reasons key={piece.key} piece={piece} />
    </ul>
  );
}

/** For the picture that is sounding. They take some composing, so they wait for a pause in the edits. */
function Reasons({ piece }: { piece: OpenPiece }): JSX.Element {
  const { calibration } = piece;
  const score = useSettled(piece.score, 250);
  const index = Math.min(usePhotoIndex(piece), score.photos.length - 1);
  // A composer that is chosen in the player bar shows there, and needs no line.
  const withStyle = (useSettings(({ composer }) => composer === AUTO) || !piece.recipe) && index === 0;
  const reasons = useMemo(
    () => explain(score, index, calibration, withStyle),
    [score, index, calibration, withStyle],
  );
  return (
    <>
      {reasons.map(({ topic, outcome, because, measure, isOverruled }) => (
        <li key={topic} className={isOverruled ? 'overruled' : undefined}>
          <p>
            <strong>{outcome}</strong>
            <span className="soft">{because}</span>
          </p>
          {measure && (
            <Standing
              id={measure}
              value={MEASURES[measure].of(score.photos[index].features)}
              calibration={calibration}
            />
          )}
        </li>
      ))}
    </>
  );
}

function Standing({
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
