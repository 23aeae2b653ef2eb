import { decode } from 'bmp-ts';
import sharp, { type Sharp } from 'sharp';
import { LIMITS } from '../../shared/limits.ts';
import { CUT_SHORT } from './cut-short.ts';
import { Unsupported } from './formats.ts';
import type { PixelOptions, Source } from './source.ts';
import { openWithSharp } from './with-sharp.ts';

/** The sizes of the file's header, and of the shortest second headers of OS/2 and Windows. */
const [FILE_HEADER, OS2_HEADER, HEADER] = [14, 12, 40];
const WINDOWS_HEADERS = [HEADER, 52, 56, 108, 124];
const [PLAIN, RLE_8, RLE_4, BIT_FIELDS, JPEG, PNG, ALPHA_BIT_FIELDS] = [0, 1, 2, 3, 4, 5, 6];
const DEEP_GREEN = 0x3ff << 10;
const AT = {
  pixels: 10,
  header: 14,
  width: 18,
  height: 22,
  planes: 26,
  bits: 28,
  compression: 30,
  length: 34,
  colours: 46,
  masks: 54,
};

/** The same picture under the plain Windows header, which is one that bmp-ts reads rightly. */
function withPlainHeader(bytes: Buffer): Buffer {
  const [size, start] = [bytes.readUInt32LE(AT.header), bytes.readUInt32LE(AT.pixels)];
  if (size < OS2_HEADER || start < FILE_HEADER + size) throw new Error('its header makes no sense');
  const head = Buffer.alloc(FILE_HEADER + HEADER);
  bytes.copy(head, 0, 0, FILE_HEADER + size);
  if (size === OS2_HEADER) {
    head.writeUInt32LE(bytes.readUInt16LE(18), AT.width);
    head.writeUInt32LE(bytes.readUInt16LE(20), AT.height);
    bytes.copy(head, AT.planes, 22, 26);
  }
  const entry = size === OS2_HEADER ? 3 : 4;
  const stored = bytes.subarray(FILE_HEADER + size, start);
  const colours = Math.min(Math.floor(stored.length / entry), 256);
  const palette = Buffer.alloc(4 * colours);
  for (let index = 0; index < colours; index++)
    stored.copy(palette, 4 * index, entry * index, entry * index + 3);
  head.writeUInt32LE(head.length + palette.length, AT.pixels);
  head.writeUInt32LE(HEADER, AT.header);
  head.writeUInt32LE(colours, AT.colours);
  return Buffer.concat([head, palette, bytes.subarray(start)]);
}

export function openBmp(file: Buffer): Source | Promise<Source> {
  const size = file.readUInt32LE(AT.header);
  const isOs2 = !WINDOWS_HEADERS.includes(size);
  // The longer headers have room for bit fields, which a plain picture may leave at zero. bmp-ts would make it black.
  const hasIdleMasks =
    !isOs2 &&
    size > HEADER &&
    file.readUInt32LE(AT.compression) === PLAIN &&
    file.readUInt32LE(AT.masks) === 0;
  const bytes = isOs2 || hasIdleMasks ? withPlainHeader(file) : file;
  const [start, compression, length] = [AT.pixels, AT.compression, AT.length].map((at) =>
    bytes.readUInt32LE(at),
  );
  const bits = bytes.readUInt16LE(AT.bits);

  if (isOs2 && compression > RLE_4)
    throw new Unsupported(`OS/2 BMP with ${compression === 3 ? 'Huffman' : '24-bit run-length'} compression`);
  if (compression === JPEG || compression === PNG) return openWithSharp(bytes.subarray(start), 'bmp');
  if (![PLAIN, RLE_8, RLE_4, BIT_FIELDS, ALPHA_BIT_FIELDS].includes(compression))
    throw new Unsupported(`BMP with type ${compression} compression`);
  if (bits === 2 || bits === 64) throw new Unsupported(`BMP with ${bits} bits to a pixel`);

  const [width, height] = [AT.width, AT.height].map((at) => Math.abs(bytes.readInt32LE(at)));
  const isDeep = compression !== PLAIN && bits === 32 && bytes.readUInt32LE(AT.masks + 4) === DEEP_GREEN;
  const pixels = ({ lenient }: PixelOptions): Sharp => {
    // bmp-ts fills in the runs that are missing.
    if (!lenient && (compression === RLE_8 || compression === RLE_4) && start + length > bytes.length)
      throw new Error(CUT_SHORT);
    const { data } = decode(bytes, { toRGBA: true, maxResolutionInMP: LIMITS.picturePixels / 1e6 });
    // Most programs leave the fourth byte at zero, and mean nothing by it. Ten bits a colour leave too little for one.
    if (bits < 32 || isDeep || !data.some((level, at) => at % 4 === 3 && level > 0))
      for (let at = 3; at < data.length; at += 4) data[at] = 255;
    return sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  };
  return { format: 'bmp', width, height, tags: {}, xmp: '', pixels };
}
