import { stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { roleOf } from '../bundles.ts';
import { kindOfName } from '../decoding/formats.ts';
import { isSidecarName } from '../metadata/sidecar-names.ts';
import { inside, isWithin } from '../paths.ts';
import { realPath } from '../system/disk.ts';
import { Companions } from './companions.ts';
import { absentOriginals, evictedPictures } from './icloud.ts';
import { listFolder, type Listing } from './list-folder.ts';
import { stemOf } from './names.ts';
import { statFiles, unreadable, type FoundFile, type Unreadable } from './stat-files.ts';

// Released from this path.
export { isLitter, stemOf } from './names.ts';
export type { FoundFile } from './stat-files.ts';

/** Some of one folder's files. A folder that can be read gives at least one batch, and `isLast` on the last. */
export interface Batch {
  folder: string;
  files: FoundFile[];
  /** The folder itself, or files in it. */
  unreadable: Unreadable[];
  /** The same, where they are another program's previews. */
  leftOut?: string[];
  /** What the folder lacks, though nothing in it is unreadable. */
  remark?: Unreadable;
  isLast: boolean;
}

export interface WalkOptions {
  /** The folder that the user gave, if the walk starts inside it. */
  root?: string;
  /** Other places that are scanned, into which no link is followed. */
  elsewhere?: readonly string[];
  excluded?: readonly string[];
  /** Of the first folder, only the files and folders with these stems. */
  only?: ReadonlySet<string>;
  /** Called before a folder is listed. */
  onFolder?: (path: string) => void;
}

const BATCH = 512;

/**
 * Finds the pictures and videos under a folder, by name within each folder. Of another program's library it finds the originals.
 * A link is followed unless it leads into or above the folder, one of `elsewhere`, or a place already linked to;
 * so there are no loops and no doubles.
 */
export async function* walk(
  start: string,
  { root, elsewhere = [], excluded = [], only, onFolder }: WalkOptions = {},
): AsyncGenerator<Batch> {
  const realStart = await realPath(start).catch(() => start);
  const covered = [...elsewhere, realStart];

  async function follow(path: string): Promise<{ target: string; isFolder: boolean } | undefined> {
    try {
      const target = await realPath(path);
      const stats = await stat(target);
      const isFolder = stats.isDirectory();
      if (isSidecarName(path) && stats.isFile()) return { target, isFolder };
      if (covered.some((place) => isWithin(target, place) || isWithin(place, target))) return undefined;
      covered.push(target);
      return isFolder || stats.isFile() ? { target, isFolder } : undefined;
    } catch {
      return undefined;
    }
  }

  /** `real` is its path with no links. */
  async function* inFolder(folder: string, real: string, stems?: ReadonlySet<string>): AsyncGenerator<Batch> {
    if (excluded.some((place) => isWithin(folder, place))) return;
    const empty = { folder, files: [], unreadable: [], isLast: true };
    const role = roleOf(real, root ?? realStart);
    if (role === 'leave') return yield { ...empty, leftOut: [folder] };
    onFolder?.(folder);
    let listing: Listing;
    try {
      listing = await listFolder(folder);
    } catch (error) {
      const failure = unreadable(folder, 'folder', error);
      if (failure) yield { ...empty, unreadable: [failure] };
      return;
    }

    const isWanted = (name: string): boolean => !stems || stems.has(stemOf(name));
    const targets = new Map<string, string>();
    for (const name of listing.links.sort()) {
      const link = (isWanted(name) || isSidecarName(name)) && (await follow(inside(folder, name)));
      if (!link) continue;
      listing[link.isFolder ? 'folders' : 'files'].push(name);
      targets.set(name, link.target);
    }
    const files = listing.files.filter((name) => kindOfName(name) !== 'other' && isWanted(name)).sort();
    if (role === 'pass') {
      const remark =
        listing.folders.includes('resources') && !stems ? await absentOriginals(folder) : undefined;
      yield { ...empty, leftOut: files.map((name) => inside(folder, name)), remark };
    }
    const evicted = listing.evicted.filter((name) => isWanted(name) && !listing.files.includes(name));
    const companions = new Companions(listing.files);
    for (let at = 0; role === 'take' && (at === 0 || at < files.length); at += BATCH) {
      const found = await statFiles(folder, files.slice(at, at + BATCH), companions);
      if (at === 0) found.unreadable.push(...evictedPictures(folder, evicted));
      yield { folder, ...found, isLast: at + BATCH >= files.length };
    }
    for (const name of listing.folders.filter(isWanted).sort())
      yield* inFolder(inside(folder, name), targets.get(name) ?? inside(real, name));
  }

  if ((await stat(start).catch(() => undefined))?.isFile()) yield await alone(start);
  else yield* inFolder(start, realStart, only);
}

let lastListed: { key: string; companions: Companions } | undefined;

/** A file given directly is taken for a picture whatever its name. Of its folder, only its sidecars count. */
async function alone(path: string): Promise<Batch> {
  const folder = dirname(path);
  const { mtimeMs, ctimeMs } = await stat(folder).catch(() => ({ mtimeMs: NaN, ctimeMs: NaN }));
  // Many files of one folder are often given together. A disk's clock may be too coarse to trust for long.
  const key = [folder, mtimeMs, ctimeMs, Math.floor(Date.now() / 1000)].join();
  if (lastListed?.key !== key) {
    const { files } = await listFolder(folder).catch(() => ({ files: [] }));
    lastListed = { key, companions: new Companions(files) };
  }
  const found = await statFiles(folder, [basename(path)], lastListed.companions);
  return { folder, ...found, files: found.files.map((file) => ({ ...file, namesakes: [] })), isLast: true };
}

export async function holdsFile(
  path: string,
  isWanted: (file: FoundFile) => boolean = () => true,
): Promise<boolean> {
  for await (const { files } of walk(path)) if (files.some(isWanted)) return true;
  return false;
}
