// TIFFs and DNGs with any tags and any data.
import { toLinear } from '../../shared/colour.ts';
import type { Drawing } from './grids.ts';

export interface TiffImage {
  tags: Record<number, number | number[] | string>;
  /** One strip, or with tags 322 and 323 one tile. */
  data: Uint8Array;
}

const [BYTE, TEXT, SHORT, LONG, RATIONAL, SIGNED_RATIONAL] = [1, 2, 3, 4, 5, 10];
// prettier-ignore
const TYPES = {
  254: LONG, 273: LONG, 279: LONG, 324: LONG, 325: LONG, 330: LONG, 33422: BYTE, 34377: BYTE, 34675: BYTE, 50706: BYTE,
  50721: SIGNED_RATIONAL, 50728: RATIONAL, 50730: SIGNED_RATIONAL,
};

function packed(type: number, value: number | number[] | string) {
  if (typeof value === 'string') return Buffer.from(`${value}\0`);
  const values = [value].flat();
  if (type >= RATIONAL)
    return Buffer.from(Int32Array.from(values.flatMap((each) => [each * 1e4, 1e4])).buffer);
  return Buffer.from(
    (type === BYTE ? Uint8Array : type === SHORT ? Uint16Array : Uint32Array).from(values).buffer,
  );
}

/** Little-endian, with the images after the first as its sub-directories. Their data comes last, in order. */
export function tiff(...images: TiffImage[]) {
  const ROOM = 4096;
  const head = Buffer.alloc(8 + ROOM * images.length);
  head.write('II*\0\x08', 'latin1');
  let dataAt = head.length;
  for (const [index, { tags, data }] of images.entries()) {
    const start = 8 + ROOM * index;
    const entries = Object.entries({
      ...(322 in tags ? { 324: dataAt, 325: data.length } : { 273: dataAt, 279: data.length }),
      ...(index === 0 && images.length > 1 && { 330: images.slice(1).map((_, sub) => 8 + ROOM * (sub + 1)) }),
      ...tags,
    });
    dataAt += data.length;
    head.writeUInt16LE(entries.length, start);
    let spare = start + ROOM / 2;
    for (const [place, [tag, value]] of entries.entries()) {
      const type = typeof value === 'string' ? TEXT : (TYPES[tag] ?? SHORT);
      const [at, bytes] = [start + 2 + 12 * place, packed(type, value)];
      head.writeUInt32LE(+tag + type * 0x10000, at);
      head.writeUInt32LE(type === TEXT ? bytes.length : [value].flat().length, at + 4);
      if (bytes.length > 4) head.writeUInt32LE(spare, at + 8);
      head.set(bytes, bytes.length > 4 ? spare : at + 8);
      if (bytes.length > 4) spare += bytes.length + (bytes.length % 2);
    }
  }
  return Buffer.concat([head, ...images.map(({ data }) => data)]);
}

/** An 8-bit RGB image, unless the tags say otherwise. */
export function rgbImage(data: Uint8Array, width: number, height: number, tags: TiffImage['tags'] = {}) {
  return { data, tags: { 256: width, 257: height, 258: [8, 8, 8], 259: 1, 262: 2, 277: 3, ...tags } };
}

/** What a camera whose filters are sRGB's primaries would record of a drawing. */
export function mosaic(drawing: Drawing, width: number, height: number, tags: TiffImage['tags'] = {}) {
  const levels = new Uint16Array(width * height).map((_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    return 65_535 * toLinear(drawing((x + 0.5) / width, (y + 0.5) / height)[(x % 2) + (y % 2)] / 255);
  });
  const own = { 254: 0, 258: 16, 262: 32803, 277: 1, 33421: [2, 2], 33422: [0, 1, 1, 2] };
  return rgbImage(Buffer.from(levels.buffer), width, height, { ...own, ...tags });
}

export function dng(first: TiffImage, ...rest: TiffImage[]) {
  const camera = {
    271: 'Drawn',
    272: 'Drawn One',
    50706: [1, 4, 0, 0],
    50721: [3.2406, -1.5372, -0.4986, -0.9689, 1.8758, 0.0415, 0.0557, -0.204, 1.057],
    50778: 21,
  };
  return tiff({ ...first, tags: { ...camera, ...first.tags } }, ...rest);
}
