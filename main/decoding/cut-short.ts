// Whether a file stops before its container does. Some decoders would conceal that, and the others give it no clear name.
import { jpegHeaderOf } from '../metadata/jpeg-header.ts';
import { boxesIn } from './boxes.ts';
import type { PictureFormat } from './formats.ts';

/** It can follow "The picture is damaged". */
export const CUT_SHORT = 'the file is cut short';

/** A download that was given its room and then stopped ends in zeros. Fewer than this, or than an eighth, may be a writer's padding. */
const LEAST_ZEROS = 4096;
const [JPEG_END, GIF_END] = [Buffer.of(0xff, 0xd9), 0x3b];

function filledLength(bytes: Buffer): number {
  const length = bytes.findLastIndex((byte) => byte !== 0) + 1;
  return bytes.length - length >= Math.max(LEAST_ZEROS, bytes.length / 8) ? length : bytes.length;
}

/** It may be false where the decoder tells it, as of a PNG, and is false where zeros are black pixels. */
export function isCutShort(bytes: Buffer, format: PictureFormat): boolean {
  if (!['jpeg', 'heic', 'avif', 'jxl', 'webp', 'gif'].includes(format)) return false;
  const length = filledLength(bytes);
  const endsInZeros = length < bytes.length;
  if (format === 'jpeg') return endsInZeros && !bytes.includes(JPEG_END, jpegHeaderOf(bytes)?.length);
  if (format === 'gif') return endsInZeros && bytes[length - 1] !== GIF_END;
  // Sound data may end in a few zeros too, before any padding.
  const end = endsInZeros ? length + LEAST_ZEROS / 2 : length;
  // The last byte may be only there to make the length even.
  if (format === 'webp') return 8 + bytes.readUInt32LE(4) > end + 1;
  return boxesIn(bytes).some(
    ({ type, at, body, isCutShort: isPastEnd }) =>
      /^(mdat|jxlc|jxlp)$/.test(type) && (isPastEnd || at + body.length > end),
  );
}
