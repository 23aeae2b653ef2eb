import { toHex, type Rgb } from '../../shared/colour.ts';
import type { Area } from '../../shared/film/framing.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Normalized } from '../../shared/units.ts';

export const [BLACK, WHITE]: Rgb[] = [
  [0, 0, 0],
  [1, 1, 1],
];

/** What the painter draws on. Areas are in pixels. */
export interface Surface<Image = ImageBitmap> extends Readonly<Size> {
  /** `part` of an opaque image, which may start between pixels and be up to twice as large as `box`. */
  stretch: (image: Image, part: Area, box: Area, opacity: Normalized) => void;
  /** An image with its own transparency, at its own size. */
  stamp: (image: Image, left: number, top: number, opacity: Normalized) => void;
  fill: (colour: Rgb, box: Area, opacity: Normalized) => void;
}

export function canvasSurface(canvas: HTMLCanvasElement): Surface {
  const context = canvas.getContext('2d', { alpha: false })!;
  const pen = (globalAlpha: Normalized): typeof context => Object.assign(context, { globalAlpha });
  const sidesOf = ({ left, top, width, height }: Area) => [left, top, width, height] as const;
  return {
    get width() {
      return canvas.width;
    },
    get height() {
      return canvas.height;
    },
    stretch: (image, part, box, opacity) => pen(opacity).drawImage(image, ...sidesOf(part), ...sidesOf(box)),
    stamp: (image, left, top, opacity) => pen(opacity).drawImage(image, left, top),
    fill: (colour, box, opacity) => {
      context.fillStyle = toHex(colour);
      pen(opacity).fillRect(...sidesOf(box));
    },
  };
}
