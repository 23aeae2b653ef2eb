import { useEffect } from 'react';
import { pictureUrl } from '../../../shared/api/pictures.ts';
import type { Features } from '../../../shared/deconstruct/deconstruct.ts';
import { rangeOf } from '../../../shared/video/video.ts';
import { call } from '../../service/call.ts';
import { usePhoto } from '../../service/photos.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { currentPiece, isOpening, openPiece, recompose, usePiece } from '../piece/piece.ts';
import { pictureRecipe } from '../piece/source.ts';
import { hasOwnPiece } from '../piece/video-recipe.ts';
import { accentHue } from './accent.ts';
import { play, togglePlaying, usePlayer } from './player.ts';

/** The playing photo gives the app its accent colour. */
export function useAccent(): void {
  const palette = usePiece((piece) => piece?.score.photos[0].features.palette);
  useEffect(() => {
    // An empty value gives the default back.
    document.documentElement.style.setProperty('--accent-hue', String((palette && accentHue(palette)) ?? ''));
  }, [palette]);
}

/** Space plays and pauses, unless it is needed for typing or for a control that was reached by keyboard. */
export function useSpaceBar(): void {
  useEffect(() => {
    let isByKeyboard = false;
    const onFocus = ({ target }: FocusEvent): void =>
      void (isByKeyboard = (target as Element).matches('button:focus-visible'));
    const onKey = (event: KeyboardEvent): void => {
      // A clip that is on show as it was filmed comes before the music.
      const video = document.querySelector<HTMLVideoElement>('video[controls]');
      if (event.key !== ' ' || isByKeyboard || !(video ?? currentPiece())) return;
      if (
        (event.target as Element).closest(
          'input:not([type=range]), [role=dialog]:not(:has(.why)), [role=menu], [type=checkbox]',
        )
      )
        return;
      event.preventDefault();
      event.stopPropagation();
      if (event.repeat) return;
      if (!video) togglePlaying();
      else if (video.paused) video.play().catch(() => {});
      else video.pause();
    };
    const listening = new AbortController();
    window.addEventListener('focusin', onFocus, listening);
    window.addEventListener('keydown', onKey, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
}

/** When the photo in the player is edited, its piece is composed again. A track stays as it is. */
export function useMusicFollowingEdits(): void {
  const source = usePiece((piece) => (piece?.recipe ? piece.source : undefined));
  const photo = usePhoto(typeof source?.id === 'number' ? source.id : undefined);
  useEffect(() => {
    if (!photo || !source || hasOwnPiece(photo) || pictureUrl(photo) === source.imageUrl) return;
    const follow = (features: Features): void => {
      if (currentPiece()?.source === source)
        recompose({
          source: { ...source, imageUrl: pictureUrl(photo) },
          recipe: pictureRecipe({ name: source.name, features }),
        });
    };
    call('features', { id: photo.id }).then(follow, showFailure);
  }, [photo, source]);
}

/** When the trim of the clip in the player changes, as by Undo, the music for that one is opened. */
export function useMusicFollowingTrims(): void {
  const photo = usePhoto(
    usePiece((piece) => (typeof piece?.source.id === 'number' ? piece.source.id : undefined)),
  );
  const [id, { from, to }] = [photo?.id, photo?.video ? rangeOf(photo.video) : { from: 0, to: 0 }];
  useEffect(() => {
    const { source, score } = currentPiece() ?? {};
    if (
      !score?.video ||
      source!.id !== id ||
      isOpening() ||
      (score.video.from === from && score.video.to === to)
    )
      return;
    void (usePlayer.getState().status === 'paused' ? openPiece : play)(source!);
  }, [id, from, to]);
}
