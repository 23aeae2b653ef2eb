// A Live Photo moves while it is held.
import type { JSX } from 'react';
import { create } from 'zustand';
import type { Photo } from '../../../shared/api/library.ts';
import { usePhoto } from '../../service/photos.ts';
import { useSettings } from '../../service/settings.ts';
import { usePlayer } from '../../state/player/player.ts';
import { showNotice } from '../../ui/notice-store.ts';
import { cannotPlay, playElsewhere } from './unplayable.ts';
import { VideoFile } from './VideoFile.tsx';

/** A shorter press is a click. */
const HOLD_MS = 350;

type Where = 'tile' | 'stage';

const useMoving = create<{ id?: number; where?: Where }>(() => ({}));

export function setMoving(id: number | undefined, where?: Where): void {
  useMoving.setState({ id, where });
}

/** For the start of a press. What it gives is for its end, and tells whether it was a hold. */
export function holdLive(id: number, where: Where): () => boolean {
  let isHeld = false;
  const timer = setTimeout(() => {
    isHeld = true;
    setMoving(id, where);
  }, HOLD_MS);
  return () => {
    clearTimeout(timer);
    if (useMoving.getState().id !== undefined) setMoving(undefined);
    return isHeld;
  };
}

/** Laid over the still picture. It has its sound unless music is playing. */
export function LiveMotion({
  photo,
  where,
}: {
  photo: Photo;
  where: Where;
}): JSX.Element | false | undefined {
  const isMoving = useMoving((moving) => moving.id === photo.id && moving.where === where);
  const motion = usePhoto(isMoving ? photo.motion : undefined);
  const hasMusic = usePlayer(({ status }) => isMoving && status !== 'paused');
  return (
    motion && (
      <VideoFile
        photo={motion}
        autoPlay
        muted={hasMusic}
        onLoadStart={({ currentTarget }) => (currentTarget.volume = useSettings.getState().volume ** 2)}
        onEnded={() => setMoving(undefined)}
        onUnplayable={() => {
          setMoving(undefined);
          showNotice({ id: 'live', kind: 'done', text: cannotPlay(motion), action: playElsewhere(motion) });
        }}
      />
    )
  );
}
