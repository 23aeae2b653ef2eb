import { useCallback, useSyncExternalStore } from 'react';
import type { Seconds } from '../../../shared/units.ts';
import { position, usePlayer } from './player.ts';

let latest: Seconds = 0;

/** The place in the piece, rounded down to `step`. The component draws again only when that changes. */
export function usePosition(step: Seconds): Seconds {
  const isPlaying = usePlayer(({ status }) => status === 'playing');
  const cue = usePlayer((state) => state.cue);
  const subscribe = useCallback(
    (onChange: () => void) => {
      let frame = 0;
      const tick = (): void => {
        latest = position();
        onChange();
        frame = requestAnimationFrame(tick);
      };
      if (isPlaying) tick();
      return () => cancelAnimationFrame(frame);
    },
    [isPlaying],
  );
  return useSyncExternalStore(subscribe, () => (isPlaying ? Math.floor(latest / step) * step : cue));
}
