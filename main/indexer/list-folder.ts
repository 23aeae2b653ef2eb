import type { Dirent, Stats } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { codeOf } from '../file-errors.ts';
import { inside } from '../paths.ts';
import { evictedName } from './icloud.ts';
import { isLitter } from './names.ts';

/** Names, by what they truly are. Those that are evicted have only a stub, under another name. */
export type Listing = Record<'files' | 'folders' | 'links' | 'evicted', string[]>;

type Kind = Pick<Dirent | Stats, 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

/** Node gives bytes that are not UTF-8 as this sign, and can then open nothing by that name. */
export function isMisspelt(name: string): boolean {
  return name.includes('\ufffd');
}

/** All but litter. */
export async function listFolder(folder: string): Promise<Listing> {
  const listing: Listing = { files: [], folders: [], links: [], evicted: [] };
  const add = (name: string, kind: Kind): void =>
    void (
      kind.isFile()
        ? listing.files
        : kind.isDirectory()
          ? listing.folders
          : kind.isSymbolicLink()
            ? listing.links
            : []
    ).push(name);

  let doubted: string[] = [];
  try {
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      if (isLitter(entry.name)) {
        const evicted = evictedName(entry.name);
        if (evicted) listing.evicted.push(evicted);
        continue;
      }
      // Windows calls every reparse point a link, and all that OneDrive or Dropbox keeps is one.
      if (entry.isSymbolicLink()) doubted.push(entry.name);
      else add(entry.name, entry);
    }
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    // Where a disk does not give kinds, Node asks for each, and one name that it cannot find fails them all.
    doubted = (await readdir(folder)).filter((name) => !isLitter(name));
  }
  await Promise.all(
    doubted.map((name) =>
      lstat(inside(folder, name)).then(
        (stats) => add(name, stats),
        // Whoever opens it will meet the cause, and report it.
        () => (/\.\w+$/.test(name) ? listing.files : listing.folders).push(name),
      ),
    ),
  );
  return listing;
}
