import type { Sharp } from 'sharp';
import { cheapest } from '../../shared/arithmetic.ts';
import { UserError } from '../../shared/errors.ts';
import type { Size } from '../../shared/photo/edits.ts';
import { tagsOf, type Tags } from './metadata.ts';

/** Every camera's tiny thumbnail is this size or smaller. */
const TINY = 256;
const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);

interface Embedded extends Size {
  at: number;
}

/** The size of an ordinary colour JPEG that starts at a place. Sensor data is kept as lossless JPEG, which has another frame. */
function jpegAt(bytes: Buffer, start: number): Embedded | undefined {
  for (
    let at = start + 2;
    at + 10 < bytes.length && bytes[at] === 0xff;
    at += 2 + bytes.readUInt16BE(at + 2)
  ) {
    const marker = bytes[at + 1];
    if (marker >= 0xc0 && marker <= 0xc2) {
      const isWhole = bytes[at + 4] === 8 && bytes.readUInt16BE(at + 2) === 8 + 3 * bytes[at + 9];
      return isWhole
        ? { at: start, height: bytes.readUInt16BE(at + 5), width: bytes.readUInt16BE(at + 7) }
        : undefined;
    }
    if (marker < 0xe0 && ![0xc4, 0xdb, 0xdd].includes(marker)) break;
  }
  return undefined;
}

/** Each maker lists its previews in its own way, but all store them as plain JPEGs, so the whole file is searched. */
export function largestPreview(bytes: Buffer): Buffer {
  const found: Embedded[] = [];
  for (let at = bytes.indexOf(JPEG_START); at >= 0; at = bytes.indexOf(JPEG_START, at + 3)) {
    const jpeg = jpegAt(bytes, at);
    if (jpeg && Math.max(jpeg.width, jpeg.height) > TINY) found.push(jpeg);
  }
  if (found.length === 0) throw new UserError('The RAW file holds no preview that is large enough to show.');
  return bytes.subarray(cheapest(found, ({ width, height }) => -width * height).at);
}

/** DNG, NEF and ARW begin as TIFFs do, with a thumbnail where the picture would be. */
export function isRawTiff({ DNGVersion, Make, NewSubfileType }: Tags): boolean {
  return DNGVersion !== undefined || (Make !== undefined && NewSubfileType === 1);
}

/** The tags of the RAW file itself, which its preview often lacks. */
export function rawTags(bytes: Buffer): Tags {
  const head = Buffer.from(bytes.subarray(0, 2 ** 21));
  // A CR3 has a small TIFF for each directory.
  const boxes = ['CMT1', 'CMT2'].map((name) => head.indexOf(name)).filter((at) => at > 0);
  if (head.toString('latin1', 4, 8) === 'ftyp')
    return Object.assign({}, ...boxes.map((at) => tagsOf(head.subarray(at + 4))));
  // ORF and RW2 are TIFFs under other magic numbers.
  head.set(head[0] === 0x49 ? [0x2a, 0] : [0, 0x2a], 2);
  return { ...tagsOf(head), ...tagsOf(bytes) };
}

/** Applies an EXIF orientation to a picture that does not carry it. */
export function oriented(image: Sharp, orientation: number): Sharp {
  const turns = [0, 0, 180, 180, 270, 90, 90, 270][orientation - 1];
  return image.flop([2, 4, 5, 7].includes(orientation)).rotate(turns);
}
