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
    for (let y = Math.floor(top); y < bottom; y++) {
      const cover = Math.min(y + 1, bottom) - Math.max(y, top);
      for (let i = 0, at = y * stride; i < stride; i++, at++) band[i] += data[at] * cover;
    }
    for (let column = 0; column < SIDE; column++) {
      const left = (column * width) / SIDE;
      const right = ((column + 1) * width) / SIDE;
      for (let channel = 0; channel < 3; channel++) {
        let total = 0;
        for (let x = Math.floor(left); x < right; x++) {
          total += band[x * channels + channel] * (Math.min(x + 1, right) - Math.max(x, left));
        }
        grid[(row * SIDE + column) * 3 + channel] = Math.round(total / area);
      }
    }
  }
  return grid;
}
