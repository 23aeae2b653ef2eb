// What the library's folder holds.
import { join } from 'node:path';

export function databasePath(library: string): string {
  return join(library, 'library.db');
}

/** For pictures that come with no file of their own. It is a root like any other. */
export function addedPicturesFolder(library: string): string {
  return join(library, 'Added pictures');
}

export function recordingsFolder(library: string): string {
  return join(library, 'Recordings');
}

/** `id` is a UUID, which every schema that lets one in has checked. */
export function recordingPath(folder: string, id: string): string {
  return join(folder, `${id}.wav`);
}
