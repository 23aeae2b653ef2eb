import { extname } from 'node:path';

export type PictureFormat = 'jpeg' | 'png' | 'gif' | 'webp' | 'tiff' | 'avif' | 'heic' | 'bmp' | 'raw';
export type FileKindByName = 'picture' | 'raw' | 'video' | 'other';

export const RAW_SUFFIXES: string[] = 'dng cr2 cr3 nef nrw arw sr2 raf orf rw2 pef srw'.split(' ');
/** Of the picture that a camera writes beside a RAW. */
export const DEVELOPED_SUFFIXES: string[] = ['jpg', 'jpeg', 'heic', 'heif', 'hif'];

const KINDS = new Map(
  Object.entries({
    picture: 'jpg jpeg jpe jfif pjpeg png apng gif webp tif tiff avif heic heif hif bmp dib',
    raw: RAW_SUFFIXES.join(' '),
    video: 'mp4 m4v mov avi mkv webm mts m2ts 3gp mpg mpeg wmv',
  }).flatMap(([kind, suffixes]) =>
    suffixes.split(' ').map((suffix) => [`.${suffix}`, kind as FileKindByName]),
  ),
);

/** What a name promises. It decides only whether a file is opened; its first bytes choose the decoder. */
export function kindOfName(name: string): FileKindByName {
  return KINDS.get(name.slice(name.lastIndexOf('.')).toLowerCase()) ?? 'other';
}

export function isDeveloped(name: string): boolean {
  return DEVELOPED_SUFFIXES.includes(extname(name).slice(1).toLowerCase());
}

export function sniffFormat(bytes: Buffer): PictureFormat | undefined {
  const head = bytes.toString('latin1', 0, 64);
  if (head.startsWith('\xff\xd8\xff')) return 'jpeg';
  if (head.startsWith('\x89PNG')) return 'png';
  if (head.startsWith('GIF8')) return 'gif';
  if (head.startsWith('RIFF') && head.startsWith('WEBP', 8)) return 'webp';
  if (
    ['IIRO', 'IIRS', 'MMOR', 'IIU\0', 'FUJIFILMCCD-RAW', 'II*\0\x10\0\0\0CR'].some((magic) =>
      head.startsWith(magic),
    )
  )
    return 'raw';
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(head.slice(0, 4))) return 'tiff';
  if (head.startsWith('BM') && head.startsWith('\0\0\0', 15)) return 'bmp';
  if (!head.startsWith('ftyp', 4)) return undefined;

  const brands = head.slice(8, bytes.readUInt32BE(0));
  if (brands.startsWith('crx ')) return 'raw';
  if (/avi[fs]/.test(brands)) return 'avif';
  return /hei[cxms]|hev[cx]|m[is]f1/.test(brands) ? 'heic' : undefined;
}
