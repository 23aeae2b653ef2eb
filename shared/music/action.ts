// What makes a track a clip's.
import { z } from 'zod';
import { list } from '../list-schema.ts';
import type { Normalized, Seconds } from '../units.ts';
import { OWN_SOUNDS, SCORED, type OwnSound, type Range } from '../video/video.ts';

/** What the music follows. Times count from the start of the music. */
export interface Action {
  seconds: Seconds;
  /** The main ones. */
  cuts: Seconds[];
  /** For each `STEP`. */
  motion: Normalized[];
  /** Where the frame is that gave the theme. */
  themeAt: Seconds;
}

/** The part of a clip that plays with the music. */
export interface ScoredVideo extends Range {
  id: number;
  /** Names its file's bytes, by which it is found if it has left the library and come back. */
  content: string;
  sound: OwnSound;
}

const time = z.number().min(0).max(1e6);

export const actionSchema: z.ZodType<Action> = z.object({
  seconds: z
    .number()
    .min(SCORED.least - 1)
    .max(SCORED.most + 1),
  cuts: list(time).refine(({ length }) => length <= SCORED.most),
  motion: list(z.number().min(0).max(1)).refine(({ length }) => length > 0),
  themeAt: time,
});

export const scoredVideoSchema: z.ZodType<ScoredVideo> = z.object({
  id: z.int().min(0),
  content: z.string().max(500),
  from: time,
  to: time,
  sound: z.enum(OWN_SOUNDS),
});
