import type { Seconds } from '../units.ts';

/** "2025-10". */
export type Month = string;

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
  /** Changes when the picture does, so that a thumbnail can be cached for good. */
  fingerprint: string;
}

export interface Folder {
  id: number;
  name: string;
  path: string;
  photos: number;
  online: boolean;
}

export interface Overview {
  photos: number;
  /** Photos in which a face has been found. */
  people: number;
  folders: Folder[];
  failed: number;
  skipped: number;
}

/** A file that did not become a photo. */
export interface Problem {
  path: string;
  kind: 'failed' | 'skipped';
  reason: string;
}

export interface ImportProgress {
  /** Files read so far, of those that need reading. */
  done: number;
  total: number;
  /** Unknown until all files are found and a few are read. */
  secondsLeft?: Seconds;
}

/** One folder of the disk, for the browser's folder chooser. */
export interface Listing {
  path: string;
  parent?: string;
  folders: Place[];
  /** Those directly inside it. */
  pictures: number;
  /** Home, Pictures, drives and the like. */
  places: Place[];
}

export interface Place {
  name: string;
  path: string;
}

export function thumbnailUrl({ id, fingerprint }: Pick<Photo, 'id' | 'fingerprint'>): string {
  return `/thumbnails/${id}?v=${fingerprint}`;
}
