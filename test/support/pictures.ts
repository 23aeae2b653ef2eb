import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { PROJECT } from '../../main/scripts/project.ts';
import { times } from '../../shared/arithmetic.ts';
import { pixelsOf, scene, type Drawing } from './grids.ts';

export function picture(drawing: Drawing, width = 160, height = 120) {
  return sharp(pixelsOf(drawing, width, height), { raw: { width, height, channels: 3 } });
}

export function writeFileIn(folder: string, name: string, bytes: Uint8Array | string) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

/** A JPEG of the scene with this seed. */
export async function writePhoto(folder: string, name: string, seed = 1, takenAt?: string) {
  const [width, height] = seed % 4 === 3 ? [120, 160] : [160, 120];
  const image = picture(scene(seed), width, height).jpeg({ quality: 90 });
  if (takenAt) image.withExif({ IFD2: { DateTimeOriginal: takenAt } });
  return writeFileIn(folder, name, await image.toBuffer());
}

/** photo-000.jpg and on, newest first, a hundred to a month. */
export async function writePhotos(folder: string, count: number) {
  for (let index = 0; index < count; index++) {
    const time = new Date(Date.UTC(2024, 11 - Math.floor(index / 100), 20) - index * 60_000).toISOString();
    await writePhoto(
      folder,
      `photo-${String(index).padStart(3, '0')}.jpg`,
      index,
      time.slice(0, 19).replaceAll('-', ':').replace('T', ' '),
    );
  }
  return folder;
}

/** A real photo of three people, from the face detector's own package. */
export const threeFaces = () =>
  readFileSync(join(PROJECT, 'node_modules/@vladmandic/face-api/demo/sample1.jpg'));

export const CAMERA_EXIF = {
  IFD0: { Make: 'NIKON CORPORATION', Model: 'NIKON D750' },
  IFD2: {
    LensModel: '50mm',
    ExposureTime: '1/250',
    FNumber: '28/10',
    ISOSpeedRatings: '200',
    FocalLength: '50/1',
    DateTimeOriginal: '2020:02:03 04:05:06',
  },
  IFD3: {
    GPSLatitudeRef: 'S',
    GPSLatitude: '33/1 30/1 0/1',
    GPSLongitudeRef: 'E',
    GPSLongitude: '151/1 15/1 0/1',
  },
};

/** Many files, quickly: a few pictures repeat, and a trailer makes each file's content its own. */
export async function writeCopies(folder: string, count: number, perFolder = Infinity) {
  const pictures = await Promise.all(times(8, (seed) => picture(scene(seed)).jpeg().toBuffer()));
  for (let index = 0; index < count; index++) {
    const name =
      perFolder < count ? `${Math.floor(index / perFolder)}/copy-${index}.jpg` : `copy-${index}.jpg`;
    writeFileIn(folder, name, Buffer.concat([pictures[index % 8], Buffer.from(String(index))]));
  }
  return folder;
}
