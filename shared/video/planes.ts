// From the planes that a video decoder gives to pixels in sRGB.
import { clamp } from '../arithmetic.ts';
import { isNearSrgb, toSrgb, type RawPixels } from '../photo/colour-numbers.ts';
import type { Size } from '../photo/edits.ts';
import type { Colours } from './header.ts';

export interface Plane extends Size {
  data: Uint8Array | Uint16Array;
  /** In samples: where it starts, and the way to the next row and to the next column. */
  offset: number;
  stride: number;
  step: number;
}

export interface Planes {
  bits: number;
  /** Luma, and then the blue and the red difference unless it is gray. */
  planes: Plane[];
}

/** The mean of up to `taps` by `taps` samples under each pixel. */
function scaled({ data, offset, stride, step, ...own }: Plane, size: Size, taps: number): Float32Array {
  const placesOf = (side: keyof Size, pitch: number): [count: number, places: Int32Array] => {
    const count = clamp(Math.round(own[side] / size[side]), 1, taps);
    const places = new Int32Array(count * size[side]);
    return [count, places.map((_, at) => pitch * Math.floor(((at + 0.5) * own[side]) / places.length))];
  };
  const [[across, columns], [down, rows]] = [placesOf('width', step), placesOf('height', stride)];
  const [means, share, { width }] = [new Float32Array(size.width * size.height), 1 / (across * down), size];
  for (let row = 0; row < rows.length; row++) {
    const [from, into] = [offset + rows[row], Math.floor(row / down) * width];
    for (let x = 0, column = 0; x < width; x++) {
      let total = 0;
      for (let tap = 0; tap < across; tap++) total += data[from + columns[column++]];
      means[into + x] += total * share;
    }
  }
  return means;
}

/** The frame as it is stored, not yet upright, at any size. */
export function pixelsOf({ bits, planes }: Planes, colours: Colours, size: Size, taps = 4): RawPixels {
  const [lumas, blues, reds] = planes.map((plane) => scaled(plane, size, taps));
  const [unit, [red, blue], isPlain] = [2 ** (bits - 8), colours.luma, isNearSrgb(colours)];
  const [black, lumaRange, chromaRange] = colours.isFullRange
    ? [0, 2 ** bits - 1, 2 ** bits - 1]
    : [16 * unit, 219 * unit, 224 * unit];
  const [top, middle, green] = [isPlain ? 255 : 1023, 128 * unit, 1 - red - blue];
  const data = new (isPlain ? Uint8Array : Uint16Array)(3 * lumas.length);
  for (let at = 0; at < lumas.length; at++) {
    const luma = (lumas[at] - black) / lumaRange;
    const b = blues ? luma + (2 * (1 - blue) * (blues[at] - middle)) / chromaRange : luma;
    const r = reds ? luma + (2 * (1 - red) * (reds[at] - middle)) / chromaRange : luma;
    data[3 * at] = top * clamp(r) + 0.5;
    data[3 * at + 1] = top * clamp((luma - red * r - blue * b) / green) + 0.5;
    data[3 * at + 2] = top * clamp(b) + 0.5;
  }
  const shape = { ...size, channels: 3 } as const;
  return data instanceof Uint8Array ? { ...shape, data } : toSrgb({ ...shape, data, bits: 10 }, colours);
}

/** No larger than it is, and with neither side over `side`. */
export function within({ width, height }: Size, side: number): Size {
  const scale = Math.min(1, side / Math.max(width, height));
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}
