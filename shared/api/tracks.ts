import type { Upheaval } from '../edits/upheaval.ts';
import type { Score } from '../music/score.ts';

export interface TrackEntry {
  id: number;
  title: string;
  /** "D major · 84 bpm · 1:12". */
  summary: string;
  photoId: number | null;
  /** It is the one that its photo plays. */
  chosen: boolean;
  modifiedMs: number;
  isFilm?: boolean;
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
  /** The copy's own title, if the request asked for one. */
  title?: string;
}

/** How long a deleted track waits in Recently deleted. */
export const DELETED_DAYS = 30;

export interface DeletedTrack extends Pick<TrackEntry, 'id' | 'title' | 'summary'> {
  deletedMs: number;
}

/** Why a version was kept: the user named it, a sitting ended with it, or it was about to be replaced. */
export type VersionReason = 'named' | 'sitting' | 'restore' | 'undo' | Upheaval;

/** An earlier state of a track. */
export interface PastVersion {
  id: number;
  /** When the track was last changed before it was kept. */
  madeMs: number;
  reason: VersionReason;
  /** A version with a name is never thinned out. */
  name: string | null;
  summary: string;
}

/** Recordings that no track, version or deleted track plays. */
export interface UnusedRecordings {
  count: number;
  bytes: number;
}
