import { isUtf8 } from 'node:buffer';
import type { Size } from '../../shared/photo/edits.ts';

/** What comes before a JPEG's pixels, which is all its metadata. */
export interface JpegHeader {
  length: number;
  /** As it is stored, and only of an ordinary frame. */
  size: Size | undefined;
  exif: Buffer[];
  xmp: string;
  hasIptc: boolean;
}

const XMP = 'http://ns.adobe.com/xap/1.0/\0';
const [EXIF_OR_XMP, PHOTOSHOP, FIRST_FRAME, LAST_FRAME, PIXELS] = [0xe1, 0xed, 0xc0, 0xc2, 0xda];

/** Up to and with the one that starts the pixels. */
export function* segmentsOf(bytes: Buffer): Generator<{ marker: number; body: Buffer; end: number }> {
  for (let at = 2; at + 4 <= bytes.length;) {
    const marker = bytes[at + 1];
    // Stray bytes between segments are passed over, as decoders do.
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) at++;
    else {
      const end = at + 2 + bytes.readUInt16BE(at + 2);
      yield { marker, body: bytes.subarray(at + 4, end), end };
      at = marker === PIXELS ? Infinity : end;
    }
  }
}

/** Undefined if these bytes end before the pixels begin. */
export function jpegHeaderOf(bytes: Buffer): JpegHeader | undefined {
  const header: Omit<JpegHeader, 'length'> = { size: undefined, exif: [], xmp: '', hasIptc: false };
  for (const { marker, body, end } of segmentsOf(bytes)) {
    if (marker === PIXELS) return { ...header, length: end };
    if (marker === PHOTOSHOP) header.hasIptc = true;
    else if (marker >= FIRST_FRAME && marker <= LAST_FRAME && body.length > 5 && body[0] === 8)
      header.size ??= { width: body.readUInt16BE(3), height: body.readUInt16BE(1) };
    else if (marker === EXIF_OR_XMP) {
      const start = body.toString('latin1', 0, XMP.length);
      if (start.startsWith('Exif')) header.exif.push(body);
      else if (start === XMP) header.xmp ||= textOfPacket(body.subarray(XMP.length));
    }
  }
  return undefined;
}

function textOfPacket(packet: Buffer): string {
  return packet.toString(isUtf8(packet) ? 'utf8' : 'latin1');
}
