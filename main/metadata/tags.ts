// The one place that knows the metadata reader. Broken metadata gives no tags, and never hides a photo.
import ExifReader from 'exifreader';

/** Values by name: text, a number, or a list of those. */
export type Tags = Record<string, unknown>;

/** What a file says of itself, in each of the places where it can. */
export interface Metadata {
  exif: Tags;
  xmp: Tags;
  iptc: Tags;
  /** The text chunks of a PNG. */
  png: Tags;
}

interface Tag {
  value?: unknown;
  computed?: unknown;
  description?: unknown;
}

type Groups = Partial<Record<'exif' | 'xmp' | 'iptc' | 'pngText', Record<string, Tag | Tag[]>>>;

/** The reader has no name for it. */
const DNG_VERSION = 50_706;
// prettier-ignore
const EXIF = [
  'Make', 'Model', 'Software', 'Orientation', DNG_VERSION, 'SubfileType', 'LensModel', 'ExposureTime', 'FNumber', 'ISOSpeedRatings', 'FocalLength',
  'DateTimeOriginal', 'SubSecTimeOriginal', 'OffsetTimeOriginal', 'DateTimeDigitized', 'DateTime',
  'GPSLatitude', 'GPSLatitudeRef', 'GPSLongitude', 'GPSLongitudeRef',
  'ImageDescription', 'UserComment', 'XPTitle', 'XPComment', 'XPKeywords', 'Rating',
];
const OPTIONS = { expanded: true, computed: true, includeUnknown: true } as const;

/** The reader copies what it is given, unless that has its memory to itself. */
function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

function flat(group: Groups['exif'], valueOf: (tag: Tag, name: string) => unknown): Tags {
  return Object.fromEntries(
    Object.entries(group ?? {}).map(([name, tag]) => [
      name,
      Array.isArray(tag) ? tag.map((each) => valueOf(each, name)) : valueOf(tag, name),
    ]),
  );
}

function exifOf({ exif }: Groups): Tags {
  const {
    SubfileType,
    [`undefined-${DNG_VERSION}`]: DNGVersion,
    ...tags
  } = flat(exif, ({ computed, value, description }, name) =>
    name.startsWith('XP') ? description : (computed ?? value),
  );
  return {
    ...tags,
    ...(SubfileType !== undefined && { NewSubfileType: SubfileType }),
    ...(DNGVersion !== undefined && { DNGVersion }),
  };
}

/** A list gives its items. Of a text in several languages, the default comes first. */
function xmpValue({ value }: Tag): unknown {
  if (!Array.isArray(value)) return value;
  const isDefault = (item: Tag & { attributes?: { lang?: string } }): number =>
    Number(item.attributes?.lang === 'x-default');
  return (value as Tag[]).toSorted((a, b) => isDefault(b) - isDefault(a)).map((item) => item.value);
}

/** The tags of a TIFF, or of an EXIF block. */
export function tagsOf(block: Buffer | undefined): Tags {
  try {
    const tiff = block!.toString('latin1', 0, 4) === 'Exif' ? block!.subarray(6) : block!;
    return exifOf(ExifReader.loadView(viewOf(tiff), { ...OPTIONS, includeTags: { exif: EXIF } }) as Groups);
  } catch {
    return {};
  }
}

/** All that a JPEG, a PNG, a TIFF or an XMP packet holds. */
export async function metadataIn(bytes: Buffer, mayHoldXmp = true): Promise<Metadata> {
  let groups: Groups = {};
  try {
    const xml = mayHoldXmp ? await import('@xmldom/xmldom') : undefined;
    groups = (await ExifReader.loadView(viewOf(bytes), {
      ...OPTIONS,
      async: true,
      domParser: xml && new xml.DOMParser({ onError: () => {} }),
      includeTags: { exif: EXIF, iptc: true, png: true, ...(xml && { xmp: true }) },
    })) as Groups;
  } catch {
    // It has none that can be read.
  }
  return {
    exif: exifOf(groups),
    xmp: flat(groups.xmp, xmpValue),
    iptc: flat(groups.iptc, ({ description }) => description),
    png: flat(groups.pngText, ({ description }) => description),
  };
}

/** Undefined if the text holds no whole XMP. What stands around that, such as a declared encoding, is left aside. */
export async function xmpTagsIn(text: string): Promise<Tags | undefined> {
  const [start, end] = [/<(\w+:)RDF[\s>/]/.exec(text), /<\/\w+:RDF\s*>|<\w+:RDF\b[^<]*\/>/.exec(text)];
  if (!start || !end) return undefined;
  // The reader wants the usual prefixes, and others may have been declared further out.
  const rdf = text
    .slice(start.index, end.index + end[0].length)
    .replace(/[^\P{Cc}\t\n\r]/gu, '')
    .replace(new RegExp(`(?<=</?|\\s)${start[1]}`, 'g'), 'rdf:');
  const declared = `xmlns:x="x" xmlns:rdf="rdf" ${text.slice(0, start.index)}`.matchAll(
    /(xmlns:[\w.-]+)\s*=\s*("[^"<]+"|'[^'<]+')/g,
  );
  const outer = new Map(Array.from(declared, ([whole, name]) => [name, whole]));
  const packet = `<?xpacket begin="" id=""?><x:xmpmeta ${[...outer.values()].join(' ')}>${rdf}</x:xmpmeta>`;
  const { xmp } = await metadataIn(Buffer.from(packet));
  return '_raw' in xmp ? xmp : undefined;
}

/** A tag as one line of text. */
export function textOf(tag: unknown, most = 200): string | undefined {
  const first: unknown = Array.isArray(tag) ? tag.find(Boolean) : tag;
  if (typeof first !== 'string') return undefined;
  return (
    first
      .slice(0, 4 * most)
      .replace(/[\p{Cc}\s]+/gu, ' ')
      .trim()
      .slice(0, most)
      .toWellFormed() || undefined
  );
}
