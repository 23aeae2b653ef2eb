// Decodes one key frame of HEVC with the decoder inside libheif. Any other kind of frame corrupts that decoder's heap.
import { times } from '../../shared/arithmetic.ts';
import type { Plane, Planes } from '../../shared/video/planes.ts';
import { libheif } from './libheif.ts';

/** The types of unit that hold a picture which needs no other, and those that hold parameters. */
const [KEY_SLICES, PARAMETERS] = [
  [16, 17, 18, 19, 20, 21],
  [32, 33, 34],
];
const MOST_STEPS = 10_000;

/** The units of a configuration record. */
function unitsOfRecord(record: Buffer): Buffer[] {
  const units: Buffer[] = [];
  for (let [at, lists] = [23, record[22]]; lists > 0; lists--) {
    let count = record.readUInt16BE(at + 1);
    for (at += 3; count > 0; count--)
      units.push(record.subarray(at + 2, (at += 2 + record.readUInt16BE(at))));
  }
  return units;
}

function unitsOfPacket(packet: Buffer, lengthBytes: number): Buffer[] {
  const units: Buffer[] = [];
  for (let at = 0; at + lengthBytes < packet.length;)
    units.push(packet.subarray(at + lengthBytes, (at += lengthBytes + packet.readUIntBE(at, lengthBytes))));
  return units;
}

function planesOf(picture: number, out: number): Planes {
  const heif = libheif();
  const bits = heif._de265_get_bits_per_pixel(picture, 0);
  const planes = times(heif._de265_get_chroma_format(picture) ? 3 : 1, (channel): Plane => {
    const [width, height] = [heif._de265_get_image_width, heif._de265_get_image_height].map((get) =>
      get(picture, channel),
    );
    const start = heif._de265_get_image_plane(picture, channel, out) >>> 0;
    const [rowBytes, sampleBytes] = [heif.HEAPU32[out >>> 2], bits > 8 ? 2 : 1];
    const bytes = heif.HEAPU8.slice(start, start + rowBytes * (height - 1) + sampleBytes * width);
    const data = bits > 8 ? new Uint16Array(bytes.buffer) : bytes;
    return { data, width, height, offset: 0, stride: rowBytes / sampleBytes, step: 1 };
  });
  return { bits, planes };
}

export function decodeKeyFrame(record: Buffer, packet: Buffer): Planes {
  // A second layer is the other eye of a spatial video.
  const isOf =
    (types: number[]) =>
    (unit: Buffer): boolean =>
      unit.length > 2 && types.includes(unit[0] >> 1) && (unit[0] & 1) === 0 && unit[1] >> 3 === 0;
  const own = unitsOfPacket(packet, (record[21] & 3) + 1);
  const slices = own.filter(isOf(KEY_SLICES));
  if (slices.length === 0) throw new Error('a frame that is marked as a key frame is not one');
  const units = [...[...unitsOfRecord(record), ...own].filter(isOf(PARAMETERS)), ...slices];

  const heif = libheif();
  const [decoder, out] = [heif._de265_new_decoder(), heif._malloc(4)];
  try {
    for (const unit of units) {
      const copy = heif._malloc(unit.length) >>> 0;
      heif.HEAPU8.set(unit, copy);
      heif._de265_push_NAL(decoder, copy, unit.length, 0, 0, 0);
      heif._free(copy);
    }
    heif._de265_flush_data(decoder);
    for (let step = 0; step < MOST_STEPS; step++) {
      heif._de265_decode(decoder, out);
      const [hasMore, picture] = [heif.HEAPU32[out >>> 2], heif._de265_get_next_picture(decoder)];
      if (picture) return planesOf(picture, out);
      if (!hasMore) break;
    }
    throw new Error('its frame cannot be decoded');
  } finally {
    heif._free(out);
    heif._de265_free_decoder(decoder);
  }
}
