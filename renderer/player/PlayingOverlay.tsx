import './PlayingOverlay.css';
import { AudioLines, Pause } from 'lucide-react';
import type { JSX } from 'react';
import { clamp } from '../../shared/arithmetic.ts';
import { keyName } from '../../shared/music/keys.ts';
import { spanAt } from '../../shared/music/score.ts';
import { usePlayer, type Loaded } from './player.ts';
import { usePosition } from './use-position.ts';

/** Laid over a picture. It shows only while that picture is the one in the player. */
export function PlayingOverlay({ sourceId }: { sourceId: number | string }): JSX.Element | undefined {
  const loaded = usePlayer((state) => (state.loaded?.source.id === sourceId ? state.loaded : undefined));
  return loaded && <Overlay loaded={loaded} />;
}

function Overlay({ loaded: { score, tempoMap } }: { loaded: Loaded }): JSX.Element {
  const isPaused = usePlayer(({ status }) => status === 'paused');
  const tick = tempoMap.tickAt(usePosition(1 / 30));
  const section = spanAt(score.sections, tick);
  const across = clamp((tick - section.tick) / section.length);
  return (
    <span className="playing-overlay" aria-hidden>
      <span className="playhead" style={{ left: `${across * 100}%` }} />
      <span className="playing-badge">
        {isPaused ? <Pause aria-hidden /> : <AudioLines aria-hidden />}
        <span className="clipped">{keyName(section.key)}</span>
      </span>
    </span>
  );
}
