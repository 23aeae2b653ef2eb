// The parts from which requests are built.
import { z } from 'zod';
import { COLOUR_NAMES } from '../colour.ts';
import { AUTO, COMPOSERS } from '../composers/compose.ts';
import { PASSAGE_LENGTHS } from '../composers/suite.ts';
import { SIDE } from '../deconstruct/grid.ts';
import { shortened } from '../file-names.ts';
import { RESOLUTIONS } from '../film/shot-list.ts';
import { LINES } from '../insights/lines.ts';
import { SCALAR_IDS } from '../insights/scales.ts';
import { LIMITS } from '../limits.ts';
import { LONGEST, MOODS, SHORTEST, type Mood } from '../music/direction.ts';
import { SHAPES } from '../music/film.ts';
import { LOOKS, type PhotoEdits } from '../photo/edits.ts';
import type { Seconds } from '../units.ts';
import { APP_FORMATS, BIT_RATES, type ExportOptions } from './exports.ts';
import { LAYOUTS, RECORD_SOURCES, ROW_HEIGHTS, THEMES, type Settings } from './settings.ts';
import { BUILT_INS, SORTS, TRAITS, type Scope, type Search, type View } from './view.ts';

export const id = z.int().positive();
export const ids = z.array(id).max(LIMITS.libraryPhotos);
export const path = z.string().min(1).max(32_768);
export const name = z
  .string()
  .trim()
  .min(1)
  .overwrite((text) => shortened(text, 200).trimEnd());
export const wallClock = z.string().regex(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/);
export const sort = z.enum(SORTS);

const index = (count: number): z.ZodInt =>
  z
    .int()
    .min(0)
    .max(count - 1);
const share = z.number().min(0).max(1);
const amount = z.number().min(-1).max(1);
const day = z.string().regex(/^(\d{4}-\d\d-\d\d)?$/);

export const line = index(LINES.length);

export const search: z.ZodType<Search> = z
  .object({
    text: z.string().max(500),
    traits: z.partialRecord(z.enum(TRAITS), z.boolean()),
    colour: z.object({ name: z.enum(COLOUR_NAMES), not: z.boolean() }),
    dates: z.object({ from: day, to: day, not: z.boolean() }),
  })
  .partial();

export const scope: z.ZodType<Scope> = z.union([
  z.object({ kind: z.enum(BUILT_INS) }),
  z.object({ kind: z.literal(['folder', 'album']), id }),
  z.object({ kind: z.literal('moment'), title: name, from: wallClock, to: wallClock }),
]);

const band = z.object({
  of: z.union([z.enum(SCALAR_IDS), z.object({ line, place: index(SIDE) })]),
  from: z.int().min(0),
  to: z.int().min(0),
});
export const view: z.ZodType<View> = z.intersection(scope, z.object({ band, search }).partial());

export const photoEdits: z.ZodType<PhotoEdits> = z.object({
  mirrored: z.boolean(),
  turns: index(4),
  crop: z.object({ left: share, top: share, width: share.min(0.01), height: share.min(0.01) }),
  exposure: amount,
  contrast: amount,
  saturation: amount,
  warmth: amount,
  look: z.enum(LOOKS).nullable(),
  intensity: share,
});

export const exporting: z.ZodType<ExportOptions> = z.object({
  format: z.enum(APP_FORMATS),
  sampleRate: z.literal([44_100, 48_000]),
  bits: z.literal([16, 24]),
  bitRate: z.literal(BIT_RATES),
  isLevelled: z.boolean(),
  shape: z.enum(SHAPES),
  hasTune: z.boolean().optional(),
  resolution: z.literal(RESOLUTIONS).optional(),
});

export function direction(longest: Seconds): {
  length: z.ZodOptional<z.ZodNumber>;
  mood: z.ZodOptional<z.ZodType<Mood>>;
} {
  return { length: z.number().min(SHORTEST).max(longest).optional(), mood: z.enum(MOODS).optional() };
}

export const settings: z.ZodType<Partial<Settings>> = z
  .object({
    volume: share,
    rowHeight: z.number().min(ROW_HEIGHTS.least).max(ROW_HEIGHTS.most),
    calibration: id.nullable(),
    composer: z.enum([AUTO, ...COMPOSERS.map((composer) => composer.id)]),
    layout: z.enum(LAYOUTS),
    columns: index(13),
    sorts: z.record(z.string(), sort),
    reversed: z.record(z.string(), z.boolean()),
    playOnClick: z.boolean(),
    theme: z.enum(THEMES),
    passage: z.enum(PASSAGE_LENGTHS),
    suites: z.record(
      z.string(),
      z.object({ ...direction(LONGEST.suite), passage: z.enum(PASSAGE_LENGTHS).optional() }),
    ),
    exporting,
    cacheLimit: z.number().min(1e6),
    recordSource: z.enum(RECORD_SOURCES).nullable(),
    recordGrid: z.int().min(1).max(1920),
    computerKeys: z.boolean(),
  })
  .partial();
