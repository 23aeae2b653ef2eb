import { hasOwnCurve, isHdr, toSrgb } from '../../shared/photo/colour-numbers.ts';
import { tagsOf } from '../metadata/tags.ts';
import { requireStill } from './heif-boxes.ts';
import { HeifImage } from './libheif.ts';
import { profileFor, withProfile, type RawPixels } from './profile.ts';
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
  requireStill(bytes);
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
  const [profile, numbers] = [image.profile(), image.colourNumbers()];
  const isMapped = numbers !== undefined && (profile ? isHdr(numbers) : hasOwnCurve(numbers));
  // The thumbnail of an HDR picture may be an ordinary one, and then says so.
  const read = (each: HeifImage): RawPixels =>
    isMapped ? toSrgb(each.samples(), each.colourNumbers() ?? numbers) : each.decode();

  return {
    format: 'heic',
    width,
    height,
    // The block starts with the distance to its TIFF header.
    tags: orElse(() => tagsOf(exif?.subarray(4 + exif.readUInt32BE(0))), {}),
    xmp: xmp?.toString() ?? '',
    hasThumbnail: thumbnail !== undefined,
    weight: isMapped ? 2 : 1,
    async pixels({ quick, lenient }) {
      // A file that is cut short may still have its thumbnail, and a thumbnail may be damaged alone.
      const small = thumbnail && (quick || lenient) ? orElse(() => read(thumbnail), undefined) : undefined;
      return withProfile(
        small ?? read(image),
        isMapped ? undefined : (profile ?? (numbers && (await profileFor(numbers.primaries)))),
      );
    },
  };
}
