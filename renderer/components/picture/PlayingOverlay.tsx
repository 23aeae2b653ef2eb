import './PlayingOverlay.css';
import { AudioLines, Pause } from 'lucide-react';
import { useMemo, type JSX } from 'react';
import { clamp } from '../../../shared/arithmetic.ts';
import { spanAt } from '../../../shared/music/score.ts';
import { dashesOf, type Dash } from '../../../shared/music/tune-drawing.ts';
import { usePiece, type OpenPiece } from '../../state/piece/piece.ts';
import { usePlayer } from '../../state/player/player.ts';
import { isSuiteOf } from '../../state/player/suite.ts';
import { usePhotoIndex, usePosition } from '../../state/player/use-position.ts';

/** Laid over a picture. It shows while that picture is the one in the player, or the one that sounds in a suite. */
export function PlayingOverlay({ sourceId }: { sourceId: number | string }): JSX.Element | undefined {
  const piece = usePiece((open) =>
    open && (open.source.id === sourceId || (typeof sourceId === 'number' && isSuiteOf(open, sourceId)))
      ? open
      : undefined,
  );
  return (
    piece &&
    (piece.source.id === sourceId ? <Overlay piece={piece} /> : <WhileSounding piece={piece} id={sourceId} />)
  );
}

function WhileSounding({ piece, id }: { piece: OpenPiece; id: number | string }): JSX.Element | false {
  return piece.source.photoIds[usePhotoIndex(piece)] === id && <Overlay piece={piece} />;
}

function Overlay({ piece: { score, tempoMap } }: { piece: OpenPiece }): JSX.Element {
  const isPaused = usePlayer(({ status }) => status === 'paused');
  const tick = tempoMap.tickAt(usePosition(1 / 30)) + 1;
  const section = spanAt(score.sections, tick);
  const across = clamp((tick - section.tick) / section.length);
  const { dashes, isSounding } = useMemo(() => dashesOf(score, section), [score, section]);
  const { skyline } = score.photos[section.photo].features;
  const pathOf = (some: Dash[]): string =>
    some.map(({ from, to, y }) => `M${from + 0.004} ${y}H${Math.max(from + 0.004, to - 0.008)}`).join('');

  return (
    <span className="playing-overlay" aria-hidden>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none">
        <path
          className="skyline"
          d={`M${skyline.map((height, x) => `${(x + 0.5) / skyline.length} ${1 - height}`).join('L')}`}
        />
        <path className="outline" d={pathOf(dashes)} />
        <path className="ahead" d={pathOf(dashes)} />
        {isSounding && <path className="heard" d={pathOf(dashes.filter(({ from }) => from <= across))} />}
      </svg>
      <span className="playhead" style={{ translate: `${across * 100}%` }} />
      <span className="playing-badge">
        {isPaused ? <Pause aria-hidden /> : <AudioLines aria-hidden />}
        <span className="clipped">{section.name}</span>
      </span>
    </span>
  );
}
