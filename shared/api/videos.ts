import type { Seconds } from '../units.ts';

/** A clip, by its id, or by its `content` if that id has left the library. */
export interface VideoReference {
  id: number;
  content: string;
}

export function referenceTo({ id, fingerprint }: { id: number; fingerprint: string }): VideoReference {
  return { id, content: fingerprint };
}

/**
 * Asks a page for the frame that stands for a clip. It posts a JPEG to `/frames/<ticket>`. With no body, the page has no
 * decoder for the clip, and `?failure=` gives any other cause.
 */
export interface FrameOrder extends VideoReference {
  ticket: string;
  time: Seconds;
  /** The most that its longer side may be. */
  side: number;
}

/** The file itself, in ranges. */
export function videoUrl({ id, content }: VideoReference): string {
  return `/videos/${id}?v=${content}`;
}

/** Of an HEVC clip, the last key frame by a time. */
export function keyFrameUrl({ id, content }: VideoReference, time: Seconds, side: number): string {
  return `/videos/${id}/frame?v=${content}&at=${time}&side=${Math.ceil(side)}`;
}
