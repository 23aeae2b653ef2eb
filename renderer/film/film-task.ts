import type { ScoredVideo } from '../../shared/music/action.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Normalized } from '../../shared/units.ts';
import type { Reel } from './reel.ts';
import type { Soundtrack } from './soundtrack.ts';

export interface FilmPictures {
  reel: Reel;
  size: Size;
  /** For the file's tags. */
  title?: string;
  /** The page's own, which a worker does not inherit. */
  fonts: { family: string; source: string; weight: string; unicodeRange: string }[];
}

export interface VideoPictures {
  video: ScoredVideo;
  isTrimmed: boolean;
}

export interface FilmTask {
  job: string;
  soundtrack: Soundtrack;
  pictures: FilmPictures | VideoPictures;
}

export type FilmNews = { progress: Normalized } | { failure: string } | { isDone: true };

export function pageFonts(): FilmPictures['fonts'] {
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
