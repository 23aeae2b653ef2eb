import { clamp, mod } from '../arithmetic.ts';
import type { Normalized } from '../units.ts';

export const LOOKS = ['noir', 'sepia', 'vivid'] as const;
export type Look = (typeof LOOKS)[number];

/** A part of a picture, in shares of it. */
export interface Crop {
  left: Normalized;
  top: Normalized;
  width: Normalized;
  height: Normalized;
}

/** Changes to how a photo is shown, in the order in which they are applied. The file is never altered. */
export interface PhotoEdits {
  mirrored: boolean;
  /** Clockwise quarter turns, 0 to 3. */
  turns: number;
  crop: Crop;
  /** These four run from -1 to 1. */
  exposure: number;
  contrast: number;
  saturation: number;
  warmth: number;
  look: Look | null;
  intensity: Normalized;
}

export const WHOLE_PICTURE: Crop = { left: 0, top: 0, width: 1, height: 1 };
export const NO_EDITS: PhotoEdits = {
  mirrored: false,
  turns: 0,
  crop: WHOLE_PICTURE,
  exposure: 0,
  contrast: 0,
  saturation: 0,
  warmth: 0,
  look: null,
  intensity: 1,
};

export function isUnedited({
  mirrored,
  turns,
  crop,
  exposure,
  contrast,
  saturation,
  warmth,
  look,
  intensity,
}: PhotoEdits): boolean {
  return (
    !mirrored &&
    crop.width === 1 &&
    crop.height === 1 &&
    !(look && intensity) &&
    [turns, exposure, contrast, saturation, warmth].every((amount) => amount === 0)
  );
}

/** A quarter turn clockwise of what is on screen, so the crop turns with it. */
export function turned(edits: PhotoEdits): PhotoEdits {
  const { left, top, width, height } = edits.crop;
  return {
    ...edits,
    turns: (edits.turns + 1) % 4,
    crop: { left: clamp(1 - top - height), top: left, width: height, height: width },
  };
}

/** What is on screen, left for right. */
export function flipped(edits: PhotoEdits): PhotoEdits {
  const { crop } = edits;
  return {
    ...edits,
    mirrored: !edits.mirrored,
    turns: mod(-edits.turns, 4),
    crop: { ...crop, left: clamp(1 - crop.left - crop.width) },
  };
}

export interface Size {
  width: number;
  height: number;
}

export function editedSize({ width, height }: Size, { turns, crop }: PhotoEdits): Size {
  const [across, down] = turns % 2 ? [height, width] : [width, height];
  return {
    width: Math.max(1, Math.round(across * crop.width)),
    height: Math.max(1, Math.round(down * crop.height)),
  };
}
