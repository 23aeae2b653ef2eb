import type { Sharp } from 'sharp';
import type { Size } from '../../shared/photo/edits.ts';
import type { Tags } from '../metadata/tags.ts';
import type { PictureFormat } from './formats.ts';

export interface PixelOptions {
  /** A small version that the file holds will do. */
  quick: boolean;
  /** Whatever is left of a damaged picture will do. */
  lenient: boolean;
  /** The longer side that it is about to be scaled to, so no more than that need be made. */
  side: number;
}

/** A picture file of any format, opened but not yet decoded. */
export interface Source extends Size {
  format: PictureFormat;
  tags: Tags;
  xmp: string;
  /** The upright picture. */
  pixels(options: PixelOptions): Sharp | Promise<Sharp>;
  /** It stops early, whatever its decoder makes of that. */
  isCutShort?: boolean;
  /** Whether `quick` spares the full decode. */
  hasThumbnail?: boolean;
  /** The size of what `pixels` gives, where that is only a preview of the picture. */
  previewSize?: Size;
  /** How many times an ordinary picture's memory each of its pixels takes to decode. */
  weight?: number;
}
