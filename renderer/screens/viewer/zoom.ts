import { clamp } from '../../../shared/arithmetic.ts';
import type { Size } from '../../../shared/photo/edits.ts';

/** A picture's scale beyond fitting the frame, and how far its centre is from the frame's. */
export interface Zoom {
  scale: number;
  x: number;
  y: number;
}

export const FITTED: Zoom = { scale: 1, x: 0, y: 0 };
const MOST = 16;

/** No edge of the picture comes further into the frame than it must. */
export function confined({ scale, x, y }: Zoom, picture: Size, frame: Size): Zoom {
  const [across, down] = [picture.width * scale - frame.width, picture.height * scale - frame.height].map(
    (over) => Math.max(0, over / 2),
  );
  return { scale, x: clamp(x, -across, across), y: clamp(y, -down, down) };
}

/** The point at `x` and `y` from the frame's centre stays where it is. */
export function zoomedAt(zoom: Zoom, factor: number, x: number, y: number): Zoom {
  const scale = clamp(zoom.scale * factor, 1, MOST);
  return { scale, x: x - ((x - zoom.x) * scale) / zoom.scale, y: y - ((y - zoom.y) * scale) / zoom.scale };
}
