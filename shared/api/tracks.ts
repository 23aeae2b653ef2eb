import type { Score } from '../music/score.ts';

export interface TrackEntry {
  id: number;
  title: string;
  /** "D major · 84 bpm · 1:12". */
  summary: string;
  photoId: number | null;
  /** It is the one that its photo plays. */
  chosen: boolean;
}

/** Names one state of a track. A save must name the state that it was made from. */
export interface TrackVersion {
  id: number;
  revision: number;
}

export interface Track extends TrackVersion {
  photoId: number | null;
  score: Score;
  original: Score;
}

export interface Saved extends TrackVersion {
  /** The track had been changed or deleted elsewhere, so this is a new one. */
  isCopy: boolean;
}
