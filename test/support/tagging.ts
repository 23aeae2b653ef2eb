// Metadata and sidecars, as other programs write them.
import { crc32 } from 'node:zlib';

/** 2016-07-09T14:30:05 in Greenwich. */
export const INSTANT = 1_468_074_605;

export function takeout(fields: object = {}, timestamp: number | string = INSTANT) {
  const geoData = { latitude: 0, longitude: 0 };
  return JSON.stringify(
    {
      description: '',
      creationTime: { timestamp: '1700000000' },
      photoTakenTime: { timestamp: String(timestamp) },
      geoData,
      ...fields,
    },
    null,
    2,
  );
}

/** A list becomes a bag, and a description an alternative of languages. */
export function xmp(fields: Record<string, string | number | string[]>) {
  const valueOf = (name: string, value: unknown) =>
    Array.isArray(value)
      ? `<rdf:Bag>${value.map((item) => `<rdf:li>${item}</rdf:li>`).join('')}</rdf:Bag>`
      : /^dc:(description|title)/.test(name)
        ? `<rdf:Alt><rdf:li xml:lang="fi">Muu</rdf:li><rdf:li xml:lang="x-default">${value}</rdf:li></rdf:Alt>`
        : value;
  return `<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:exif="http://ns.adobe.com/exif/1.0/"
  xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:photoshop="http://ns.adobe.com/photoshop/1.0/" xmlns:lr="http://ns.adobe.com/lightroom/1.0/">
${Object.entries(fields)
  .map(([name, value]) => `<${name}>${valueOf(name, value)}</${name}>`)
  .join('\n')}
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
`;
}

function word(value: number, length: number) {
  const bytes = Buffer.alloc(length);
  bytes.writeUIntBE(value, 0, length);
  return bytes;
}

function withSegment(jpeg: Buffer, marker: number, ...parts: Buffer[]) {
  const body = Buffer.concat(parts);
  return Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.of(0xff, marker),
    word(body.length + 2, 2),
    body,
    jpeg.subarray(2),
  ]);
}

export function withXmp(jpeg: Buffer, packet: string) {
  return withSegment(jpeg, 0xe1, Buffer.from(`http://ns.adobe.com/xap/1.0/\0${packet}`));
}

/** Photoshop's resource, by the numbers of IPTC's second record. */
export function iptcResource(fields: [number, string][], encoding: BufferEncoding = 'latin1') {
  const records = Buffer.concat(
    fields.flatMap(([number, text]) => {
      const bytes = Buffer.from(text, encoding);
      return [Buffer.of(0x1c, 2, number), word(bytes.length, 2), bytes];
    }),
  );
  const head = Buffer.from('8BIM\x04\x04\0\0', 'latin1');
  return Buffer.concat([head, word(records.length, 4), records, Buffer.alloc(records.length % 2)]);
}

export function withIptc(jpeg: Buffer, ...fields: Parameters<typeof iptcResource>) {
  return withSegment(jpeg, 0xed, Buffer.from('Photoshop 3.0\0'), iptcResource(...fields));
}

/** After the pixels, where a reader of headers does not look. */
export function withChunk(png: Buffer, type: string, data: Buffer | string) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([
    png.subarray(0, -12),
    word(body.length - 4, 4),
    body,
    word(crc32(body), 4),
    png.subarray(-12),
  ]);
}
