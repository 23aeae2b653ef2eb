import sharp, { type Sharp } from 'sharp';
import type { Grid } from '../../shared/deconstruct/grid.ts';
import { squeeze } from '../../shared/deconstruct/squeeze.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { exifTime, type WallClock } from './capture-time.ts';
import { sniffFormat } from './formats.ts';
import { decodeHeic } from './heic.ts';

// The cache would keep originals locked on Windows. One thread each, because there is a decoder to a core.
sharp.cache(false);
sharp.concurrency(1);

/** The longer side of a thumbnail, in pixels. */
export const THUMBNAIL_SIDE = 512;

export interface Decoded {
  /** Of the upright original. */
  width: number;
  height: number;
  takenAt: WallClock | undefined;
  /** The file stops early, and is shown as far as it goes. */
  damaged: boolean;
  /** A JPEG. */
  thumbnail: Uint8Array;
  grid: Grid;
}

/** Decodes a picture once, at thumbnail size. The thumbnail and the grid both come from those pixels. */
export async function decode(bytes: Buffer): Promise<Decoded> {
  const format = sniffFormat(bytes);
  if (!format) throw new UserError('The file is not a picture.');
  if (format === 'bmp') throw new UserError('BMP pictures are not supported.');
  try {
    const header = await sharp(bytes, {
      failOn: 'none',
      limitInputPixels: false,
      unlimited: true,
    }).metadata();
    if (header.width * header.height > LIMITS.picturePixels) {
      throw new UserError(`The picture is too large: the limit is ${LIMITS.picturePixels / 1e6} megapixels.`);
    }
    const { data, info, damaged } =
      format === 'heic' ? await shrinkHeic(bytes) : await shrinkTolerantly(bytes);
    const raw = { width: info.width, height: info.height, channels: info.channels };
    return {
      ...header.autoOrient,
      takenAt: exifTime(header.exif),
      damaged,
      thumbnail: await sharp(data, { raw }).jpeg({ quality: 80, optimiseCoding: false }).toBuffer(),
      grid: squeeze({ data, ...raw }),
    };
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`The picture is damaged (${messageOf(error).split('\n')[0].trim()}).`);
  }
}

interface Shrunk {
  data: Buffer;
  info: { width: number; height: number; channels: 1 | 2 | 3 | 4 };
  damaged: boolean;
}

async function shrinkHeic(bytes: Buffer): Promise<Shrunk> {
  const { data, ...raw } = await decodeHeic(bytes);
  return { ...(await shrink(sharp(data, { raw, limitInputPixels: false }))), damaged: false };
}

/** Only a file that fails the first time is read a second time, for whatever is left of it. */
async function shrinkTolerantly(bytes: Buffer): Promise<Shrunk> {
  const options = { limitInputPixels: false, autoOrient: true };
  try {
    return { ...(await shrink(sharp(bytes, { ...options, failOn: 'truncated' }))), damaged: false };
  } catch {
    return { ...(await shrink(sharp(bytes, { ...options, failOn: 'none' }))), damaged: true };
  }
}

function shrink(image: Sharp): Promise<Omit<Shrunk, 'damaged'>> {
  return image
    .resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: 'inside', withoutEnlargement: true })
    .flatten({ background: 'white' })
    .toColourspace('srgb')
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
}
