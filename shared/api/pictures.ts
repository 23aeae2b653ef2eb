import type { Photo } from './library.ts';

/** The longer side, in pixels, of each size at which a photo is served. */
export const PICTURE_SIDES = {
  // Small enough for a 12-megapixel JPEG to be read at an eighth of its size, which is the quickest way.
  tile: 440,
  large: 1200,
  preview: 2560,
  full: 8192,
  /** Without the photo's edits, for the editor to work on. */
  unedited: 1600,
} as const;
export type PictureSize = keyof typeof PICTURE_SIDES;
export const PICTURE_SIZES = Object.keys(PICTURE_SIDES) as PictureSize[];

export interface PictureRequest {
  id: number;
  size: PictureSize;
}

/** Answers at once: with the picture, or with 204 if it has yet to be made. With `&wait` after it, it is made first. */
export function pictureUrl(
  { id, fingerprint }: Pick<Photo, 'id' | 'fingerprint'>,
  size: PictureSize = 'tile',
): string {
  return `/pictures/${size}/${id}?v=${fingerprint}`;
}
