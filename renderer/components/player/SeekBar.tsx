import { useMemo, useState, type JSX } from 'react';
import { Slider, SliderThumb, SliderTrack } from 'react-aria-components';
import { endOf, tuneOf } from '../../../shared/music/score.ts';
import { statedLengthOf } from '../../../shared/music/tempo-map.ts';
import type { Seconds } from '../../../shared/units.ts';
import { clock } from '../../../shared/words.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { seek } from '../../state/player/player.ts';
import { usePosition } from '../../state/player/use-position.ts';

/** The melody in miniature, as a slider. The sound moves when the thumb is let go. */
export function SeekBar({ piece }: { piece: OpenPiece }): JSX.Element {
  const duration = useMemo(() => statedLengthOf(piece.score), [piece]);
  const playing = usePosition(0.1);
  const [dragged, setDragged] = useState<Seconds>();
  const time = dragged ?? Math.min(playing, duration);
  const tune = useMemo(() => tunePath(piece), [piece]);
  const share = `${(time / duration) * 100}%`;

  return (
    <div className="seek">
      <span className="figure" data-testid="elapsed">
        {clock(time)}
      </span>
      <Slider
        aria-label="Position"
        formatOptions={{ style: 'unit', unit: 'second', unitDisplay: 'long' }}
        maxValue={Math.floor(duration)}
        value={time}
        onChange={setDragged}
        onChangeEnd={(to) => {
          seek(Math.min(to, piece.sequence.duration));
          setDragged(undefined);
        }}
      >
        <SliderTrack className="seek-track">
          {['ahead', 'behind'].map((side) => (
            <svg
              key={side}
              className={side}
              style={{ clipPath: side === 'behind' ? `xywh(0 0 ${share} 100%)` : undefined }}
              viewBox={`0 -0.1 ${duration} 1.2`}
              preserveAspectRatio="none"
              aria-hidden
            >
              <path d={tune} />
            </svg>
          ))}
          <SliderThumb className="seek-thumb" style={{ left: share }} />
        </SliderTrack>
      </Slider>
      <span className="figure">{clock(duration)}</span>
    </div>
  );
}

/** A dash for each melody note: seconds across, and 0 to 1 from its highest pitch down. */
function tunePath({ score, tempoMap }: OpenPiece): string {
  const notes = tuneOf(score);
  const pitches = notes.map(({ pitch }) => pitch);
  const [low, high] = [Math.min(...pitches), Math.max(...pitches)];
  return notes
    .map(
      (note) =>
        `M${tempoMap.secondsAt(note.tick)} ${(high - note.pitch) / (high - low || 1)}H${tempoMap.secondsAt(endOf(note))}`,
    )
    .join('');
}
