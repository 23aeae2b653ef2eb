import { useEffect } from 'react';
import { accentHue } from './accent.ts';
import { togglePlaying, usePlayer } from './player.ts';

/** The playing photo gives the app its accent colour. */
export function useAccent(): void {
  const palette = usePlayer(({ loaded }) => loaded?.score.photos[0].features.palette);
  useEffect(() => {
    // An empty value gives the default back.
    document.documentElement.style.setProperty('--accent-hue', String((palette && accentHue(palette)) ?? ''));
  }, [palette]);
}

/** Space plays and pauses, unless it is needed for typing or for a control that was reached by keyboard. */
export function useSpaceBar(): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== ' ' || !usePlayer.getState().loaded) return;
      if (
        (event.target as Element).closest(
          'input:not([type=range]), [role=dialog]:not(.why), [role=menu], button[data-focus-visible]',
        )
      )
        return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) togglePlaying();
    };
    window.addEventListener('keydown', onKey, true);
    return () => window.removeEventListener('keydown', onKey, true);
  }, []);
}
