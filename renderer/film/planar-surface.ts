// A surface that is a video frame as an encoder takes it: planes of I420, in BT.709 with the narrow range.
// Given a canvas, Chromium encodes in full range and in a matrix that varies with its version, which messengers show
// wrongly. With no GPU a canvas also takes several times as long to draw on and to read.
import { clamp } from '../../shared/arithmetic.ts';
import type { Rgb } from '../../shared/colour.ts';
import type { Area } from '../../shared/film/framing.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Normalized } from '../../shared/units.ts';
import type { Surface } from './surface.ts';

interface Kernel {
  memory: WebAssembly.Memory;
  toI420: (from: number, to: number, width: number, height: number) => void;
  stretch: (...numbers: number[]) => void;
}

interface Plane extends Size {
  bytes: Uint8Array;
  stride: number;
}

/** Luma, and then the two of chroma at half its size. Alpha is laid out as luma is. */
export interface PlanarImage {
  planes: Plane[];
  alpha?: Uint8Array;
}

const PAGE_BYTES = 2 ** 16;
/** Room for what the kernel reads past an end. */
const MARGIN = 128;
/** How many pixels of a frame one of each plane's covers, each way. */
const COARSENESS = [1, 2, 2];

/** The size at which an image's pixels must be given. */
export function paddedSize({ width, height }: Size): Size {
  return { width: 8 * Math.ceil(width / 8), height: 2 * Math.ceil(height / 2) };
}

function planesIn(bytes: Uint8Array, size: Size): Plane[] {
  const { width, height } = paddedSize(size);
  return [0, 1, 1.25].map((start, at) => ({
    bytes: bytes.subarray(start * width * height, (start + COARSENESS[at] ** -2) * width * height),
    stride: width / COARSENESS[at],
    // Chroma that is partly of the padding is left out.
    width: Math.floor(size.width / COARSENESS[at]),
    height: Math.floor(size.height / COARSENESS[at]),
  }));
}

/** The whole pixels of a plane that a box of the frame covers. */
function boxOn(plane: Plane, { left, top, width, height }: Area, coarseness: number): Area {
  const [x, right] = [left, left + width].map((edge) => clamp(Math.round(edge / coarseness), 0, plane.width));
  const [y, bottom] = [top, top + height].map((edge) =>
    clamp(Math.round(edge / coarseness), 0, plane.height),
  );
  return { left: x, top: y, width: right - x, height: bottom - y };
}

export class PlanarSurface implements Surface<PlanarImage> {
  readonly width: number;
  readonly height: number;
  readonly #kernel: Kernel;

  /** `kernel` is compiled from `assembly/planes.ts`. The width is a multiple of 8, and the height is even. */
  constructor(kernel: WebAssembly.Instance, { width, height }: Size) {
    [this.#kernel, this.width, this.height] = [kernel.exports as unknown as Kernel, width, height];
    this.#scratch(0);
  }

  /** The frame as it is now, until the next call of anything. */
  get bytes(): Uint8Array {
    return new Uint8Array(this.#kernel.memory.buffer, 0, 1.5 * this.width * this.height);
  }

  /** `rgba` is sRGB, at the `paddedSize` of `size`. */
  imageOf(rgba: ArrayLike<number>, size: Size, hasAlpha = false): PlanarImage {
    const { width, height } = paddedSize(size);
    const area = width * height;
    const scratch = this.#scratch(5.5 * area);
    scratch.set(rgba);
    this.#kernel.toI420(scratch.byteOffset, scratch.byteOffset + 4 * area, width, height);
    return {
      planes: planesIn(scratch.slice(4 * area), size),
      alpha: hasAlpha ? new Uint8Array(area).map((_, at) => rgba[4 * at + 3]) : undefined,
    };
  }

  stretch({ planes }: PlanarImage, part: Area, box: Area, opacity: Normalized): void {
    const [across, down] = [part.width / box.width, part.height / box.height];
    if (across > 2) throw new RangeError(`An image cannot be drawn ${across} times smaller.`);
    for (const [at, from] of planes.entries()) {
      const scratch = this.#scratch(from.bytes.length + 6 * this.width + from.stride + 2 * MARGIN);
      scratch.set(from.bytes);
      const [to, coarseness] = [planesIn(this.bytes, this)[at], COARSENESS[at]];
      const { left, top, width, height } = boxOn(to, box, coarseness);
      this.#kernel.stretch(
        scratch.byteOffset,
        from.stride,
        from.width,
        from.height,
        (part.left - across * box.left) / coarseness + across * left,
        (part.top - down * box.top) / coarseness + down * top,
        across,
        down,
        to.bytes.byteOffset + top * to.stride + left,
        to.stride,
        width,
        height,
        opacity,
        scratch.byteOffset + from.bytes.length + MARGIN,
      );
    }
  }

  /** It is moved by a pixel where that lays its chroma on the frame's. */
  stamp({ planes, alpha }: PlanarImage, atLeft: number, atTop: number, opacity: Normalized): void {
    const place = { ...planes[0], left: 2 * Math.round(atLeft / 2), top: 2 * Math.round(atTop / 2) };
    for (const [at, { bytes, stride, ...size }] of planesIn(this.bytes, this).entries()) {
      const [from, coarseness] = [planes[at], COARSENESS[at]];
      const { left, top, width, height } = boxOn({ bytes, stride, ...size }, place, coarseness);
      for (let y = top; y < top + height; y++) {
        const [row, shift] = [y - place.top / coarseness, place.left / coarseness];
        for (let x = left; x < left + width; x++) {
          const cover = (opacity * alpha![coarseness * (row * planes[0].stride + x - shift)]) / 255;
          const under = bytes[y * stride + x];
          bytes[y * stride + x] = under + cover * (from.bytes[row * from.stride + x - shift] - under) + 0.5;
        }
      }
    }
  }

  fill(colour: Rgb, box: Area, opacity: Normalized): void {
    const rgba = Array.from({ length: 64 }, (_, at) => Math.round(255 * (colour[at % 4] ?? 1)));
    const { planes } = this.imageOf(rgba, { width: 2, height: 2 });
    for (const [at, to] of planesIn(this.bytes, this).entries()) {
      const [level, { bytes, stride }] = [planes[at].bytes[0], to];
      const { left, top, width, height } = boxOn(to, box, COARSENESS[at]);
      for (let row = top * stride + left; row < (top + height) * stride; row += stride)
        for (let x = row; x < row + width; x++) bytes[x] += opacity * (level - bytes[x]) + 0.5;
    }
  }

  /** Memory after the frame. */
  #scratch(length: number): Uint8Array {
    const [{ memory }, start] = [this.#kernel, 1.5 * this.width * this.height + MARGIN];
    memory.grow(Math.max(0, Math.ceil((start + length - memory.buffer.byteLength) / PAGE_BYTES)));
    return new Uint8Array(memory.buffer, start, length);
  }
}
