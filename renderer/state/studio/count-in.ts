import { beatsOfBar, type Bar } from '../../../shared/music/bars.ts';
import { endOf } from '../../../shared/music/score.ts';
import type { Seconds } from '../../../shared/units.ts';
import { currentPiece } from '../piece/piece.ts';
import { startAt, usePlayer } from '../player/player.ts';

/** Plays from a bar, after a bar of clicks. Resolves to the time of its first beat on the sound's clock, unless it was overtaken. */
export function countInto(bar: Bar): Promise<Seconds | undefined> {
  const { tempoMap } = currentPiece()!;
  const clicks = beatsOfBar(bar).map((tick) => ({
    time: tempoMap.secondsAt(tick) - tempoMap.secondsAt(endOf(bar)),
    isFirst: tick === bar.tick,
  }));
  return startAt(tempoMap.secondsAt(bar.tick), clicks);
}

/** Anything that stops or moves the music ends a recording. */
export function untilStopped(): Promise<void> {
  return new Promise((stop) => {
    const unsubscribe = usePlayer.subscribe(({ status }) => {
      if (status === 'playing') return;
      unsubscribe();
      stop();
    });
  });
}

/** A crash loses no more of a recording than this, and what is on its way. */
export const SAVE_MS = 2000;
