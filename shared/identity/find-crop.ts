import { clamp, lerp } from '../arithmetic.ts';
import type { Normalized } from '../units.ts';
import { agreement, detailOf, usualGap } from './compare.ts';
import { TONE_SIDE, TONES, type Sketch } from './sketch.ts';

/** The mean tones of a part of a picture, given in shares of it. They last until the next call. */
type Look = (left: number, top: number, width: number, height: number) => Float64Array;

/** Crops are compared at this size, at which the least of them has a cell for each. */
const CROP_SIDE = 12;
const LEAST_CROP = 0.4;

/** Gives the mean tones of any window on a sketch, from its summed-area table. A search tries thousands, so none allocates. */
function windowsOn(sketch: Sketch): Look {
  const side = TONE_SIDE + 1;
  const sums = new Float64Array(side * (side + 1) + 1);
  for (let cell = 0; cell < TONES; cell++) {
    const at = (Math.floor(cell / TONE_SIDE) + 1) * side + (cell % TONE_SIDE) + 1;
    sums[at] = sketch[cell] + sums[at - 1] + sums[at - side] - sums[at - side - 1];
  }
  const corners = new Float64Array((CROP_SIDE + 1) ** 2);
  const tones = new Float64Array(CROP_SIDE ** 2);
  // A search slides its window down, so each row of sums is read at the window's columns once, and kept.
  const strip = new Float64Array((side + 1) * (CROP_SIDE + 1));
  const cut = { left: NaN, width: NaN };
  return (left, top, width, height) => {
    if (left !== cut.left || width !== cut.width) {
      Object.assign(cut, { left, width });
      for (let column = 0; column <= CROP_SIDE; column++) {
        const x = clamp(left + (width * column) / CROP_SIDE) * TONE_SIDE;
        const across = x - Math.floor(x);
        for (let row = 0, at = Math.floor(x); row <= side; row++, at += side)
          strip[row * (CROP_SIDE + 1) + column] = lerp(sums[at], sums[at + 1], across);
      }
    }
    for (let row = 0, corner = 0; row <= CROP_SIDE; row++) {
      const y = clamp(top + (height * row) / CROP_SIDE) * TONE_SIDE;
      const down = y - Math.floor(y);
      for (let at = Math.floor(y) * (CROP_SIDE + 1), end = at + CROP_SIDE; at <= end; at++)
        corners[corner++] = lerp(strip[at], strip[at + CROP_SIDE + 1], down);
    }
    const area = (width * height * TONES) / tones.length;
    for (let row = 0, cell = 0; row < CROP_SIDE; row++) {
      for (let at = cell + row, end = at + CROP_SIDE; at < end; at++)
        tones[cell++] =
          (corners[at] - corners[at + 1] - corners[at + CROP_SIDE + 1] + corners[at + CROP_SIDE + 2]) / area;
    }
    return tones;
  };
}

export interface FoundCrop {
  /** How far the details agree, from -1 to 1. */
  fit: number;
  /** The usual difference in tone, in levels. */
  gap: number;
  /** Beside the largest crop of that shape. */
  size: Normalized;
}

/** The crop of `whole` that is most like `part`. `shape` is the part's width over its height, divided by the whole's. */
export function findCrop(whole: Sketch, part: Sketch, shape: number): FoundCrop {
  const look = windowsOn(whole);
  const tones = windowsOn(part)(0, 0, 1, 1);
  const detail = detailOf(tones, CROP_SIDE);
  const seenDetail = new Float64Array(detail.length);
  const tried = (across: number, down: number, scale: number) => {
    const size = clamp(scale, LEAST_CROP, 1);
    const width = size * Math.min(1, shape);
    const height = size * Math.min(1, 1 / shape);
    const left = clamp(across - width / 2, 0, 1 - width);
    const top = clamp(down - height / 2, 0, 1 - height);
    const fit = agreement(detailOf(look(left, top, width, height), CROP_SIDE, seenDetail), detail);
    return { fit, left, top, width, height, size };
  };

  let best = tried(0.5, 0.5, 1);
  for (let size = 1; size >= LEAST_CROP; size *= 0.93) {
    const [width, height] = [size * Math.min(1, shape), size * Math.min(1, 1 / shape)];
    const step = size / 20;
    for (let x = width / 2; x < 1 - width / 2 + step; x += step) {
      for (let y = height / 2; y < 1 - height / 2 + step; y += step) {
        const next = tried(x, y, size);
        if (next.fit > best.fit) best = next;
      }
    }
  }
  for (const step of [0.02, 0.01, 0.01, 0.005, 0.0025]) {
    const [x, y, size] = [best.left + best.width / 2, best.top + best.height / 2, best.size];
    for (let move = 0; move < 27; move++) {
      const [across, down, larger] = [1, 3, 9].map((digit) => step * ((Math.floor(move / digit) % 3) - 1));
      const next = tried(x + across, y + down, size + larger);
      if (next.fit > best.fit) best = next;
    }
  }
  const { fit, left, top, width, height, size } = best;
  return { fit, gap: usualGap(look(left, top, width, height), tones), size };
}
