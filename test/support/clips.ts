// The clips of `test/fixtures/clips`. Its script says what each holds.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../../main/scripts/project.ts';
import { writeFileIn } from './pictures.ts';
import { scratch } from './scratch.ts';

export const CUTS = [2.7, 5.9, 8.3, 11.6, 14.1];
export const [SKY, FIELD] = [
  [0x30, 0x60, 0xc0],
  [0x40, 0xa0, 0x40],
];
export const LIVE_KEY = '0F5C1B9E-7A52-4C1D-9E3B-6D2A8F4C7B10';

export const clipPath = (name: string) => join(PROJECT, 'test', 'fixtures', 'clips', name);
export const clipBytes = (name: string) => readFileSync(clipPath(name));
export const writeClip = (folder: string, name: string, as = name) =>
  writeFileIn(folder, as, clipBytes(name));

export function folderOfClips(...names: string[]) {
  const folder = join(scratch(), 'Clips');
  for (const name of names) writeClip(folder, name);
  return folder;
}

/** A TIFF directory with one entry. */
function directoryOf(tag: number, type: number, count: number, value: number) {
  const bytes = Buffer.alloc(18);
  for (const [at, number] of [1, tag, type].entries()) bytes.writeUInt16BE(number, 2 * at);
  bytes.writeUInt32BE(count, 6);
  bytes.writeUInt32BE(value, 10);
  return bytes;
}

/** A JPEG with an iPhone's maker note, which holds only the identifier of its Live Photo. */
export function withLiveKey(jpeg: Buffer, key: string) {
  const note = Buffer.concat([
    Buffer.from('Apple iOS\0\0\x01MM'),
    directoryOf(0x11, 2, key.length + 1, 32),
    Buffer.from(`${key}\0`),
  ]);
  const exif = Buffer.concat([
    Buffer.from('Exif\0\0MM\0*\0\0\0\x08'),
    directoryOf(0x8769, 4, 1, 26),
    directoryOf(0x927c, 7, note.length, 44),
    note,
  ]);
  return Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from([0xff, 0xe1, 0, exif.length + 2]),
    exif,
    jpeg.subarray(2),
  ]);
}
