import { cheapest } from '../../shared/arithmetic.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Source } from './source.ts';
import { extentsOf, type Directory } from './tiff-directories.ts';
import { openTiff } from './tiff.ts';
import { openWithSharp } from './with-sharp.ts';

/** The photometric interpretations of sensor data, as a mosaic and in full colour. */
const SENSOR = [32803, 34892];
/** Those of a DNG's transparency, depth and semantic masks. */
const MASKS = [4, 51177, 52527];
const [RGB, JPEG_XL] = [2, 52546];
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

export const holdsSensorData = (image: Directory): boolean => SENSOR.includes(image('photometric')[0]);
const isPreview = (image: Directory): boolean => ![...SENSOR, ...MASKS].includes(image('photometric')[0]);

/** Each maker lists its previews in its own way, but all store them as plain JPEGs, so the whole file is searched. */
export async function largestJpeg(bytes: Buffer, images: Directory[]): Promise<Source | undefined> {
  // A lossy DNG's tiles are plain JPEGs too.
  const others = new Set(
    images.flatMap((image) => (isPreview(image) ? [] : extentsOf(image).map(([start]) => start))),
  );
  const found: Embedded[] = [];
  for (let at = bytes.indexOf(JPEG_START); at >= 0; at = bytes.indexOf(JPEG_START, at + 3)) {
    const jpeg = others.has(at) ? undefined : jpegAt(bytes, at);
    if (jpeg) found.push(jpeg);
  }
  if (found.length === 0) return undefined;
  const { at } = cheapest(found, ({ width, height }) => -width * height);
  return openWithSharp(bytes.subarray(at), 'raw').catch(() => undefined);
}

/** The previews that are no JPEGs: the thumbnail in a TIFF's first image, and those of DNG 1.7 in JPEG XL. */
export async function otherPreviews(bytes: Buffer, images: Directory[]): Promise<Source[]> {
  const opened = await Promise.allSettled(
    images.map(async (image, index) => {
      const extents = extentsOf(image);
      if (isPreview(image) && image('compression')[0] === JPEG_XL && extents.length === 1)
        return (await import('./jxl.ts')).openJxl(bytes.subarray(...extents[0]));
      return index === 0 && image('photometric')[0] === RGB ? openTiff(bytes) : undefined;
    }),
  );
  return opened.flatMap((each) => (each.status === 'fulfilled' && each.value) || []);
}
