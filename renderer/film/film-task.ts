import type { Score } from '../../shared/music/score.ts';
import type { Normalized } from '../../shared/units.ts';

export interface FilmTask {
  job: string;
  score: Score;
  size: readonly [width: number, height: number];
  /** The address of the sound, as a 16-bit WAV at 48 kHz. */
  sound: string;
  /** For each of the Score's photos, the addresses at which to look for it, the best first. */
  pictures: string[][];
}

export type FilmNews = { progress: Normalized } | { failure: string } | { isDone: true };
