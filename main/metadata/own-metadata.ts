import type { Details } from '../../shared/api/library.ts';
import { cameraDetailsOf } from './details.ts';
import { factsOf, shotTime, type Facts } from './facts.ts';
import { metadataIn, xmpTagsIn, type Metadata, type Tags } from './tags.ts';

/** What a picture's own file says. */
export interface Stated {
  facts: Facts;
  details: Details;
  /** When the shutter opened, with any fraction of a second. */
  shotAt: string | undefined;
}

/** Where a JPEG's pixels begin. All its metadata comes before them. Undefined if that is past these bytes. */
export function jpegHeaderLength(bytes: Buffer): number | undefined {
  let at = 2;
  while (at + 4 <= bytes.length) {
    // Stray bytes between segments are passed over, as decoders do.
    if (bytes[at] !== 0xff || bytes[at + 1] === 0xff || bytes[at + 1] === 0) at++;
    else if (bytes[at + 1] === 0xda) return at + 4;
    else at += 2 + bytes.readUInt16BE(at + 2);
  }
  return undefined;
}

/** IPTC and a PNG's text are found in the file itself. `opened` has what its decoder found, which is all that other formats give. */
async function metadataOf(bytes: Buffer, opened: { tags: Tags; xmp: string }): Promise<Metadata> {
  const start = bytes.toString('latin1', 0, 4);
  const isJpeg = start.startsWith('\xff\xd8');
  const header = isJpeg ? bytes.subarray(0, jpegHeaderLength(bytes)) : bytes;
  const own =
    isJpeg || ['\x89PNG', 'II*\0', 'MM\0*'].includes(start)
      ? await metadataIn(header, isJpeg ? header.includes('ns.adobe.com/xap') : true)
      : { exif: {}, xmp: {}, iptc: {}, png: {} };
  return {
    ...own,
    exif: { ...opened.tags, ...own.exif },
    xmp: Object.keys(own.xmp).some((name) => name !== '_raw')
      ? own.xmp
      : ((await xmpTagsIn(opened.xmp)) ?? {}),
  };
}

export async function statedIn(bytes: Buffer, opened = { tags: {} as Tags, xmp: '' }): Promise<Stated> {
  const metadata = await metadataOf(bytes, opened);
  const facts = factsOf(metadata);
  const { location, caption, keywords } = facts;
  return {
    facts,
    details: { ...cameraDetailsOf(metadata.exif), location, caption, keywords },
    shotAt: shotTime(metadata),
  };
}
