// XMP and IPTC in the places where the metadata reader does not look for them.
import { inflateSync } from 'node:zlib';
import { LIMITS } from '../../shared/limits.ts';

export interface Packets {
  xmp?: string;
  /** IPTC's records, alone or among Photoshop's resources. */
  iptc?: Buffer;
}

const GIF_XMP = '\x21\xff\x0bXMP DataXMP';
/** How the resource that holds IPTC starts. It has no name. */
const RESOURCE = Buffer.from('8BIM\x04\x04\0\0', 'latin1');
const PHOTOSHOP = Buffer.from('Photoshop 3.0\0');
/** What is left of a JPEG's segment. */
const MOST_RECORD_BYTES = 0xffff - 32;

/** ImageMagick, GIMP and ExifTool write a block as text: its name, its length, and its bytes in hexadecimal. */
function inPng(bytes: Buffer): Packets {
  const packets: Packets = {};
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const head = bytes.toString('latin1', at + 4, at + 36);
    const [whole, chunk, kind] = /^(tEXt|zTXt)Raw profile type (xmp|iptc|8bim)\0/i.exec(head) ?? [];
    const key = kind?.toLowerCase() === 'xmp' ? 'xmp' : 'iptc';
    if (!whole || packets[key]) continue;
    const stored = bytes.subarray(at + 4 + whole.length, at + 8 + bytes.readUInt32BE(at));
    const text =
      chunk === 'zTXt' ? inflateSync(stored.subarray(1), { maxOutputLength: LIMITS.sidecarBytes }) : stored;
    const block = Buffer.from(text.toString('latin1').replace(/^\n.*\n.*\n|\s/g, ''), 'hex');
    if (key === 'xmp') packets.xmp = block.toString();
    else packets.iptc = block[0] === 0x1c ? block : recordsIn(block);
  }
  return packets;
}

function recordsIn(bytes: Buffer): Buffer | undefined {
  const at = bytes.indexOf(RESOURCE);
  return at < 0 ? undefined : bytes.subarray(at + 12, at + 12 + bytes.readUInt32BE(at + 8));
}

/** Each maker of RAWs has its own place for it, but it is made to be found by a search. */
function packetAtStart(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 2 ** 20);
  const at = head.indexOf('<x:xmpmeta');
  return at < 0 ? undefined : head.toString('utf8', at, head.indexOf('</x:xmpmeta', at));
}

/** None where they are broken. */
export function packetsIn(bytes: Buffer): Packets {
  const start = bytes.toString('latin1', 0, 4);
  try {
    if (start === '\x89PNG') return inPng(bytes);
    if (/^(II|MM)/.test(start)) return { iptc: recordsIn(bytes), xmp: packetAtStart(bytes) };
    if (bytes.toString('latin1', 4, 12) === 'ftypcrx ') return { xmp: packetAtStart(bytes) };
    const at = start === 'GIF8' ? bytes.indexOf(GIF_XMP, 0, 'latin1') : -1;
    return at < 0 ? {} : { xmp: bytes.toString('utf8', at + GIF_XMP.length, bytes.indexOf(0, at)) };
  } catch {
    return {};
  }
}

/** IPTC's records as the header of a JPEG, which the reader does take. */
export function asJpegHeader(iptc: Buffer): Buffer {
  const records = iptc.subarray(0, MOST_RECORD_BYTES);
  const head = Buffer.concat([Buffer.of(0xff, 0xd8, 0xff, 0xed, 0, 0), PHOTOSHOP, RESOURCE, Buffer.alloc(4)]);
  head.writeUInt16BE(head.length - 4 + records.length, 4);
  head.writeUInt32BE(records.length, head.length - 4);
  return Buffer.concat([head, records, Buffer.of(0xff, 0xda, 0, 2)]);
}
