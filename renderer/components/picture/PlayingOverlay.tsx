import './PlayingOverlay.css';
import { AudioLines, Pause } from 'lucide-react';
import { useMemo, type JSX } from 'react';
import { clamp } from '../../../shared/arithmetic.ts';
import { isImported } from '../../../shared/music/imported.ts';
import { spanAt } from '../../../shared/music/score.ts';
import { dashesOf, type Dash } from '../../../shared/music/tune-drawing.ts';
import { usePiece, type OpenPiece } from '../../state/piece/piece.ts';
import { usePlayer } from '../../state/player/player.ts';
import { isSuiteOf } from '../../state/player/suite.ts';
import { useAtPosition, usePhotoIndex, usePosition } from '../../state/player/use-position.ts';
import { FollowingVideo } from '../video/FollowingVideo.tsx';

interface Props {
  sourceId: number | string;
  /** Something else is over it, so a clip need not play here. */
  isCovered?: boolean;
}

/** Laid over a picture. It shows while that picture is the one in the player, or the one that sounds in a suite. */
export function PlayingOverlay({ sourceId, isCovered }: Props): JSX.Element | undefined {
  const piece = usePiece((open) =>
    open && (open.source.id === sourceId || (typeof sourceId === 'number' && isSuiteOf(open, sourceId)))
      ? open
      : undefined,
  );
  if (!piece) return undefined;
  if (piece.source.id !== sourceId) return <WhileSounding piece={piece} id={sourceId} />;
  const { score, tempoMap } = piece;
  if (!score.video && !isImported(score)) return <Overlay piece={piece} />;
  return (
    <>
      {score.video && !isCovered && <FollowingVideo video={score.video} />}
      <span className="playing-overlay" aria-hidden>
        <Badge score={score} tempoMap={tempoMap} />
      </span>
    </>
  );
}

function Badge({ score, tempoMap }: Pick<OpenPiece, 'score' | 'tempoMap'>): JSX.Element {
  const isPaused = usePlayer(({ status }) => status === 'paused');
  const name = useAtPosition((time) => spanAt(score.sections, tempoMap.tickAt(time) + 1).name);
  return (
    <span className="playing-badge">
      {isPaused ? <Pause aria-hidden /> : <AudioLines aria-hidden />}
      <span className="clipped">{name}</span>
    </span>
  );
}

function WhileSounding({ piece, id }: { piece: OpenPiece; id: number | string }): JSX.Element | false {
  return piece.source.photoIds[usePhotoIndex(piece)] === id && <Overlay piece={piece} />;
}

function Overlay({ piece: { score, tempoMap } }: { piece: OpenPiece }): JSX.Element {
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
      <Badge score={score} tempoMap={tempoMap} />
    </span>
  );
}
