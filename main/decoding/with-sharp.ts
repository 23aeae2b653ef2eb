import sharp, { type Sharp, type SharpOptions } from 'sharp';
import { isHdr, isNearSrgb, toSrgb, type ColourNumbers } from '../../shared/photo/colour-numbers.ts';
import { jpegHeaderOf } from '../metadata/jpeg-header.ts';
import { foundIn } from '../metadata/own-metadata.ts';
import { tagsOf } from '../metadata/tags.ts';
import type { PictureFormat } from './formats.ts';
import { colourNumbersOfHeif } from './heif-boxes.ts';
import { withProfile } from './profile.ts';
import type { Source } from './source.ts';
import { thinned } from './thin-jpeg.ts';

export const UNLIMITED = { limitInputPixels: false, unlimited: true } as const;

/** sharp has libjpeg decode at an eighth of the size when a picture is to shrink by this much. */
const EIGHTH_FROM = 9;

type Header = Pick<Source, 'width' | 'height' | 'tags' | 'xmp'> & { hasProfile?: boolean };

/** A format that libvips decodes. `own` replaces the options that suit most files. */
export async function openWithSharp(
  bytes: Buffer,
  format: PictureFormat,
  own: SharpOptions = {},
): Promise<Source> {
  const { hasProfile, ...header } =
    (format === 'jpeg' && ordinaryJpeg(bytes)) || (await headerBySharp(bytes, format));
  const numbers = colourNumbersOf(bytes, format);
  // libvips heeds only profiles. One beside HDR numbers is there for programs that cannot map them.
  const isMapped = numbers !== undefined && (hasProfile ? isHdr(numbers) : !isNearSrgb(numbers));
  return {
    format,
    ...header,
    pixels({ lenient, side }) {
      const isEighth =
        format === 'jpeg' && !lenient && Math.max(header.width, header.height) >= EIGHTH_FROM * side;
      const image = sharp((isEighth && thinned(bytes)) || bytes, {
        ...UNLIMITED,
        autoOrient: true,
        ignoreIcc: isMapped,
        ...own,
        failOn: lenient ? 'none' : (own.failOn ?? 'truncated'),
      });
      return isMapped ? mapped(image, numbers, side) : image;
    },
  };
}

async function headerBySharp(bytes: Buffer, format: PictureFormat): Promise<Header> {
  const { autoOrient, icc, exif, xmp } = await sharp(bytes, { failOn: 'none', ...UNLIMITED }).metadata();
  return {
    ...autoOrient,
    hasProfile: icc !== undefined,
    tags: tagsOf(format === 'tiff' ? bytes : exif),
    xmp: xmp?.toString() ?? '',
  };
}

/** Asking libvips takes a thirtieth of an import, so it is asked only where there is doubt about the size or the way up. */
function ordinaryJpeg(bytes: Buffer): Header | undefined {
  const header = jpegHeaderOf(bytes);
  if (!header?.size?.width || !header.size.height || header.exif.length > 1) return undefined;
  const found = foundIn(header);
  const orientation = header.exif.length === 0 ? 1 : (found.tags.Orientation as number);
  if (![1, 2, 3, 4, 5, 6, 7, 8].includes(orientation)) return undefined;
  const { width, height } = header.size;
  return { ...found, ...(orientation > 4 ? { width: height, height: width } : header.size) };
}

function colourNumbersOf(bytes: Buffer, format: PictureFormat): ColourNumbers | undefined {
  if (format === 'avif') return colourNumbersOfHeif(bytes);
  if (format !== 'png') return undefined;
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const chunk = bytes.toString('latin1', at + 4, at + 8);
    if (chunk === 'cICP') return { primaries: bytes[at + 8], transfer: bytes[at + 9] };
    if (chunk === 'IDAT') break;
  }
  return undefined;
}

async function mapped(image: Sharp, numbers: ColourNumbers, side: number): Promise<Sharp> {
  const { data, info } = await image
    .resize(side, side, { fit: 'inside', withoutEnlargement: true })
    .toColourspace('rgb16')
    .raw({ depth: 'ushort' })
    .toBuffer({ resolveWithObject: true });
  const samples = {
    data: new Uint16Array(data.buffer, data.byteOffset, data.length / 2),
    width: info.width,
    height: info.height,
    channels: info.channels as 3 | 4,
    bits: 16,
  };
  return withProfile(toSrgb(samples, numbers), undefined);
}
