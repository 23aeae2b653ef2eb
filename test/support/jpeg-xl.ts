import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import createEncoder from '@jsquash/jxl/codec/enc/jxl_enc.js';
import { defaultOptions } from '@jsquash/jxl/meta.js';
import sharp, { type Sharp } from 'sharp';

/** A bare codestream in sRGB. */
export async function jxl(image: Sharp) {
  const wasmBinary = readFileSync(
    createRequire(import.meta.url).resolve('@jsquash/jxl/codec/enc/jxl_enc.wasm'),
  );
  const { data, info } = await sharp(await image.png().toBuffer())
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const encoder = await createEncoder({ wasmBinary });
  return Buffer.from(
    encoder.encode(data, info.width, info.height, { ...defaultOptions, effort: 3, quality: 99 })!,
  );
}
