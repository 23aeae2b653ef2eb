// All that the camera will see of one picture, drawn once at the scale of its closest view. A frame is then one copy
// from it, and the picture's edge on its blur moves as smoothly as the rest.
import type { Area, Move } from '../../shared/film/framing.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Seconds } from '../../shared/units.ts';
import type { PictureSource } from './reel.ts';

/** Where the whole picture lies on a plate, in its pixels, and the plate's size. */
export interface PlateLayout extends Size {
  picture: Area;
}

export interface Plate {
  layout: PlateLayout;
  image?: ImageBitmap;
  /** Settles when `image` is at its best. */
  finished: Promise<void>;
  /** For a clip's, with a time of the clip. */
  moveTo?: (time: Seconds) => void;
  close: () => void;
}

/** The blur is made this many times smaller than the plate. */
const COARSE = 12;

/** `panel` is the size at which the views are shown. */
export function layoutOf({ from, to }: Move, panel: Size): PlateLayout {
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.ceil(panel[side] / Math.min(from[side], to[side])),
  );
  const [left, top] = [
    Math.floor(width * Math.min(from.left, to.left) + 1e-6),
    Math.floor(height * Math.min(from.top, to.top) + 1e-6),
  ];
  return {
    width: Math.ceil(width * Math.max(from.left + from.width, to.left + to.width) - 1e-6) - left,
    height: Math.ceil(height * Math.max(from.top + from.height, to.top + to.height) - 1e-6) - top,
    picture: { left: -left, top: -top, width, height },
  };
}

function blurOf(image: ImageBitmap | OffscreenCanvas, plate: Size): OffscreenCanvas {
  const [width, height] = [plate.width, plate.height].map((side) => Math.ceil(side / COARSE));
  const pen = new OffscreenCanvas(width, height).getContext('2d', { alpha: false })!;
  const radius = Math.max(width, height) / 36;
  // It overhangs, or the edges would blur into black.
  const scale = Math.max((width + 5 * radius) / image.width, (height + 5 * radius) / image.height);
  pen.imageSmoothingQuality = 'medium';
  pen.filter = `blur(${radius}px) brightness(0.68) saturate(1.15)`;
  pen.drawImage(
    image,
    (width - scale * image.width) / 2,
    (height - scale * image.height) / 2,
    scale * image.width,
    scale * image.height,
  );
  return pen.canvas;
}

export function drawPlate(
  layout: PlateLayout,
  { colours }: PictureSource,
  image: ImageBitmap | OffscreenCanvas | undefined,
): ImageBitmap {
  const { width, height, picture } = layout;
  const pen = new OffscreenCanvas(width, height).getContext('2d', { alpha: false })!;
  if (!image) {
    const wash = pen.createLinearGradient(0, 0, 0, height);
    for (const [at, colour] of colours.entries()) wash.addColorStop(at / colours.length, colour);
    pen.fillStyle = wash;
    pen.fillRect(0, 0, width, height);
  } else {
    if (picture.width < width || picture.height < height)
      pen.drawImage(blurOf(image, layout), 0, 0, width, height);
    // The best quality is slow, and shows only where a picture is much enlarged.
    pen.imageSmoothingQuality = picture.width > 1.3 * image.width ? 'high' : 'medium';
    pen.drawImage(image, picture.left, picture.top, picture.width, picture.height);
  }
  return pen.canvas.transferToImageBitmap();
}
