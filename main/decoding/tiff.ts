import sharp, { type SharpOptions } from 'sharp';
import { clamp } from '../../shared/arithmetic.ts';
import { Unsupported } from './formats.ts';
import { withProfile } from './profile.ts';
import type { Source } from './source.ts';
import { directoriesOf, type Directory } from './tiff-directories.ts';
import { openWithSharp, UNLIMITED } from './with-sharp.ts';

/** None, the faxes', LZW, JPEG, Deflate, NeXT, PackBits, ThunderScan, SGI's and WebP. For any other, libvips gives black. */
const DECODED = [1, 2, 3, 4, 32771, 5, 7, 8, 32946, 32766, 32773, 32809, 34676, 34677, 50001];
const COMPRESSIONS: Record<number, string | undefined> = {
  6: 'old-style JPEG',
  8: 'Deflate',
  32909: 'PixarLog',
  33003: 'JPEG 2000',
  33004: 'JPEG 2000',
  33005: 'JPEG 2000',
  34661: 'JBIG',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50000: 'Zstandard (zstd)',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};
const [UNSIGNED, SIGNED, FLOAT] = [1, 2, 3];
const [RGB, PALETTE, YCBCR, LAB, LOG_LUV] = [2, 3, 6, 8, 32845];
const JPEG = 7;

export function compressionName(compression: number): string {
  return `${COMPRESSIONS[compression] ?? `type ${compression}`} compression`;
}

/** What an image has that libvips would refuse as damage, or decode wrongly and say nothing. */
function obstacleIn(image: Directory): string | undefined {
  const [[compression = 1], [bits = 1], [samples = 1], [kind = UNSIGNED], [photometric]] = (
    ['compression', 'bits', 'samples', 'sampleFormat', 'photometric'] as const
  ).map(image);
  if (!DECODED.includes(compression)) return compressionName(compression);
  if (photometric === LOG_LUV) return undefined;
  if (kind === FLOAT) {
    if (bits !== 16 && bits !== 32) return `${bits}-bit floating-point samples`;
    return photometric === RGB ? undefined : 'floating-point samples that are not RGB';
  }
  if (kind === SIGNED && photometric !== LAB) return 'signed samples';
  if (!(samples === 1 ? [1, 2, 4, 8, 16] : [8, 16]).includes(bits) && photometric !== PALETTE)
    return `${bits}-bit samples`;
  const isYcbcr = photometric === YCBCR && compression !== JPEG && String(image('subsampling')) === '1,1';
  return isYcbcr ? 'YCbCr samples' : undefined;
}

/** libvips blacks out a strip or a tile that it cannot decode, and by default that is no failure. Of a tile it only warns. */
async function strictness(bytes: Buffer, image: Directory): Promise<SharpOptions['failOn']> {
  const levels = image('tileOffsets').length > 0 ? (['warning', 'error'] as const) : (['error'] as const);
  for (const failOn of levels) {
    // A complaint about a tag is no damage to the picture.
    const header = await sharp(bytes, { ...UNLIMITED, failOn })
      .metadata()
      .catch(() => undefined);
    if (header) return failOn;
  }
  return 'truncated';
}

/** Floating-point samples with a profile are whatever that says, and are given to it in 16 bits. */
async function withOwnProfile(source: Source, bytes: Buffer): Promise<Source> {
  const { icc } = await sharp(bytes, UNLIMITED).metadata();
  if (!icc) return source;
  return {
    ...source,
    async pixels(options) {
      const { data, info } = await (
        await source.pixels(options)
      )
        .resize(options.side, options.side, { fit: 'inside', withoutEnlargement: true })
        .toColourspace('scrgb')
        .raw({ depth: 'float' })
        .toBuffer({ resolveWithObject: true });
      const floats = new Float32Array(data.buffer, data.byteOffset, data.length / 4);
      const levels = new Uint16Array(floats.length).map((_, at) => Math.round(0xffff * clamp(floats[at])));
      const { width, height, channels } = info;
      return withProfile({ data: levels, width, height, channels: channels as 3 | 4 }, icc);
    },
  };
}

export async function openTiff(bytes: Buffer): Promise<Source> {
  const image = directoriesOf(bytes).at(0);
  if (!image) throw new Error('its directory is missing');
  const obstacle = obstacleIn(image);
  if (obstacle) throw new Unsupported(`TIFF with ${obstacle}`);
  const source = await openWithSharp(bytes, 'tiff', {
    failOn: await strictness(bytes, image),
    // libvips takes floating-point samples for linear light, and they come out of its profiles as black.
    ignoreIcc: image('sampleFormat')[0] === FLOAT,
  });
  if (image('sampleFormat')[0] === FLOAT) return withOwnProfile(source, bytes);
  // sharp can neither lay Lab over white, nor scale it while it is packed in 8 bits.
  if (image('photometric')[0] !== LAB) return source;
  return { ...source, pixels: async (options) => (await source.pixels(options)).pipelineColourspace('srgb') };
}
