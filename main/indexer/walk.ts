import { stat as statWithCallback, type Dirent, type Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { withoutSuffix } from '../../shared/file-names.ts';
import { LIMITS } from '../../shared/limits.ts';
import { isDeveloped, kindOfName } from '../decoding/formats.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import type { FileState } from '../library/photos.ts';
import { inside, isWithin } from '../paths.ts';

export interface FoundFile extends FileState {
  name: string;
  kind: 'picture' | 'video';
  /** Its content is in a cloud, and reading it would download it. */
  isRemote: boolean;
}

/** Some of one folder's files. A folder that can be read gives at least one batch, and `isLast` on the last. */
export interface Batch {
  folder: string;
  files: FoundFile[];
  /** The folder itself, or files in it. */
  unreadable: { path: string; reason: string }[];
  isLast: boolean;
}

export interface WalkOptions {
  /** Other places that are scanned, into which no link is followed. */
  elsewhere?: readonly string[];
  excluded?: readonly string[];
  /** Of the first folder, only the files and folders with these stems. */
  only?: ReadonlySet<string>;
  /** Called before a folder is listed. */
  onFolder?: (path: string) => void;
}

/** What an operating system or a NAS leaves among people's files. */
const LITTER =
  /^(\.|@eaDir$|@Recycle$|@Recently-Snapshot$|@__thumb$|#recycle$|#snapshot$|__MACOSX$|\$RECYCLE\.BIN$|RECYCLER$|System Volume Information$|lost\+found$)/i;
const BATCH = 512;
/** A file system may keep a file this small in its directory, with no block of its own. */
const INLINE_BYTES = 4096;

export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

/** What a RAW file shares with the JPEG that the camera wrote beside it. */
export function stemOf(name: string): string {
  return withoutSuffix(name).toLowerCase();
}

/**
 * Finds the pictures and videos under a folder, by name within each folder. A RAW beside a JPEG of its name is left out.
 * A link is followed unless it leads into or above the folder, one of `elsewhere`, or a place already linked to;
 * so there are no loops and no doubles.
 */
export async function* walk(
  start: string,
  { elsewhere = [], excluded = [], only, onFolder }: WalkOptions = {},
): AsyncGenerator<Batch> {
  const covered = [...elsewhere, await realpath(start).catch(() => start)];

  async function followLink(path: string): Promise<Stats | undefined> {
    try {
      const target = await realpath(path);
      if (covered.some((place) => isWithin(target, place) || isWithin(place, target))) return undefined;
      covered.push(target);
      return await stat(target);
    } catch {
      return undefined;
    }
  }

  async function* inFolder(folder: string, stems?: ReadonlySet<string>): AsyncGenerator<Batch> {
    if (excluded.some((place) => isWithin(folder, place))) return;
    onFolder?.(folder);
    let entries: Dirent[];
    try {
      entries = await readdir(folder, { withFileTypes: true });
    } catch (error) {
      if (!hasVanished(error))
        yield { folder, files: [], unreadable: [unreadable(folder, 'folder', error)], isLast: true };
      return;
    }

    const [names, folders]: string[][] = [[], []];
    for (const entry of entries) {
      if (isLitter(entry.name) || (stems && !stems.has(stemOf(entry.name)))) continue;
      const thing = entry.isSymbolicLink() ? await followLink(inside(folder, entry.name)) : entry;
      if (thing?.isDirectory()) folders.push(entry.name);
      else if (thing?.isFile() && kindOfName(entry.name) !== 'other') names.push(entry.name);
    }
    const files = withoutTwins(names).sort();
    for (let at = 0; at === 0 || at < files.length; at += BATCH) {
      yield { ...(await describe(folder, files.slice(at, at + BATCH))), isLast: at + BATCH >= files.length };
    }
    for (const name of folders.sort()) yield* inFolder(inside(folder, name));
  }

  // A file given directly is taken for a picture whatever its name, and its folder is not listed.
  if ((await stat(start).catch(() => undefined))?.isFile())
    yield await describe(dirname(start), [basename(start)]);
  else yield* inFolder(start, only);
}

export async function holdsFile(
  path: string,
  isWanted: (file: FoundFile) => boolean = () => true,
): Promise<boolean> {
  for await (const { files } of walk(path)) if (files.some(isWanted)) return true;
  return false;
}

function withoutTwins(names: string[]): string[] {
  if (!names.some((name) => kindOfName(name) === 'raw')) return names;
  const developed = new Set(names.filter(isDeveloped).map(stemOf));
  return names.filter((name) => kindOfName(name) !== 'raw' || !developed.has(stemOf(name)));
}

/** With callbacks, since a promise for each file would double the time of a rescan. */
function describe(folder: string, names: string[]): Promise<Batch> {
  const files: (FoundFile | undefined)[] = [];
  const failures: Batch['unreadable'] = [];
  return new Promise((resolve) => {
    let left = names.length;
    const finish = (): void =>
      resolve({
        folder,
        files: files.filter((file) => file !== undefined),
        unreadable: failures,
        isLast: true,
      });
    if (left === 0) finish();
    for (const [index, name] of names.entries()) {
      const path = inside(folder, name);
      statWithCallback(path, (error, stats) => {
        if (!error) {
          const { size, mtimeMs, ctimeMs, ino, blocks } = stats;
          const isRemote = blocks === 0 && size > INLINE_BYTES && size <= LIMITS.pictureBytes;
          files[index] = {
            name,
            path,
            size,
            modifiedMs: Math.floor(mtimeMs),
            inode: ino,
            changedMs: Math.floor(ctimeMs),
            kind: kindOfName(name) === 'video' ? 'video' : 'picture',
            isRemote,
          };
        } else if (!hasVanished(error)) failures.push(unreadable(path, 'file', error));
        if (--left === 0) finish();
      });
    }
  });
}

/** Something that went while we looked is simply not there. */
function hasVanished(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR'].includes(codeOf(error));
}

function unreadable(path: string, noun: string, error: unknown): Batch['unreadable'][number] {
  return { path, reason: `The ${noun} cannot be read, because ${causeOf(error)}.` };
}
