import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { PROJECT } from '../../main/scripts/project.ts';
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
