import { existsSync } from 'node:fs';
import { copyFile, cp, link, readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { withoutSuffix } from '../../shared/file-names.ts';
import { WAV_HEADER_BYTES } from '../../shared/sound/wav.ts';
import { namerFor } from '../files/namer.ts';
import { writeWhole } from '../files/write-whole.ts';
import { makeFolder, move, trueKindOf } from '../system/disk.ts';
import { addedPicturesFolder, recordingsFolder } from './places.ts';
import { isWholeRecording } from './recording-file.ts';

async function filesIn(folder: string): Promise<string[]> {
  const entries = existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : [];
  const kinds = await Promise.all(entries.map(trueKindOf));
  return entries.map(({ name }) => name).filter((name, at) => kinds[at].isFile() && !name.startsWith('.'));
}

/** Gives a folder the library's recordings as they are now. Links take no room, where the disk has them. */
export async function keepRecordings(library: string, folder: string): Promise<void> {
  for (const name of await filesIn(recordingsFolder(library))) {
    const [from, to] = [library, folder].map((each) => join(recordingsFolder(each), name));
    await makeFolder(recordingsFolder(folder));
    await link(from, to).catch(() => copyFile(from, to));
  }
}

function beginsWith(bytes: Buffer, start: Buffer): boolean {
  return start.equals(bytes.subarray(0, start.length));
}

interface Pair {
  path: string;
  bytes: Buffer;
}

/** Copies a folder's files into another. `makeWay` says whether a file of that name, with other bytes, is replaced. */
async function copyFiles(
  from: string,
  to: string,
  makeWay: (present: Pair, saved: Pair) => Promise<boolean> | boolean,
): Promise<void> {
  for (const name of await filesIn(from)) {
    const [source, path] = [join(from, name), join(to, name)];
    await makeFolder(to);
    const present = await readFile(path).catch(() => undefined);
    if (present) {
      const saved = { path: source, bytes: await readFile(source) };
      if (present.equals(saved.bytes) || !(await makeWay({ path, bytes: present }, saved))) continue;
    }
    await writeWhole(path, (partPath) => cp(source, partPath, { preserveTimestamps: true }));
  }
}

/** Brings back a backup's recordings and added pictures. */
export async function restoreFiles(backup: string, library: string): Promise<void> {
  // A recording never changes once it has ended, so one of the two is damaged, or the backup was made while it went on.
  await copyFiles(recordingsFolder(backup), recordingsFolder(library), (present, saved) => {
    const [own, other] = [present, saved].map(({ bytes }) => bytes.subarray(WAV_HEADER_BYTES));
    return (
      isWholeRecording(saved.path) &&
      !(isWholeRecording(present.path) && own.length > other.length && beginsWith(own, other))
    );
  });
  const pictures = addedPicturesFolder(library);
  await copyFiles(addedPicturesFolder(backup), pictures, async (present, saved) => {
    if (beginsWith(present.bytes, saved.bytes)) return false;
    // Unless it is this picture cut short, it may be another, which stays under a new name.
    if (!beginsWith(saved.bytes, present.bytes)) {
      const name = present.path.slice(pictures.length + 1);
      await move(present.path, (await namerFor(pictures))(withoutSuffix(name), extname(name).slice(1)));
    }
    return true;
  });
}
