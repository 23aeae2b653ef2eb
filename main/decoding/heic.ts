import { HeifImage } from './libheif.ts';
import { tagsOf } from './metadata.ts';
import { profileFor, withProfile } from './profile.ts';
import type { Source } from './source.ts';

/** A smaller thumbnail would make a poor tile. */
const LEAST_SIDE = 160;

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** sharp has no HEVC decoder, so these go through libheif. */
export function openHeic(bytes: Buffer): Source {
  const image = HeifImage.primaryOf(bytes);
  const { width, height } = image;
  // Some phones pad the thumbnail to another shape, or leave it on its side.
  const thumbnail = orElse(() => image.thumbnails(), [])
    .filter(
      (each) =>
        Math.max(each.width, each.height) >= LEAST_SIDE &&
        Math.abs(Math.log((each.width * height) / (each.height * width))) < 0.03,
    )
    .sort((a, b) => b.width - a.width)[0] as HeifImage | undefined;
  const [exif, xmp] = ['Exif', 'mime'].map((type) => orElse(() => image.metadata(type), undefined));

  return {
    format: 'heic',
    width,
    height,
    // The block starts with the distance to its TIFF header.
    tags: orElse(() => tagsOf(exif?.subarray(4 + exif.readUInt32BE(0))), {}),
    xmp: xmp?.toString() ?? '',
    hasThumbnail: thumbnail !== undefined,
    async pixels({ quick, lenient }) {
      const space = image.colourSpace();
      // A file that is cut short may still have its thumbnail, and a thumbnail may be damaged alone.
      const small = thumbnail && (quick || lenient) ? orElse(() => thumbnail.decode(), undefined) : undefined;
      if (small && !lenient && isCutShort(bytes)) throw new Error('The file is cut short');
      return withProfile(
        small ?? image.decode(),
        typeof space === 'number' ? await profileFor(space) : space,
      );
    },
  };
}

/** Whether the picture data's box runs past the end of the file. */
function isCutShort(bytes: Buffer): boolean {
  for (let at = 0, size = 0; at + 16 <= bytes.length; at += size) {
    size = bytes.readUInt32BE(at) === 1 ? Number(bytes.readBigUInt64BE(at + 8)) : bytes.readUInt32BE(at);
    if (size < 8) return false;
    if (at + size > bytes.length) return bytes.toString('latin1', at + 4, at + 8) === 'mdat';
  }
  return false;
}
