import { decode as decodeBmp } from 'bmp-ts';
import sharp, { type Sharp } from 'sharp';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Size } from '../../shared/photo/edits.ts';
import { kindOfName, sniffFormat, type PictureFormat } from './formats.ts';
import { openHeic } from './heic.ts';
import { tagsOf } from './metadata.ts';
import { isRawTiff, largestPreview, oriented, rawTags } from './raw.ts';
import { readPicture } from './read-picture.ts';
import type { Source } from './source.ts';

// The cache would keep originals locked on Windows. One thread each, because there is a decoder to a core.
sharp.cache(false);
sharp.concurrency(1);

/** Reads the headers of a picture of any format, and refuses one that is past the limit. */
export async function openPicture(bytes: Buffer, name = ''): Promise<Source> {
  const format = sniffFormat(bytes);
  if (!format) throw new UserError('The file is not a picture.');
  const source = await openAs(format, bytes, name);
  checkSize(source);
  return source;
}

function checkSize({ width, height }: Size): void {
  if (width * height > LIMITS.picturePixels)
    throw new UserError(`The picture is too large: the limit is ${LIMITS.picturePixels / 1e6} megapixels.`);
}

function openAs(format: PictureFormat, bytes: Buffer, name: string): Source | Promise<Source> {
  if (format === 'heic') return openHeic(bytes);
  if (format === 'bmp') return openBmp(bytes);
  const isRaw =
    format === 'raw' || (format === 'tiff' && (kindOfName(name) === 'raw' || isRawTiff(tagsOf(bytes))));
  return isRaw ? openRaw(bytes) : openWithSharp(bytes, format);
}

async function openWithSharp(bytes: Buffer, format: PictureFormat): Promise<Source> {
  const header = await sharp(bytes, { failOn: 'none', limitInputPixels: false, unlimited: true }).metadata();
  return {
    format,
    ...header.autoOrient,
    tags: tagsOf(format === 'tiff' ? bytes : header.exif),
    xmp: header.xmp?.toString() ?? '',
    pixels: ({ lenient }) =>
      sharp(bytes, {
        limitInputPixels: false,
        unlimited: true,
        autoOrient: true,
        failOn: lenient ? 'none' : 'truncated',
      }),
  };
}

async function openRaw(bytes: Buffer): Promise<Source> {
  const jpeg = largestPreview(bytes);
  const preview = await openWithSharp(jpeg, 'raw');
  const own = rawTags(bytes);
  const tags = { ...preview.tags, ...own };
  const orientation = Number(own.Orientation);
  // The preview's own orientation, where it has one, says the same, and only one of them may be applied.
  if (!(orientation > 1 && orientation <= 8) || Number(preview.tags.Orientation) > 1)
    return { ...preview, tags };
  const [width, height] = orientation > 4 ? [preview.height, preview.width] : [preview.width, preview.height];
  return {
    ...preview,
    tags,
    width,
    height,
    pixels: async (options) => oriented(await preview.pixels(options), orientation),
  };
}

function openBmp(bytes: Buffer): Source {
  const [width, height] = [18, 22].map((at) => Math.abs(bytes.readInt32LE(at)));
  const pixels = (): Sharp => {
    const { data, bitPP } = decodeBmp(bytes, { toRGBA: true, maxResolutionInMP: LIMITS.picturePixels / 1e6 });
    const image = sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
    // Most programs leave the fourth byte at zero, and mean nothing by it.
    if (bitPP < 32 || !data.some((level, at) => at % 4 === 3 && level > 0))
      for (let at = 3; at < data.length; at += 4) data[at] = 255;
    return image;
  };
  return { format: 'bmp', width, height, tags: {}, xmp: '', pixels };
}

export interface Opened {
  path: string;
  bytes: Buffer;
  source: Source;
}

export async function openBytes(bytes: Buffer, path: string): Promise<Opened> {
  return { path, bytes, source: await openPicture(bytes, path) };
}

export async function openFile(path: string): Promise<Opened> {
  return openBytes(readPicture(path), path);
}
