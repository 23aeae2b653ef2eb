// What makes a track a film. Its pictures change where its sections' photos do, so it holds no times of its own.
import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { list } from '../list-schema.ts';
import type { Normalized, Seconds, Ticks } from '../units.ts';
import { treatmentSchema, type Treatment } from '../video/video.ts';

export const SHAPES = ['wide', 'square', 'tall'] as const;
export type Shape = (typeof SHAPES)[number];

export const HOLDS: readonly number[] = [0.6, 1, 1.5, 2, 3];
export const MOST_ZOOM = 3;
export const LONGEST_TEXT = 120;

/** All of the picture, or a part: its middle, and how much closer it is than what would just fill the frame. */
export type Reframing = 'whole' | { x: Normalized; y: Normalized; zoom: number };

/** What a film holds of a clip. */
export interface FilmVideo extends Treatment {
  duration: Seconds;
  /** Unless it is trimmed, its shot is around this time. */
  liveliest: Seconds;
}

/** One photo's place in a film. */
export interface FilmPhoto {
  id: number;
  /** Names its file's bytes, by which it is found if it has left the library and come back. */
  content: string;
  strength: Normalized;
  isTall: boolean;
  /** The user has chosen it or worked on it, so Best of does not drop it. */
  isKept?: boolean;
  /** Its time on the screen, against the usual. */
  hold?: number;
  /** In place of its place and date. An empty one is none. */
  caption?: string;
  frame?: Reframing;
  video?: FilmVideo;
}

export interface Film {
  shape: Shape;
  title: string;
  subtitle: string;
  /** Which of those two gives the pictures' dates, and follows them until the user types in it. */
  dated?: 'title' | 'subtitle';
  hasTitle: boolean;
  hasCaptions: boolean;
  /** The playhead and the tune are drawn over the pictures. */
  hasTune: boolean;
  /** One for each of the Score's photos. */
  photos: FilmPhoto[];
  /** The ids of all that it may choose from when its length changes, in their order. */
  pool: number[];
  /** The user chose those, so all are shown if they fit, flawed or not. */
  isPicked: boolean;
  /** The id of the photo that gives the main theme, so that the tune outlasts a change of order. */
  theme?: number;
  /** Where the composer put the climax. */
  climax?: Ticks;
}

const share = z.number().min(0).max(1);
const text = z.string().max(500);
const id = z.int().min(0);

export const filmSchema: z.ZodType<Film> = z.object({
  shape: z.enum(SHAPES),
  title: text,
  subtitle: text,
  dated: z.enum(['title', 'subtitle']).optional(),
  hasTitle: z.boolean(),
  hasCaptions: z.boolean(),
  hasTune: z.boolean(),
  photos: list(
    z.object({
      id,
      content: text,
      strength: share,
      isTall: z.boolean(),
      isKept: z.boolean().optional(),
      hold: z.number().min(0.1).max(10).optional(),
      caption: text.optional(),
      frame: z
        .union([z.literal('whole'), z.object({ x: share, y: share, zoom: z.number().min(1).max(MOST_ZOOM) })])
        .optional(),
      video: z
        .intersection(
          treatmentSchema,
          z.object({ duration: z.number().positive(), liveliest: z.number().min(0) }),
        )
        .optional(),
    }),
  ),
  pool: z.array(id).max(LIMITS.libraryPhotos),
  isPicked: z.boolean(),
  theme: id.optional(),
  climax: z.int().min(0).optional(),
});

/** The photos of each shot, by index. In a wide film two tall photos that are neighbours share one, unless the user has worked on either's frame or time. */
export function sharingOf({ shape, photos }: Pick<Film, 'shape' | 'photos'>): number[][] {
  const mayShare = (photo: FilmPhoto | undefined): boolean =>
    shape === 'wide' &&
    photos.length > 2 &&
    Boolean(photo?.isTall) &&
    !photo!.frame &&
    !photo!.hold &&
    !photo!.video;
  const shots: number[][] = [];
  for (let at = 0; at < photos.length; at++)
    shots.push(mayShare(photos[at]) && mayShare(photos[at + 1]) ? [at, ++at] : [at]);
  return shots;
}
