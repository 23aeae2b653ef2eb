import { z } from 'zod';
import type { Features } from '../deconstruct/deconstruct.ts';
import { scoreSchema } from '../music/score-schema.ts';
import { EXPORT_FORMATS } from './exports.ts';
import type { Listing, Month, Overview, Photo, Problem, View } from './library.ts';
import { ROW_HEIGHTS, type Settings } from './settings.ts';

const nothing = z.object({});
const id = z.int().positive();
const path = z.string().min(1).max(32_768);

const view: z.ZodType<View> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('all') }),
  z.object({ kind: z.literal('folder'), id }),
]);

const settings: z.ZodType<Partial<Settings>> = z
  .object({
    volume: z.number().min(0).max(1),
    rowHeight: z.number().min(ROW_HEIGHTS.least).max(ROW_HEIGHTS.most),
  })
  .partial();

/** Every request, as `POST /api/<name>` with this JSON. Only `browse`, `addPaths` and `export` take a path. */
export const REQUESTS = {
  overview: nothing,
  months: z.object({ view }),
  photos: z.object({
    view,
    month: z.string().regex(/^\d{4}-\d\d$/),
    offset: z.int().min(0),
    limit: z.int().min(1).max(1000),
  }),
  neighbour: z.object({ view, id, step: z.literal([-1, 1]) }),
  features: z.object({ id }),
  problems: nothing,
  browse: z.object({ path: path.optional() }),
  addPaths: z.object({ paths: z.array(path).min(1) }),
  rescan: nothing,
  cancelImport: nothing,
  settings: nothing,
  saveSettings: settings,
  export: z.object({
    id: z.uuid(),
    score: scoreSchema,
    format: z.enum(EXPORT_FORMATS),
    path: path.optional(),
  }),
};

export interface Answers {
  overview: Overview;
  /** Newest first. */
  months: { month: Month; photos: number }[];
  photos: Photo[];
  /** Null at either end of the view. */
  neighbour: Photo | null;
  features: Features;
  problems: Problem[];
  browse: Listing;
  addPaths: null;
  rescan: null;
  cancelImport: null;
  settings: Settings;
  saveSettings: Settings;
  /** With no path the file is kept for one download, from this address. */
  export: { download?: string };
}

export type RequestName = keyof typeof REQUESTS;
export type RequestBody<Name extends RequestName> = z.output<(typeof REQUESTS)[Name]>;

/** The body of every answer whose status is not 200. */
export interface Refusal {
  error: string;
}
