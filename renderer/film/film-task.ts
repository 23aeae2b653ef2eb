import type { Size } from '../../shared/photo/edits.ts';
import type { Normalized } from '../../shared/units.ts';
import type { Reel } from './reel.ts';

export interface FilmTask {
  job: string;
  reel: Reel;
  size: Size;
  /** For the file's tags. */
  title?: string;
  /** The address of the sound, as a 16-bit WAV at 48 kHz. */
  sound: string;
  /** The page's own, which a worker does not inherit. */
  fonts: { family: string; source: string; weight: string; unicodeRange: string }[];
}

export type FilmNews = { progress: Normalized } | { failure: string } | { isDone: true };

export function pageFonts(): FilmTask['fonts'] {
  return [...document.styleSheets]
    .flatMap(({ cssRules }) => [...cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .map(({ style }) => ({
      family: style.getPropertyValue('font-family').replaceAll('"', ''),
      source: style.getPropertyValue('src'),
      weight: style.getPropertyValue('font-weight') || 'normal',
      unicodeRange: style.getPropertyValue('unicode-range'),
    }));
}
