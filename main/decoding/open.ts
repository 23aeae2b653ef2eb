import { extname } from 'node:path';
import sharp from 'sharp';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Size } from '../../shared/photo/edits.ts';
import { tagsOf } from '../metadata/tags.ts';
import { CUT_SHORT, isCutShort } from './cut-short.ts';
import { kindOfName, refusalOf, sniffFormat, type PictureFormat } from './formats.ts';
import { openHeic } from './heic.ts';
import { isPremultiplied, stillOfAvif } from './heif-boxes.ts';
import { isRawTiff, openRaw } from './raw.ts';
import { readPicture } from './read-picture.ts';
import type { Source } from './source.ts';
import { openTiff } from './tiff.ts';
import { UNREAD_SUFFIXES } from './unread-formats.ts';
import { openWithSharp } from './with-sharp.ts';

// The cache would keep originals locked on Windows. One thread each, because there is a decoder to a core.
sharp.cache(false);
sharp.concurrency(1);

/** Reads the headers of a picture of any format, and refuses one that is past the limit. */
export async function openPicture(bytes: Buffer, name = ''): Promise<Source> {
  const format = sniffFormat(bytes);
  const isCut = format !== undefined && isCutShort(bytes, format);
  const source = await (format ? openAs(format, bytes, name) : openUnsigned(bytes, name)).catch(
    (error: unknown) => Promise.reject(isCut && !(error instanceof UserError) ? new Error(CUT_SHORT) : error),
  );
  checkSize(source);
  return isCut ? { ...source, isCutShort: true } : source;
}

function checkSize({ width, height }: Size): void {
  if (width * height > LIMITS.picturePixels)
    throw new UserError(`The picture is too large: the limit is ${LIMITS.picturePixels / 1e6} megapixels.`);
}

async function openAs(format: PictureFormat, bytes: Buffer, name: string): Promise<Source> {
  switch (format) {
    case 'heic':
      return withPlainAlpha(openHeic(bytes), bytes);
    case 'avif':
      return withPlainAlpha(await openWithSharp(stillOfAvif(bytes), format), bytes);
    case 'jxl':
      return (await import('./jxl.ts')).openJxl(bytes);
    case 'bmp':
      return (await import('./bmp.ts')).openBmp(bytes);
    case 'raw':
      return openRaw(bytes);
    case 'tiff':
      return kindOfName(name) === 'raw' || isRawTiff(tagsOf(bytes)) ? openRaw(bytes) : openTiff(bytes);
    default:
      return openWithSharp(bytes, format);
  }
}

/** Both decoders of HEIF hand on premultiplied colours as if they were plain. */
function withPlainAlpha(source: Source, bytes: Buffer): Source {
  if (!isPremultiplied(bytes)) return source;
  return {
    ...source,
    async pixels(options) {
      const { data, info } = await (await source.pixels(options)).raw().toBuffer({ resolveWithObject: true });
      return sharp(data, { raw: { ...info, premultiplied: info.channels === 4 }, limitInputPixels: false });
    },
  };
}

/** The oldest RAWs have no signature, and LibRaw knows them by their length. */
async function openUnsigned(bytes: Buffer, name: string): Promise<Source> {
  const refusal = refusalOf(bytes, name);
  if (kindOfName(name) !== 'raw') throw refusal;
  return openRaw(bytes).catch(() => Promise.reject(refusal));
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
  if (kindOfName(path) === 'video' && !sniffFormat(readPicture(path, 4096)))
    throw new UserError('It is a clip, and clips are scored in the app.');
  // A layered file can be enormous, and its first bytes are enough to list it.
  if (UNREAD_SUFFIXES.includes(extname(path).slice(1).toLowerCase()) && kindOfName(path) !== 'raw') {
    const head = readPicture(path, 4096);
    if (!sniffFormat(head)) throw refusalOf(head, path);
  }
  return openBytes(readPicture(path), path);
}
