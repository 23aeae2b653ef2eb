import type { Direction } from '../music/direction.ts';
import type { Swatch } from '../deconstruct/palette.ts';
import type { PlaceName } from '../moments/place-name.ts';
import type { PhotoEdits } from '../photo/edits.ts';
import type { Seconds } from '../units.ts';
import type { Treatment, VideoFacts } from '../video/video.ts';
import type { BuiltIn, Search } from './view.ts';

export type PhotoStatus = 'ok' | 'damaged' | 'missing' | 'offline';

export interface Photo {
  id: number;
  /** The file's name, with its suffix. */
  name: string;
  /** Upright. */
  width: number;
  height: number;
  /** The camera's wall clock: "2023-12-31T23:30:00". */
  takenAt: string;
  /** Its average colour, as "#rrggbb". */
  colour: string;
  status: PhotoStatus;
  favourite: boolean;
  hidden: boolean;
  /** The track that a click plays, if it has one. */
  trackId: number | null;
  hasTrack: boolean;
  /** The take that a click plays while it has no track, from 1. */
  take: number;
  /** What the user has asked of that piece. */
  direction: Direction;
  /** Changes when the picture does, so that a thumbnail can be cached for good. */
  fingerprint: string;
  /** Only for a clip. */
  video?: VideoFacts & Treatment;
  /** For a Live Photo, the id of its clip. */
  motion?: number;
}

export interface Folder {
  id: number;
  name: string;
  path: string;
  /** With those in the folders inside it. */
  photos: number;
  online: boolean;
  /** Some of its own photos, or of those in the folders inside it, are on a drive that has been unplugged or swapped. */
  hasAway?: boolean;
  /** The user has left it out. */
  excluded: boolean;
  folders: Folder[];
}

export interface Album {
  id: number;
  name: string;
  photos: number;
  cover: Pick<Photo, 'id' | 'fingerprint'> | null;
  /** What makes it a smart album. */
  search: Search | null;
}

export interface Overview {
  /** Clips are counted only if they were asked for. */
  counts: Record<Exclude<BuiltIn, 'videos'> | 'missing' | 'tracks', number> & { videos?: number };
  /** How many of the tracks are films. */
  films: number;
  albums: Album[];
  folders: Folder[];
  problems: Record<Problem['kind'], number>;
  /** What Undo and Redo would do. */
  history: { undo?: string; redo?: string };
}

/** Where a date or a place can come from, the weightiest first. "twin" is its RAW, and "time" the file's own. */
export type FactSource = 'user' | 'xmp' | 'takeout' | 'file' | 'twin' | 'name' | 'time';

/** Absent until a photo of an older library has been read again. */
export interface Provenance {
  dateSource?: FactSource;
  locationSource?: FactSource;
  /** A fault says why one could not be used, and can follow "because". */
  sidecars?: { name: string; fault?: string }[];
}

export interface PhotoInfo extends Details, Provenance {
  /** The date that it would have, if the user had not corrected it. */
  uncorrectedAt?: string;
  /** The name of its location. */
  place?: PlaceName;
  /** Where its file is, for the user to read. */
  path: string;
  bytes: number;
  edits: PhotoEdits;
  palette: Swatch[];
}

/** A file that did not become a photo. */
export interface Problem {
  path: string;
  /** A remote file is in a cloud, and is read only when the user asks. */
  kind: 'failed' | 'skipped' | 'remote';
  reason: string;
}

export interface ImportProgress {
  /** Files read so far, of those that need reading. */
  done: number;
  total: number;
  /** Unknown until all files are found and a few are read. */
  secondsLeft?: Seconds;
  isPaused?: boolean;
}

/** One folder of the disk, for the browser's folder chooser. */
export interface FolderListing {
  path: string;
  parent?: string;
  folders: Place[];
  /** Those directly inside it: the count, and the first of them. */
  pictures: number;
  files: Place[];
  /** Home, Pictures, drives and the like. */
  places: Place[];
}

export interface Place {
  name: string;
  path: string;
}

/** What a file or its sidecars say. Any of it may be absent. */
export interface Details {
  camera?: string;
  lens?: string;
  /** In seconds. */
  exposure?: number;
  aperture?: number;
  iso?: number;
  /** In millimetres. */
  focalLength?: number;
  /** Degrees north, and degrees east. */
  location?: [latitude: number, longitude: number];
  caption?: string;
  /** Only beside a caption, which it otherwise is. */
  title?: string;
  keywords?: string[];
  /** Halftone saved it, with edits. */
  isEditedCopy?: boolean;
}

/** Its file is there to be read. */
export function isAtHand({ status }: Pick<Photo, 'status'>): boolean {
  return status !== 'missing' && status !== 'offline';
}
