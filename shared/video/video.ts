// A clip of the library. The code says "video" throughout, since a `Clip` is a stretch of a recording in a track.
import { z } from 'zod';
import { clamp } from '../arithmetic.ts';
import type { Seconds } from '../units.ts';

export const CODEC_NAMES = { avc: 'H.264', hevc: 'HEVC', vp9: 'VP9', av1: 'AV1' } as const;
export type Codec = keyof typeof CODEC_NAMES;

/** What its header says. */
export interface VideoFacts {
  duration: Seconds;
  /** The file's own time at its first frame. Every other time counts from there. */
  start: Seconds;
  codec: Codec;
  hasSound: boolean;
  isHdr: boolean;
}

export interface Range {
  from: Seconds;
  to: Seconds;
}

export const OWN_SOUNDS = ['keep', 'lower', 'mute'] as const;
export type OwnSound = (typeof OWN_SOUNDS)[number];

/** What the user has asked of it. */
export interface Treatment {
  trim?: Range;
  /** It is kept, if this is left out. */
  sound?: OwnSound;
}

/** The lengths for which music is written. */
export const SCORED = { least: 3, most: 20 * 60 } as const;
/** A camera that is asked for three seconds may give a frame less, and for twenty minutes a frame more. */
const LEEWAY: Seconds = 0.05;

export const rangeSchema: z.ZodType<Range> = z
  .object({ from: z.number().min(0), to: z.number().max(1e6) })
  .refine(({ from, to }) => to > from, 'it must end after it starts');

export const treatmentSchema: z.ZodType<Treatment> = z.object({
  trim: rangeSchema.optional(),
  sound: z.enum(OWN_SOUNDS).optional(),
});

export function lengthOf({ from, to }: Range): Seconds {
  return to - from;
}

/** What is left of a clip. If its file has become shorter since it was trimmed, as much of that length as it has. */
export function rangeOf({ duration, trim }: Pick<VideoFacts, 'duration'> & Treatment): Range {
  if (!trim) return { from: 0, to: duration };
  return trim.to <= duration ? trim : { from: clamp(duration - lengthOf(trim), 0, trim.from), to: duration };
}

export function isWhole(range: Range, duration: Seconds): boolean {
  return range.from < 0.001 && range.to > duration - 0.001;
}

export function fitOf(range: Range): 'short' | 'scored' | 'long' {
  const length = lengthOf(range);
  return length < SCORED.least - LEEWAY ? 'short' : length > SCORED.most + LEEWAY ? 'long' : 'scored';
}
