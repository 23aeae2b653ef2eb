// Pictures that a Mac has left in iCloud, and of which there is no file to find.
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { counted } from '../../shared/words.ts';
import { kindOfName } from '../decoding/formats.ts';
import { inside } from '../paths.ts';
import type { Unreadable } from './stat-files.ts';

/** Before macOS 14, iCloud Drive put ".NAME.icloud" in the place of a file that it took off the disk. */
export function evictedName(name: string): string | undefined {
  return name.endsWith('.icloud') && name[0] === '.' ? name.slice(1, -'.icloud'.length) : undefined;
}

export function evictedPictures(folder: string, names: string[]): Unreadable[] {
  return names
    .filter((name) => kindOfName(name) !== 'other')
    .map((name) => ({
      path: inside(folder, name),
      reason: 'The file is only in iCloud. Download it in the Finder.',
    }));
}

/** Photos names each file by its picture's id, in a folder for that id's first digit. */
async function idsIn(folder: string): Promise<Set<string>> {
  const lists = await Promise.all(
    Array.from('0123456789ABCDEF', (digit) => readdir(join(folder, digit)).catch(() => [])),
  );
  return new Set(lists.flat().flatMap((name) => /^[\dA-F-]{36}/.exec(name)?.[0] ?? []));
}

/** With "Optimise Mac Storage", a Photos library has a thumbnail of every picture, and the originals of few. */
export async function absentOriginals(library: string): Promise<Unreadable | undefined> {
  const thumbnails = await idsIn(join(library, 'resources', 'derivatives', 'masters'));
  const originals = await idsIn(join(library, 'originals'));
  const count = [...thumbnails].filter((id) => !originals.has(id)).length;
  if (count === 0) return undefined;
  return {
    path: library,
    reason: `It has no original of ${counted(count, 'item')} on this computer. In the iCloud settings of Photos, choose Download Originals to this Mac.`,
  };
}
