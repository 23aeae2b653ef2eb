import { extname } from 'node:path';

export type PictureFormat = 'jpeg' | 'png' | 'gif' | 'webp' | 'tiff' | 'avif' | 'heic' | 'bmp';

const PICTURE_SUFFIXES = new Set('jpg jpeg jpe jfif png gif webp tif tiff avif heic heif hif bmp'.split(' '));
const VIDEO_SUFFIXES = new Set('mp4 m4v mov avi mkv webm mts m2ts 3gp mpg mpeg wmv'.split(' '));

/** What a name promises. It decides only whether a file is opened; its first bytes choose the decoder. */
export function kindOfName(name: string): 'picture' | 'video' | 'other' {
  const suffix = extname(name).slice(1).toLowerCase();
  if (PICTURE_SUFFIXES.has(suffix)) return 'picture';
  return VIDEO_SUFFIXES.has(suffix) ? 'video' : 'other';
}

export function sniffFormat(bytes: Buffer): PictureFormat | undefined {
  const head = bytes.toString('latin1', 0, 64);
  if (head.startsWith('\xff\xd8\xff')) return 'jpeg';
  if (head.startsWith('\x89PNG')) return 'png';
  if (head.startsWith('GIF8')) return 'gif';
  if (head.startsWith('RIFF') && head.startsWith('WEBP', 8)) return 'webp';
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(head.slice(0, 4))) return 'tiff';
  if (head.startsWith('BM') && head.startsWith('\0\0\0', 15)) return 'bmp';
  if (!head.startsWith('ftyp', 4)) return undefined;
  const brands = head.slice(8, bytes.readUInt32BE(0));
  if (/avi[fs]/.test(brands)) return 'avif';
  return /hei[cxms]|hev[cx]|m[is]f1/.test(brands) ? 'heic' : undefined;
}
