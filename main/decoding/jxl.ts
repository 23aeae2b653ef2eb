import { brotliDecompressSync } from 'node:zlib';
import { UserError } from '../../shared/errors.ts';
import { toSrgb } from '../../shared/photo/colour-numbers.ts';
import type { Size } from '../../shared/photo/edits.ts';
import { tagsOf } from '../metadata/tags.ts';
import { bodyOf, boxesIn, type Box } from './boxes.ts';
import { jxlHeaderOf } from './jxl-header.ts';
import { withProfile, type RawPixels } from './profile.ts';
import type { Source } from './source.ts';
import { WasmCodec } from './wasm-codec.ts';

/** The decoder takes some 40 bytes for each pixel, and WebAssembly gives it 2 GB. */
const [WEIGHT, MOST_PIXELS] = [8, 52_000_000];
const MOST_METADATA_BYTES = 2 ** 24;

// The decoder answers with a browser's ImageData. Its own stand-in would keep its first memory alive for ever.
(globalThis as { ImageData?: unknown }).ImageData ??= function (
  data: Uint8ClampedArray,
  width: number,
  height: number,
) {
  return { data, width, height };
};

const libjxl = new WasmCodec<{ decode(codestream: Uint8Array): (Size & { data: Uint8ClampedArray }) | null }>(
  '@jsquash/jxl/codec/dec/jxl_dec',
);

/** A box of metadata, which may be compressed. One that is broken never hides the photo. */
function metadataIn(boxes: Box[], type: string): Buffer | undefined {
  const packed = boxes.find((box) => box.type === 'brob' && box.body.toString('latin1', 0, 4) === type);
  if (!packed) return bodyOf(boxes, type);
  try {
    return brotliDecompressSync(packed.body.subarray(4), { maxOutputLength: MOST_METADATA_BYTES });
  } catch {
    return undefined;
  }
}

function decodeJxl(codestream: Buffer): Promise<RawPixels> {
  return libjxl.use((module, memory) => {
    try {
      const image = module.decode(codestream);
      if (!image) throw new Error('its JPEG XL data is broken or cut short');
      return {
        data: new Uint8Array(image.data.buffer),
        width: image.width,
        height: image.height,
        channels: 4,
      };
    } catch (error) {
      if (memory.buffer.byteLength < 2 ** 30) throw error;
      throw new UserError('The picture is too large: the limit for JPEG XL is 2 GB of memory.');
    }
  });
}

/** A bare codestream, or one in its container. The decoder turns it upright, and brings its colours to sRGB. */
export function openJxl(bytes: Buffer): Source {
  const boxes = bytes[0] === 0 ? boxesIn(bytes) : [];
  // Each part of a divided codestream starts with its number.
  const parts = boxes.filter(({ type }) => type === 'jxlp').map(({ body }) => body.subarray(4));
  const codestream = parts.length > 0 ? Buffer.concat(parts) : (bodyOf(boxes, 'jxlc') ?? bytes);
  const { width, height, hdr } = jxlHeaderOf(codestream);
  if (width * height > MOST_PIXELS)
    throw new UserError(
      `The picture is too large: the limit for JPEG XL is ${MOST_PIXELS / 1e6} megapixels.`,
    );
  const exif = metadataIn(boxes, 'Exif');

  return {
    format: 'jxl',
    width,
    height,
    // The block starts with the distance to its TIFF header.
    tags: tagsOf(exif && exif.length > 4 ? exif.subarray(4 + exif.readUInt32BE(0)) : undefined),
    xmp: metadataIn(boxes, 'xml ')?.toString() ?? '',
    weight: WEIGHT,
    async pixels() {
      const pixels = await decodeJxl(hdr?.codestream ?? codestream);
      return withProfile(hdr ? toSrgb({ ...pixels, bits: 8 }, hdr.numbers) : pixels, undefined);
    },
  };
}
