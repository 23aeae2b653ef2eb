import { stat, type Stats } from 'node:fs';
import { LIMITS } from '../../shared/limits.ts';
import { kindOfName } from '../decoding/formats.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import type { FileState } from '../library/photos.ts';
import { inside } from '../paths.ts';
import type { Companions, SidecarName } from './companions.ts';
import { isMisspelt } from './list-folder.ts';

export interface FoundFile extends FileState {
  name: string;
  kind: 'picture' | 'video';
  /** Its content is in a cloud, and reading it would download it. */
  isRemote: boolean;
  /** Of a RAW, the developed pictures that may be its twins. Of one of those, the RAWs. */
  namesakes: string[];
  sidecars: SidecarName[];
  sidecarStamp: number;
}

export interface Unreadable {
  path: string;
  reason: string;
}

/** A file system may keep a file this small in its directory, with no block of its own. */
const INLINE_BYTES = 4096;

/** Undefined for something that went while we looked, which is simply not there. */
export function unreadable(path: string, noun: 'file' | 'folder', error: unknown): Unreadable | undefined {
  const isGone = ['ENOENT', 'ENOTDIR'].includes(codeOf(error));
  if (isGone && !isMisspelt(path)) return undefined;
  const cause = isGone ? 'its name is not UTF-8 text. Rename it, and it will be' : causeOf(error);
  return { path, reason: `The ${noun} cannot be read, because ${cause}.` };
}

function isRemote({ blocks, size }: Stats, isVideo = false): boolean {
  return blocks === 0 && size > INLINE_BYTES && (isVideo || size <= LIMITS.pictureBytes);
}

/** Differs after any change to a sidecar, and once it is downloaded. The stamps of several are added up. */
function stampOf(stats: Stats): number {
  return (
    1009 * stats.size + 3 * Math.floor(stats.mtimeMs) + Math.floor(stats.ctimeMs) + Number(isRemote(stats))
  );
}

/** With callbacks, since a promise for each file would double the time of a rescan. */
export function statFiles(
  folder: string,
  names: string[],
  companions: Companions,
): Promise<{ files: FoundFile[]; unreadable: Unreadable[] }> {
  const failures: Unreadable[] = [];
  const lost = new Set<FoundFile>();
  return new Promise((resolve) => {
    let left = 0;
    const finish = (): void =>
      resolve({
        files: lost.size > 0 ? files.filter((file) => !lost.has(file)) : files,
        unreadable: failures,
      });
    const files = names.map((name) => {
      const isVideo = kindOfName(name) === 'video';
      const file: FoundFile = {
        name,
        path: inside(folder, name),
        size: 0,
        modifiedMs: 0,
        inode: 0,
        changedMs: 0,
        kind: isVideo ? 'video' : 'picture',
        isRemote: false,
        namesakes: companions.namesakesOf(name),
        sidecars: companions.sidecarsOf(name),
        sidecarStamp: 0,
      };
      left += 1 + file.sidecars.length;
      stat(file.path, (error, stats) => {
        if (error) {
          lost.add(file);
          const failure = unreadable(file.path, 'file', error);
          if (failure) failures.push(failure);
        } else {
          const { size, mtimeMs, ctimeMs, ino } = stats;
          file.size = size;
          file.modifiedMs = Math.floor(mtimeMs);
          file.inode = ino;
          file.changedMs = Math.floor(ctimeMs);
          file.isRemote = isRemote(stats, isVideo);
        }
        if (--left === 0) finish();
      });
      for (const sidecar of file.sidecars) {
        stat(inside(folder, sidecar.name), (error, stats) => {
          file.sidecarStamp += error ? 1 : stampOf(stats);
          if (!error && isRemote(stats)) sidecar.isRemote = true;
          if (--left === 0) finish();
        });
      }
      return file;
    });
    if (left === 0) finish();
  });
}
