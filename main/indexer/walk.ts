import type { Dirent, Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { causeOf, codeOf } from '../file-errors.ts';
import { kindOfName } from '../images/formats.ts';
import type { FileState } from '../library/photos.ts';
import { isWithin } from '../paths.ts';

export type Found = FileState & ({ kind: 'picture' | 'video' } | { kind: 'unreadable'; reason: string });

/** What an operating system or a NAS leaves among people's files. */
const LITTER =
  /^(\.|@eaDir$|@Recycle$|#recycle$|#snapshot$|__MACOSX$|\$RECYCLE\.BIN$|System Volume Information$|lost\+found$)/i;

const BATCH = 256;

export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

/**
 * Finds the pictures and videos under a folder, in batches, by name within each folder. A file given
 * directly is taken for a picture whatever its name. A link is followed unless it leads into or above
 * the folder, one of `elsewhere`, or a place already linked to; so there are no loops and no doubles.
 */
export async function* walk(start: string, elsewhere: readonly string[] = []): AsyncGenerator<Found[]> {
  const covered: string[] = [...elsewhere];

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

  async function* inFolder(folder: string): AsyncGenerator<Found[]> {
    let entries: Dirent[];
    try {
      entries = await readdir(folder, { withFileTypes: true });
    } catch (error) {
      yield unreadable(folder, 'folder', error);
      return;
    }
    const files: string[] = [];
    const folders: string[] = [];
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isLitter(entry.name)) continue;
      const path = join(folder, entry.name);
      const thing = entry.isSymbolicLink() ? await followLink(path) : entry;
      if (thing?.isDirectory()) folders.push(path);
      else if (thing?.isFile() && kindOfName(entry.name) !== 'other') files.push(path);
    }
    for (let at = 0; at < files.length; at += BATCH) {
      yield (await Promise.all(files.slice(at, at + BATCH).map(describe))).flat();
    }
    for (const path of folders) yield* inFolder(path);
  }

  const thing = await stat(start).catch(() => undefined);
  covered.push(await realpath(start).catch(() => start));
  if (thing?.isFile()) yield await describe(start);
  else yield* inFolder(start);
}

async function describe(path: string): Promise<Found[]> {
  try {
    const { size, mtimeMs } = await stat(path);
    return [
      {
        kind: kindOfName(basename(path)) === 'video' ? 'video' : 'picture',
        path,
        size,
        modifiedMs: Math.floor(mtimeMs),
      },
    ];
  } catch (error) {
    return unreadable(path, 'file', error);
  }
}

/** Something that vanished while we looked is simply not there. */
function unreadable(path: string, noun: string, error: unknown): Found[] {
  if (codeOf(error) === 'ENOENT') return [];
  return [
    {
      kind: 'unreadable',
      path,
      size: 0,
      modifiedMs: 0,
      reason: `The ${noun} cannot be read, because ${causeOf(error)}.`,
    },
  ];
}
