import { CELLS, SIDE, type Grid } from './grid.ts';

export interface Pixels {
  /** sRGB bytes, row by row. Channels after the third are passed over. */
  data: ArrayLike<number>;
  width: number;
  height: number;
  channels: number;
}

/**
 * Averages the exact area under each cell of the grid. Unlike a resampling filter this favours
 * no size and no direction, so a smaller or mirrored copy of a picture gives the same grid.
 */
export function squeeze({ data, width, height, channels }: Pixels): Grid {
  const grid = new Uint8Array(CELLS * 3);
  const stride = width * channels;
  const band = new Float64Array(stride);
  const area = (width * height) / CELLS;
  for (let row = 0; row < SIDE; row++) {
    band.fill(0);
    const top = (row * height) / SIDE;
    const bottom = ((row + 1) * height) / SIDE;
    for (let y = Math.floor(top); y < bottom; y++)
      addLine(band, data, y * stride, Math.min(y + 1, bottom) - Math.max(y, top));
    fillRow(grid.subarray(row * SIDE * 3), band, channels, area);
  }
  return grid;
}

function addLine(band: Float64Array, data: ArrayLike<number>, start: number, cover: number): void {
  for (let i = 0; i < band.length; i++) band[i] += data[start + i] * cover;
}

function fillRow(row: Uint8Array, band: Float64Array, channels: number, area: number): void {
  const width = band.length / channels;
  for (let column = 0; column < SIDE; column++) {
    const left = (column * width) / SIDE;
    const right = ((column + 1) * width) / SIDE;
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let x = Math.floor(left); x < right; x++) {
      const cover = Math.min(x + 1, right) - Math.max(x, left);
      red += band[x * channels] * cover;
      green += band[x * channels + 1] * cover;
      blue += band[x * channels + 2] * cover;
    }
    row[column * 3] = Math.round(red / area);
    row[column * 3 + 1] = Math.round(green / area);
    row[column * 3 + 2] = Math.round(blue / area);
  }
}
