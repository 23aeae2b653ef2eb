import { extname } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { UNREAD_SUFFIXES, unreadFormatOf } from './unread-formats.ts';

export type PictureFormat =
  'jpeg' | 'png' | 'gif' | 'webp' | 'tiff' | 'avif' | 'heic' | 'jxl' | 'bmp' | 'raw';
export type FileKindByName = 'picture' | 'raw' | 'video' | 'other';

/** A picture that may be sound, in a format that has no decoder here. */
export class Unsupported extends UserError {
  readonly code = 'UNSUPPORTED';

  constructor(format: string) {
    super(`Halftone does not read this format: ${format}.`);
  }
}

export const RAW_SUFFIXES: string[] = [
  'dng cr2 cr3 nef nrw arw sr2 raf orf rw2 pef srw',
  'crw srf arq ori rwl raw ptx x3f mrw mdc erf mef mos iiq 3fr fff dcr dcs kdc k25 kc2 gpr bay cs1 sti ari',
].flatMap((suffixes) => suffixes.split(' '));
/** Of the picture that a camera writes beside a RAW. */
export const DEVELOPED_SUFFIXES: string[] = ['jpg', 'jpeg', 'heic', 'heif', 'hif'];

const KINDS = new Map(
  Object.entries({
    picture: [
      'jpg jpeg jpe jfif jfi jif pjpeg pjp mpo jps insp png apng pns gif webp',
      'tif tiff btf tf8 ptif avif avifs heic heics heif heifs hif avci jxl bmp dib rle',
      ...UNREAD_SUFFIXES,
    ].join(' '),
    raw: RAW_SUFFIXES.join(' '),
    video: 'mp4 m4v mov avi mkv webm mts m2ts 3gp mpg mpeg wmv',
  }).flatMap(([kind, suffixes]) =>
    suffixes.split(' ').map((suffix) => [`.${suffix}`, kind as FileKindByName]),
  ),
);

/** What a browser or a site leaves after a suffix: Twitter's size, a query, or a space. */
const SAVED_FROM_WEB = /^\.(jpe?g|png|webp|gif)([-_: ](large|orig|medium|small)$|[?&!]| +$)/;

/** What a name promises. It decides only whether a file is opened; its first bytes choose the decoder. */
export function kindOfName(name: string): FileKindByName {
  const suffix = name.slice(name.lastIndexOf('.')).toLowerCase();
  return KINDS.get(suffix) ?? (SAVED_FROM_WEB.test(suffix) ? 'picture' : 'other');
}

/** Of the videos, those whose containers are read. */
export function isReadVideo(name: string): boolean {
  return /\.(mp4|m4v|mov|webm)$/i.test(name);
}

export function isDeveloped(name: string): boolean {
  return DEVELOPED_SUFFIXES.includes(extname(name).slice(1).toLowerCase());
}

const RAW_STARTS = [
  'IIRO',
  'IIRS',
  'MMOR',
  'IIU\0',
  'FUJIFILMCCD-RAW',
  'II*\0\x10\0\0\0CR',
  'II\x1a\0\0\0HEAPCCDR',
  '\0MRM',
  'FOVb',
  'ARRI\x12',
];

/** Of the formats that have a decoder. */
export function sniffFormat(bytes: Buffer): PictureFormat | undefined {
  const head = bytes.toString('latin1', 0, 64);
  // JPEG-LS begins as a JPEG does, but for its frame's marker.
  if (head.startsWith('\xff\xd8\xff') && head[3] !== '\xf7') return 'jpeg';
  if (head.startsWith('\x89PNG')) return 'png';
  if (head.startsWith('GIF8')) return 'gif';
  if (head.startsWith('RIFF') && head.startsWith('WEBP', 8)) return 'webp';
  if (head.startsWith('\xff\x0a') || head.startsWith('\0\0\0\x0cJXL ')) return 'jxl';
  if (RAW_STARTS.some((magic) => head.startsWith(magic))) return 'raw';
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(head.slice(0, 4))) return 'tiff';
  if (head.startsWith('BM') && head.startsWith('\0\0\0', 15)) return 'bmp';
  if (!head.startsWith('ftyp', 4)) return undefined;

  const brands = head.slice(8, bytes.readUInt32BE(0));
  if (brands.startsWith('crx ')) return 'raw';
  if (/avi[fs]/.test(brands)) return 'avif';
  return /hei[cxms]|hev[cx]|m[is]f1/.test(brands) ? 'heic' : undefined;
}

/** Why a file in which `sniffFormat` finds nothing cannot be shown. */
export function refusalOf(bytes: Buffer, name: string, subject = 'The file'): UserError {
  const format = unreadFormatOf(bytes, name);
  return format ? new Unsupported(format) : new UserError(`${subject} is not a picture.`);
}
