import { CELLS, SIDE, type Grid } from './grid.ts';

export interface Pixels {
  /** sRGB bytes, row by row. Channels after the third are passed over. */
  data: ArrayLike<number>;
  width: number;
  height: number;
  channels: number;
}

/** So many bytes can be added up in 16 bits. */
const MOST_LINES = 257;

/**
 * Averages the exact area under each cell of the grid. Unlike a resampling filter this favours
 * no size and no direction, so a smaller or mirrored copy of a picture gives the same grid.
 */
export function squeeze(pixels: Pixels): Grid {
  const { data, width, height, channels } = pixels;
  const grid = new Uint8Array(CELLS * 3);
  const stride = width * channels;
  const bytes = data instanceof Uint8Array ? data : new Uint8Array(data);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // In whole numbers: a pixel is SIDE units wide and high, so a cell is `width` by `height`.
  const band = new Int32Array(stride);
  for (let row = 0; row < SIDE; row++) {
    sumBand(band, view, row * height, (row + 1) * height);
    fillRow(grid, row, band, pixels);
  }
  return grid;
}

/** Each byte of a line, summed down from one unit to another. */
function sumBand(band: Int32Array, view: DataView, top: number, bottom: number): void {
  const [first, last] = [Math.floor(top / SIDE), Math.ceil(bottom / SIDE) - 1];
  const stride = band.length;
  const [above, below] = [top - first * SIDE, (last + 1) * SIDE - bottom];
  band.fill(0);
  for (let from = first; from <= last; from += MOST_LINES) {
    const to = Math.min(last + 1, from + MOST_LINES);
    addLines(band, view, from * stride, to * stride, from === first ? above : 0, to > last ? below : 0);
  }
}

/** Adds whole lines, less so many units of the first and the last. Four bytes go at a time, as two pairs of 16-bit sums. */
function addLines(
  band: Int32Array,
  view: DataView,
  start: number,
  end: number,
  above: number,
  below: number,
): void {
  const stride = band.length;
  let x = 0;
  for (; x + 4 <= stride; x += 4) {
    const first = view.getInt32(start + x, true);
    let last = first;
    let even = first & 0xff00ff;
    let odd = (first >>> 8) & 0xff00ff;
    for (let at = start + stride + x; at < end; at += stride) {
      last = view.getInt32(at, true);
      even = (even + (last & 0xff00ff)) | 0;
      odd = (odd + ((last >>> 8) & 0xff00ff)) | 0;
    }
    const spareEven = (first & 0xff00ff) * above + (last & 0xff00ff) * below;
    const spareOdd = ((first >>> 8) & 0xff00ff) * above + ((last >>> 8) & 0xff00ff) * below;
    band[x] += SIDE * (even & 0xffff) - (spareEven & 0xffff);
    band[x + 1] += SIDE * (odd & 0xffff) - (spareOdd & 0xffff);
    band[x + 2] += SIDE * (even >>> 16) - (spareEven >>> 16);
    band[x + 3] += SIDE * (odd >>> 16) - (spareOdd >>> 16);
  }
  for (; x < stride; x++) {
    for (let at = start + x; at < end; at += stride) band[x] += SIDE * view.getUint8(at);
    band[x] -= above * view.getUint8(start + x) + below * view.getUint8(end - stride + x);
  }
}

function fillRow(grid: Grid, row: number, band: Int32Array, pixels: Pixels): void {
  const { width, height, channels } = pixels;
  for (let column = 0; column < SIDE; column++) {
    const left = column * width;
    const first = Math.floor(left / SIDE);
    const last = Math.ceil((left + width) / SIDE) - 1;
    for (let channel = 0; channel < 3; channel++) {
      const [start, end] = [first * channels + channel, last * channels + channel];
      let total = 0;
      for (let at = start; at <= end; at += channels) total += band[at];
      const spare = band[start] * (left - first * SIDE) + band[end] * ((last + 1) * SIDE - left - width);
      const level = (SIDE * total - spare) / (width * height);
      const rounded = Math.floor(level + 0.5);
      grid[(row * SIDE + column) * 3 + channel] =
        rounded - level === 0.5 ? roundedTie(pixels, row, column, channel) : rounded;
    }
  }
}

/** Libraries store what comes of the grid, so a mean that lies just between two levels must fall as these fractions make it. */
function roundedTie(
  { data, width, height, channels }: Pixels,
  row: number,
  column: number,
  channel: number,
): number {
  const [top, bottom] = [(row * height) / SIDE, ((row + 1) * height) / SIDE];
  const [left, right] = [(column * width) / SIDE, ((column + 1) * width) / SIDE];
  let total = 0;
  for (let x = Math.floor(left); x < right; x++) {
    let down = 0;
    for (let y = Math.floor(top); y < bottom; y++)
      down += data[(y * width + x) * channels + channel] * (Math.min(y + 1, bottom) - Math.max(y, top));
    total += down * (Math.min(x + 1, right) - Math.max(x, left));
  }
  return Math.round(total / ((width * height) / CELLS));
}
