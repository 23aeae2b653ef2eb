import { clamp } from '../arithmetic.ts';
import type { Normalized } from '../units.ts';
import { PRECISION } from './deconstruct.ts';

/** Where a detector saw a face, in shares of the picture. It may reach past the edges. */
export interface FaceBox {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Found after import, and kept apart from `Features`, so that no piece waits for them or depends on them. */
export interface Faces {
  faceCount: number;
  /** The share of the picture that faces cover, overlaps counted once. */
  faceShare: Normalized;
}

export interface FoundFaces extends Faces {
  /** All that may be faces, which can be more than are counted. */
  boxes?: FaceBox[];
}

export function faces(boxes: readonly FaceBox[]): Faces {
  // The boxes' edges cut the picture into cells, each wholly inside or wholly outside any box.
  const cuts = (edges: number[]): number[] => edges.map((edge) => clamp(edge)).sort((a, b) => a - b);
  const xs = cuts(boxes.flatMap(({ left, right }) => [left, right]));
  const ys = cuts(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  let area = 0;
  for (let i = 1; i < xs.length; i++) {
    const across = boxes.filter(({ left, right }) => left <= xs[i - 1] && right >= xs[i]);
    for (let j = 1; j < ys.length; j++) {
      if (across.some(({ top, bottom }) => top <= ys[j - 1] && bottom >= ys[j]))
        area += (xs[i] - xs[i - 1]) * (ys[j] - ys[j - 1]);
    }
  }
  return { faceCount: boxes.length, faceShare: Math.round(area * PRECISION) / PRECISION };
}
