import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Listing, Place } from '../../shared/api/library.ts';
import { UserError } from '../../shared/errors.ts';
import { causeOf } from '../file-errors.ts';
import { kindOfName } from '../images/formats.ts';
import { isLitter } from '../indexer/walk.ts';

/** Lists a folder for the in-page chooser: the names of folders, and only a count of files. */
export async function browse(given: string | undefined): Promise<Listing> {
  const places = usualPlaces();
  const path = resolve(homedir(), given?.replace(/^~(?=$|[\\/])/, '.') ?? places[0].path);
  const entries = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
    throw new UserError(`${path} cannot be read, because ${causeOf(error)}.`);
  });
  const folders: Place[] = [];
  let pictures = 0;
  for (const entry of entries.filter(({ name }) => !isLitter(name))) {
    const place = { name: entry.name, path: join(path, entry.name) };
    const thing = entry.isSymbolicLink() ? await stat(place.path).catch(() => entry) : entry;
    if (thing.isDirectory()) folders.push(place);
    else if (kindOfName(entry.name) === 'picture') pictures++;
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  folders.sort((a, b) => compare(a.name, b.name));
  return { path, parent: dirname(path) === path ? undefined : dirname(path), folders, pictures, places };
}

function usualPlaces(): Place[] {
  const inHome = (name: string): Place => ({ name, path: join(homedir(), name) });
  const drives =
    process.platform === 'win32'
      ? 'CDEFGHIJKLMNOPQRSTUVWXYZ'.split('').map((letter) => ({ name: `${letter}:`, path: `${letter}:\\` }))
      : [
          { name: 'Drives', path: process.platform === 'darwin' ? '/Volumes' : '/media' },
          { name: 'Computer', path: '/' },
        ];
  return [
    inHome('Pictures'),
    { name: 'Home', path: homedir() },
    inHome('Desktop'),
    inHome('Downloads'),
    ...drives,
  ].filter(({ path }) => existsSync(path));
}
