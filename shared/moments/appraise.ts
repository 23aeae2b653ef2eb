// What a thumbnail tells of whether a photo is worth showing, and where its subject is.
import { clamp } from '../arithmetic.ts';
import type { Normalized } from '../units.ts';

/** Raise this when a result changes: photos are then looked at again. */
export const APPRAISAL_VERSION = 1;

export interface Thumbnail {
  /** Three bytes a pixel. */
  rgb: Uint8Array;
  width: number;
  height: number;
}

export interface Appraisal {
  /** How abrupt its strongest edges are, in the direction where they are least so. */
  sharpness: Normalized;
  /** The level of its lightest parts. */
  highlights: Normalized;
  /** The middle of what draws the eye, from the left and from the top. */
  subject: [x: Normalized, y: Normalized];
}

/** In pixels: an edge's whole height is measured this far to either side. */
const REACH = 4;
/** In levels of gray: a direction with no edge this high says nothing of focus. */
const FAINTEST_EDGE = 16;
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [-1, 1],
];

/** The level that this share of the counts is above. */
function topOf(counts: Uint32Array, share: Normalized): number {
  let left = share * counts.reduce((total, count) => total + count, 0);
  let level = counts.length - 1;
  while (level > 0 && (left -= counts[level]) > 0) level--;
  return level;
}

/** A shaken picture is sharp across the shake, and a portrait only at the eyes, so each direction's best edges count. */
function sharpnessOf(gray: Uint8Array, width: number, height: number): Normalized {
  const ratios = DIRECTIONS.flatMap(([right, down]) => {
    const step = down * width + right;
    const [bends, heights] = [new Uint32Array(511), new Uint32Array(256)];
    for (let y = REACH; y < height - REACH; y++) {
      for (let at = y * width + REACH + (y & 1), end = (y + 1) * width - REACH; at < end; at += 2) {
        bends[Math.abs(2 * gray[at] - gray[at - step] - gray[at + step])]++;
        heights[Math.abs(gray[at + REACH * step] - gray[at - REACH * step])]++;
      }
    }
    const edge = topOf(heights, 0.002);
    // One level of a bend is the JPEG's own noise.
    return edge < FAINTEST_EDGE ? [] : [(topOf(bends, 0.002) - 1) / edge];
  });
  return ratios.length > 0 ? clamp(Math.min(...ratios)) : 0;
}

const CELLS = 24;

/** Cells draw the eye by a colour unlike the picture's rim, by detail, and by being near the middle. */
function subjectOf({ rgb, width, height }: Thumbnail, gray: Uint8Array): Appraisal['subject'] {
  const cells = Array.from({ length: CELLS ** 2 }, () => ({
    red: 0,
    green: 0,
    blue: 0,
    detail: 0,
    count: 0,
  }));
  for (let y = 1; y < height; y += 2) {
    for (let x = 1; x < width; x += 2) {
      const at = y * width + x;
      const cell = cells[Math.floor((y * CELLS) / height) * CELLS + Math.floor((x * CELLS) / width)];
      cell.red += rgb[3 * at];
      cell.green += rgb[3 * at + 1];
      cell.blue += rgb[3 * at + 2];
      cell.detail += Math.abs(gray[at] - gray[at - 1]) + Math.abs(gray[at] - gray[at - width]);
      cell.count++;
    }
  }
  const means = cells.flatMap(({ red, green, blue, detail, count }, at) => {
    const [x, y] = [(at % CELLS) + 0.5, Math.floor(at / CELLS) + 0.5].map((place) => place / CELLS);
    return count
      ? [
          {
            x,
            y,
            light: green / count,
            warm: (red - green) / count,
            cool: (blue - green) / count,
            detail: detail / count,
          },
        ]
      : [];
  });
  const rim = means
    .filter(({ x, y }) => Math.min(x, 1 - x, y, 1 - y) < 1 / CELLS)
    .filter((_, at) => at % 2 === 0);
  let [across, down, total] = [0, 0, 0];
  for (const { x, y, light, warm, cool, detail } of means) {
    let nearness = 1e-6;
    for (const other of rim)
      nearness +=
        1 / (100 + (light - other.light) ** 2 + 4 * (warm - other.warm) ** 2 + 4 * (cool - other.cool) ** 2);
    const weight = (rim.length / nearness) * (2 + detail) * Math.exp(-5 * ((x - 0.5) ** 2 + (y - 0.45) ** 2));
    across += x * weight ** 1.5;
    down += y * weight ** 1.5;
    total += weight ** 1.5;
  }
  return total > 0 ? [across / total, down / total] : [0.5, 0.5];
}

export function appraise(thumbnail: Thumbnail): Appraisal {
  const { rgb, width, height } = thumbnail;
  const [gray, levels] = [new Uint8Array(width * height), new Uint32Array(256)];
  for (let at = 0; at < gray.length; at++) {
    gray[at] = (77 * rgb[3 * at] + 150 * rgb[3 * at + 1] + 29 * rgb[3 * at + 2]) >> 8;
    levels[gray[at]]++;
  }
  const rounded = (value: number): number => Math.round(1000 * value) / 1000;
  const [x, y] = subjectOf(thumbnail, gray).map(rounded);
  return {
    sharpness: rounded(sharpnessOf(gray, width, height)),
    highlights: rounded(topOf(levels, 0.003) / 255),
    subject: [x, y],
  };
}
