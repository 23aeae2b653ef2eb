import type { Sharp } from 'sharp';
import type { Size } from '../../shared/photo/edits.ts';
import type { PictureFormat } from './formats.ts';
import type { Tags } from './metadata.ts';

/** A picture file of any format, opened but not yet decoded. */
export interface Source extends Size {
  format: PictureFormat;
  tags: Tags;
  xmp: string;
  /** The upright picture. `quick` may give a small version that the file holds; `lenient` gives whatever is left of a damaged one. */
  pixels(options: { quick: boolean; lenient: boolean }): Sharp | Promise<Sharp>;
  /** Whether `quick` spares the full decode. */
  hasThumbnail?: boolean;
}
