// Calls to the file system that need more care on Windows than Node takes.
import * as fs from 'node:fs';
import { lstat, mkdir, readdir, realpath, rename, rm } from 'node:fs/promises';
import { dirname, join, normalize } from 'node:path';
import { thisSystem } from './system.ts';

/** How long a file that another program holds is waited for. A wait that blocks the process is shorter. */
const [PATIENCE_MS, BLOCKING_PATIENCE_MS] = [30_000, 5000];
const LONGEST_PAUSE_MS = 500;
const ALL = { recursive: true, force: true };

function* pausesWithin(totalMs: number): Generator<number> {
  for (let [ms, spent] = [10, 0]; spent < totalMs; spent += ms, ms = Math.min(2 * ms, LONGEST_PAUSE_MS))
    yield ms;
}

function isHeld(error: unknown): boolean {
  return thisSystem().heldCodes.includes((error as NodeJS.ErrnoException).code ?? '');
}

function isFolder(path: string): boolean {
  try {
    return fs.statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Tries again for as long as another program seems to hold a file. `isFinal` tells a refusal that only looks so. */
export async function patiently<Result>(
  work: () => Promise<Result>,
  isFinal: (error: unknown) => boolean = () => false,
): Promise<Result> {
  for (const ms of pausesWithin(PATIENCE_MS)) {
    try {
      return await work();
    } catch (error) {
      if (!isHeld(error) || isFinal(error)) throw error;
    }
    await new Promise((resume) => setTimeout(resume, ms));
  }
  return work();
}

function patientlySync(work: () => void): void {
  for (const ms of pausesWithin(BLOCKING_PATIENCE_MS)) {
    try {
      return work();
    } catch (error) {
      if (!isHeld(error)) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  }
  work();
}

/** A rename. Windows refuses to replace a folder with the code of a held file, and no wait would help. */
export function move(from: string, to: string): Promise<void> {
  return patiently(
    () => rename(from, to),
    () => isFolder(to),
  );
}

export function moveSync(from: string, to: string): void {
  patientlySync(() => fs.renameSync(from, to));
}

/** Deletes a file, or a folder with all that it holds, if it is there. */
export function remove(path: string): Promise<void> {
  return patiently(() => rm(path, ALL));
}

export function removeSync(path: string): void {
  patientlySync(() => fs.rmSync(path, ALL));
}

/** With the folders above it. Windows refuses to make a drive's root, though it is there. */
export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    if (!isFolder(path)) throw error;
  });
}

export function makeFolderSync(path: string): void {
  try {
    fs.mkdirSync(path, { recursive: true });
  } catch (error) {
    if (!isFolder(path)) throw error;
  }
}

/** Windows says ENOENT of such a path, where others say ENOTDIR. */
export function isUnderFile(path: string): boolean {
  const above = dirname(path);
  return above !== path && (fs.existsSync(above) ? !isFolder(above) : isUnderFile(above));
}

/** Spelt as `dirname` would: Windows may give a share's root without its last backslash. */
export async function realPath(path: string): Promise<string> {
  return normalize(await realpath(path));
}

/** On Windows a listing calls every reparse point a link, which all that OneDrive or Dropbox holds is. */
export async function trueKindOf(entry: fs.Dirent): Promise<fs.Dirent | fs.Stats> {
  if (entry.isFile() || entry.isDirectory()) return entry;
  return lstat(join(entry.parentPath, entry.name)).catch(() => entry);
}

/** The files and folders under a folder, at any depth. Links are left out. */
export async function* contentsOf(folder: string): AsyncGenerator<{ path: string; isFile: boolean }> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const [path, kind] = [join(folder, entry.name), await trueKindOf(entry)];
    if (kind.isFile() || kind.isDirectory()) yield { path, isFile: kind.isFile() };
    if (kind.isDirectory()) yield* contentsOf(path);
  }
}
