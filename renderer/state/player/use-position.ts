import { useCallback, useSyncExternalStore } from 'react';
import { photoAt } from '../../../shared/music/passages.ts';
import type { Seconds } from '../../../shared/units.ts';
import type { OpenPiece } from '../piece/piece.ts';
import { position, usePlayer } from './player.ts';

/** Read once a frame, so that all that is drawn in it agrees. */
let latest: Seconds = 0;
let frame = 0;
const watchers = new Set<() => void>();

function tick(): void {
  latest = position();
  frame = requestAnimationFrame(tick);
  for (const notify of watchers) notify();
}

function watch(notify: () => void): () => void {
  if (watchers.add(notify).size === 1) tick();
  return () => {
    if (watchers.delete(notify) && watchers.size === 0) cancelAnimationFrame(frame);
  };
}

/** Something that follows from the place in the piece. The component draws again only when that changes. */
export function useAtPosition<Value>(
  read: (time: Seconds, isPlaying: boolean) => Value,
  moves = true,
): Value {
  const isPlaying = usePlayer(({ status }) => status === 'playing');
  const cue = usePlayer((state) => state.cue);
  const subscribe = useCallback(
    (notify: () => void) => (isPlaying && moves ? watch(notify) : () => {}),
    [isPlaying, moves],
  );
  return useSyncExternalStore(subscribe, () =>
    read(isPlaying && watchers.size > 0 ? latest : cue, isPlaying),
  );
}

/** The place in the piece, rounded down to `step`. */
export function usePosition(step: Seconds): Seconds {
  return useAtPosition((time, isPlaying) => (isPlaying ? Math.floor(time / step) * step : time));
}

/** The index, among the Score's photos, of the one that is sounding. */
export function usePhotoIndex({ score, tempoMap }: OpenPiece): number {
  return useAtPosition((time) => photoAt(score, tempoMap.tickAt(time) + 1), score.photos.length > 1);
}
