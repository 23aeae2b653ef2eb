import type { Details } from '../../shared/api/library.ts';
import { cameraDetailsOf } from './details.ts';
import { factsOf, shotTime, type Facts } from './facts.ts';
import { jpegHeaderOf, type JpegHeader } from './jpeg-header.ts';
import { asJpegHeader, packetsIn } from './packets.ts';
import { metadataIn, tagsOf, xmpTagsIn, type Metadata, type Tags } from './tags.ts';

/** What a picture's own file says. */
export interface Stated {
  facts: Facts;
  details: Details;
  /** When the shutter opened, with any fraction of a second. */
  shotAt: string | undefined;
}

/** What a decoder finds. */
interface Found {
  tags: Tags;
  xmp: string;
}

/** A phone's XMP is mostly about its gain map or its motion, and is not worth a parse. */
const OF_INTEREST = /Date|:date|GPS|Rating|:description|:title|Headline|[sS]ubject|TagsList/;

export function foundIn({ exif, xmp }: JpegHeader): Found {
  return { tags: Object.assign({}, ...exif.map(tagsOf).reverse()) as Tags, xmp };
}

/** The part of a file that has more than its decoder finds: IPTC, or a PNG's text and late chunks. */
function partWithMore(bytes: Buffer): Buffer | undefined {
  const start = bytes.toString('latin1', 0, 4);
  if (!start.startsWith('\xff\xd8')) return ['\x89PNG', 'II*\0', 'MM\0*'].includes(start) ? bytes : undefined;
  const header = jpegHeaderOf(bytes);
  return header?.hasIptc ? bytes.subarray(0, header.length) : undefined;
}

async function metadataOf(bytes: Buffer, found: Found): Promise<Metadata> {
  const part = partWithMore(bytes);
  const mayHoldXmp = found.xmp === '' && part !== undefined && part.includes('adobe');
  const own = part ? await metadataIn(part, mayHoldXmp) : { exif: {}, xmp: {}, iptc: {}, png: {} };
  const packets = packetsIn(bytes);
  const xmp = found.xmp || ('_raw' in own.xmp ? '' : (packets.xmp ?? ''));
  return {
    ...own,
    exif: { ...own.exif, ...found.tags },
    xmp: (OF_INTEREST.test(xmp) && (await xmpTagsIn(xmp))) || own.xmp,
    iptc: { ...(packets.iptc && (await metadataIn(asJpegHeader(packets.iptc), false)).iptc), ...own.iptc },
  };
}

export async function statedIn(bytes: Buffer, found: Found): Promise<Stated> {
  const metadata = await metadataOf(bytes, found);
  const facts = factsOf(metadata);
  const { location, caption, title, keywords } = facts;
  return {
    facts,
    details: { ...cameraDetailsOf(metadata.exif), location, caption, title, keywords },
    shotAt: shotTime(metadata),
  };
}
