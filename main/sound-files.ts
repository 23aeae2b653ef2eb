import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { SOUND_FONT_FILE, soundFault } from '../shared/engine/samples/sound-names.ts';
import { UserError } from '../shared/errors.ts';
import { causeOf, codeOf } from './file-errors.ts';
import { SOUND_FOLDER, soundFontPath } from './locations.ts';

export const CHECKSUMS_FILE = 'checksums.json';

async function bytesOf(name: string, folder: string): Promise<Buffer<ArrayBuffer>> {
  try {
    return await readFile(name === SOUND_FONT_FILE ? soundFontPath() : join(folder, name));
  } catch (error) {
    throw new UserError(
      ['ENOENT', 'MODULE_NOT_FOUND'].includes(codeOf(error) ?? '')
        ? soundFault(name, 'missing')
        : `The sound file ${name} cannot be read, because ${causeOf(error)}.`,
    );
  }
}

async function checksumsIn(folder: string): Promise<Record<string, number>> {
  const text = (await bytesOf(CHECKSUMS_FILE, folder)).toString();
  try {
    return { ...(JSON.parse(text) as Record<string, number>) };
  } catch {
    throw new UserError(soundFault(CHECKSUMS_FILE, 'damaged'));
  }
}

export async function isSound(name: string): Promise<boolean> {
  return Object.hasOwn(await checksumsIn(SOUND_FOLDER), name);
}

/** Reads a file that the build listed. A decoder would play many a damaged file without complaint, as noise. */
export async function readSound(name: string, folder: string = SOUND_FOLDER): Promise<Buffer<ArrayBuffer>> {
  const checksums = await checksumsIn(folder);
  if (!Object.hasOwn(checksums, name)) throw new UserError(soundFault(name, 'missing'));
  const bytes = await bytesOf(name, folder);
  if (crc32(bytes) !== checksums[name]) throw new UserError(soundFault(name, 'damaged'));
  return bytes;
}
