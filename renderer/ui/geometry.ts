import type { Size } from '../../shared/photo/edits.ts';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function fitted(picture: Size, frame: Size): Size {
  const scale = Math.min(frame.width / picture.width, frame.height / picture.height);
  return { width: picture.width * scale, height: picture.height * scale };
}
