import { useSyncExternalStore } from 'react';
import { useSettings } from '../service/settings.ts';

const DARK = matchMedia('(prefers-color-scheme: dark)');

function subscribe(notify: () => void): () => void {
  DARK.addEventListener('change', notify);
  return () => DARK.removeEventListener('change', notify);
}

/** For what is painted on a canvas, and so must be painted again when the theme changes. */
export function useColourScheme(): 'light' | 'dark' {
  const theme = useSettings((settings) => settings.theme);
  const isDark = useSyncExternalStore(subscribe, () => DARK.matches);
  return theme === 'system' ? (isDark ? 'dark' : 'light') : theme;
}
