import sharp, { type Sharp, type SharpOptions } from 'sharp';
import { tagsOf } from '../metadata/tags.ts';
import { isHdr, isNearSrgb, toSrgb, type ColourNumbers } from './colour-numbers.ts';
import type { PictureFormat } from './formats.ts';
import { colourNumbersOfHeif } from './heif-boxes.ts';
import { withProfile } from './profile.ts';
import type { Source } from './source.ts';

export const UNLIMITED = { limitInputPixels: false, unlimited: true } as const;

/** A format that libvips decodes. `own` replaces the options that suit most files. */
export async function openWithSharp(
  bytes: Buffer,
  format: PictureFormat,
  own: SharpOptions = {},
): Promise<Source> {
  const header = await sharp(bytes, { failOn: 'none', ...UNLIMITED }).metadata();
  const numbers = colourNumbersOf(bytes, format);
  // libvips heeds only profiles. One beside HDR numbers is there for programs that cannot map them.
  const isMapped = numbers !== undefined && (header.icc ? isHdr(numbers) : !isNearSrgb(numbers));
  return {
    format,
    ...header.autoOrient,
    tags: tagsOf(format === 'tiff' ? bytes : header.exif),
    xmp: header.xmp?.toString() ?? '',
    pixels({ lenient, side }) {
      const image = sharp(bytes, {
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
