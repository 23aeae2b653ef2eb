import sharp, { type Sharp } from 'sharp';
import { UserError } from '../../shared/errors.ts';
import { develop } from '../../shared/photo/develop.ts';
import { editedSize, type PhotoEdits } from '../../shared/photo/edits.ts';
import { CUT_SHORT } from './cut-short.ts';
import type { RawPixels } from './profile.ts';
import type { Source } from './source.ts';

export interface Decoded extends RawPixels {
  /** The file stops early, and is shown as far as it goes. */
  damaged: boolean;
}

export interface DecodeOptions {
  /** The most that the longer side may be, after the edits. */
  side: number;
  edits?: PhotoEdits;
  quick?: boolean;
}

/** The picture upright, in 8-bit sRGB, over white, with its edits. Only a file that fails is read a second time, for what is left of it. */
export async function decode(
  source: Source,
  { side, edits, quick = false }: DecodeOptions,
): Promise<Decoded> {
  const whole = source.previewSize ?? source;
  const shown = edits ? editedSize(whole, edits) : whole;
  const limit = Math.round(
    Math.max(whole.width, whole.height) * Math.min(1, side / Math.max(shown.width, shown.height)),
  );
  const read = async (lenient: boolean): Promise<Decoded> => {
    const { data, info } = await (
      await source.pixels({ quick, lenient, side: limit })
    )
      .resize(limit, limit, { fit: 'inside', withoutEnlargement: true })
      .flatten({ background: 'white' })
      .toColourspace('srgb')
      .raw({ depth: 'uchar' })
      .toBuffer({ resolveWithObject: true });
    return { data, width: info.width, height: info.height, channels: 3, damaged: lenient };
  };
  const decoded = await read(source.isCutShort ?? false).catch((error: unknown) => {
    // A refusal is no damage, and would only be made again.
    if (error instanceof UserError) throw error;
    if (source.isCutShort) throw new Error(CUT_SHORT);
    return read(true);
  });
  if (!edits) return decoded;
  const { data, width, height } = develop(decoded, edits);
  return { ...decoded, data: new Uint8Array(data.buffer), width, height };
}

export function toSharp({ data, width, height, channels }: RawPixels): Sharp {
  return sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
}
