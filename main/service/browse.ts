import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { FolderListing, Place } from '../../shared/api/library.ts';
import { UserError } from '../../shared/errors.ts';
import { isReadVideo, kindOfName } from '../decoding/formats.ts';
import { causeOf } from '../file-errors.ts';
import { isLitter } from '../indexer/names.ts';
import { thisSystem } from '../system/system.ts';

const MOST_FILES = 300;

/** Lists a folder's folders and pictures, for the in-page chooser. */
export async function browse(given: string | undefined, withVideos = false): Promise<FolderListing> {
  const places = usualPlaces();
  const path = resolve(homedir(), given?.replace(/^~(?=$|[\\/])/, '.') ?? places[0].path);
  const entries = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
    throw new UserError(`${path} cannot be read, because ${causeOf(error)}.`);
  });
  const folders: Place[] = [];
  const files: Place[] = [];
  for (const entry of entries.filter(({ name }) => !isLitter(name))) {
    const place = { name: entry.name, path: join(path, entry.name) };
    const thing = entry.isSymbolicLink() ? await stat(place.path).catch(() => entry) : entry;
    if (thing.isDirectory()) folders.push(place);
    else if (['picture', 'raw'].includes(kindOfName(entry.name)) || (withVideos && isReadVideo(entry.name)))
      files.push(place);
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  for (const list of [folders, files]) list.sort((a, b) => compare(a.name, b.name));
  return {
    path,
    parent: dirname(path) === path ? undefined : dirname(path),
    folders,
    pictures: files.length,
    files: files.slice(0, MOST_FILES),
    places,
  };
}

function usualPlaces(): Place[] {
  const inHome = (name: string): Place => ({ name, path: join(homedir(), name) });
  return [
    inHome('Pictures'),
    { name: 'Home', path: homedir() },
    inHome('Desktop'),
    inHome('Downloads'),
    ...thisSystem().drives,
  ].filter(({ path }) => existsSync(path));
}
