import { z } from 'zod';
import type { Calibration } from '../calibration/calibration.ts';
import { AUTO, COMPOSERS } from '../composers/compose.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import type { Faces } from '../deconstruct/faces.ts';
import { SIDE } from '../deconstruct/grid.ts';
import { LINES } from '../insights/lines.ts';
import { SCALAR_IDS, type Histogram } from '../insights/scales.ts';
import { scoreSchema } from '../music/score-schema.ts';
import { EXPORT_FORMATS, type Delivery } from './exports.ts';
import type { CalibrationEntry, Insights, Spreads } from './insights.ts';
import type { Listing, Month, Overview, Photo, Problem } from './library.ts';
import { ROW_HEIGHTS, type Settings } from './settings.ts';
import type { View } from './view.ts';

const nothing = z.object({});
const id = z.int().positive();
const path = z.string().min(1).max(32_768);

const index = (count: number): z.ZodInt =>
  z
    .int()
    .min(0)
    .max(count - 1);
const line = index(LINES.length);
const band = z.object({
  of: z.union([z.enum(SCALAR_IDS), z.object({ line, place: index(SIDE) })]),
  from: z.int().min(0),
  to: z.int().min(0),
});
const narrowing = { band: band.optional() };
const view: z.ZodType<View> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal(['all', 'people']), ...narrowing }),
  z.object({ kind: z.literal('folder'), id, ...narrowing }),
]);
/** `id` names the export in its progress events. */
const destination = { id: z.uuid(), path: path.optional() };

const settings: z.ZodType<Partial<Settings>> = z
  .object({
    volume: z.number().min(0).max(1),
    rowHeight: z.number().min(ROW_HEIGHTS.least).max(ROW_HEIGHTS.most),
    calibration: id.nullable(),
    composer: z.enum([AUTO, ...COMPOSERS.map((composer) => composer.id)]),
  })
  .partial();

/** Every request, as `POST /api/<name>` with this JSON. Only `browse`, `addPaths` and the exports take a path. */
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
  faces: z.object({ id }),
  insights: z.object({ view }),
  lineInsights: z.object({ view, line }),
  spreads: z.object({ view }),
  calibrations: nothing,
  calibration: z.object({ id }),
  tune: z.object({ name: z.string().trim().min(1).max(100) }),
  exportStatistics: z.object({ ...destination, view }),
  problems: nothing,
  browse: z.object({ path: path.optional() }),
  addPaths: z.object({ paths: z.array(path).min(1) }),
  rescan: nothing,
  cancelImport: nothing,
  settings: nothing,
  saveSettings: settings,
  export: z.object({ ...destination, score: scoreSchema, format: z.enum(EXPORT_FORMATS) }),
};

export interface Answers {
  overview: Overview;
  /** Newest first. */
  months: { month: Month; photos: number }[];
  photos: Photo[];
  /** Null at either end of the view. */
  neighbour: Photo | null;
  features: Features;
  /** Null until the detector has looked. */
  faces: Faces | null;
  insights: Insights;
  /** One for each row or column. */
  lineInsights: Histogram[];
  spreads: Spreads;
  calibrations: CalibrationEntry[];
  calibration: Calibration;
  tune: CalibrationEntry;
  exportStatistics: Delivery;
  problems: Problem[];
  browse: Listing;
  addPaths: null;
  rescan: null;
  cancelImport: null;
  settings: Settings;
  saveSettings: Settings;
  export: Delivery;
}

export type RequestName = keyof typeof REQUESTS;
export type RequestBody<Name extends RequestName> = z.output<(typeof REQUESTS)[Name]>;

/** The body of every answer whose status is not 200. */
export interface Refusal {
  error: string;
}
