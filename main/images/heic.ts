import { createRequire } from 'node:module';
import type { Pixels } from '../../shared/deconstruct/squeeze.ts';
import { UserError } from '../../shared/errors.ts';

interface HeifImage {
  get_width(): number;
  get_height(): number;
  is_primary(): boolean;
  display(target: RgbaPixels, done: (filled: RgbaPixels | null) => void): void;
  free(): void;
}

interface Libheif {
  HeifDecoder: new () => { decode(bytes: Uint8Array): HeifImage[] };
}

export interface RgbaPixels extends Pixels {
  data: Uint8ClampedArray;
  channels: 4;
}

/** Kept for the life of the process: it frees one file's memory when it is given the next. */
let decoder: InstanceType<Libheif['HeifDecoder']> | undefined;

/** sharp has no HEVC decoder. libheif applies the container's rotation, which is the only one that counts. */
export async function decodeHeic(bytes: Buffer): Promise<RgbaPixels> {
  decoder ??= new (createRequire(import.meta.url)('libheif-js/wasm-bundle') as Libheif).HeifDecoder();
  const images = decoder.decode(bytes);
  try {
    const image = images.find((each) => each.is_primary()) ?? images[0];
    if (!image) throw new UserError('The HEIC file holds no picture that can be read.');
    const [width, height] = [image.get_width(), image.get_height()];
    const target: RgbaPixels = {
      data: new Uint8ClampedArray(width * height * 4),
      width,
      height,
      channels: 4,
    };
    const filled = await new Promise((resolve) => image.display(target, resolve));
    if (!filled) throw new UserError('The HEIC picture is damaged.');
    return target;
  } finally {
    for (const image of images) image.free();
  }
}
