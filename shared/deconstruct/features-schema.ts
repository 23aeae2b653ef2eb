import { z } from 'zod';
import { list } from '../list-schema.ts';
import { blankFeatures, type Features, type Result } from './deconstruct.ts';

const normalized = z.number().min(0).max(1);
const result: z.ZodType<Result> = z.union([normalized, list(normalized), list(list(normalized))]);

/** A track from before a deconstructor was added lacks its results, and gets neutral ones. */
export const featuresSchema: z.ZodType<Features> = z
  .record(z.string(), result)
  .transform((found) => ({ ...blankFeatures(), ...found }) as Features);
