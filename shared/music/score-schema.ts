import { z } from 'zod';
import { featuresSchema as features } from '../deconstruct/features-schema.ts';
import { list } from '../list-schema.ts';
import { ALL_MODES } from '../theory/keys.ts';
import { intervalsOf } from '../theory/qualities.ts';
import { actionSchema, scoredVideoSchema } from './action.ts';
import { AUTOMATED_NAMES } from './automation.ts';
import { LONGEST, MOODS, SHORTEST } from './direction.ts';
import { filmSchema } from './film.ts';
import { INSTRUMENT_IDS } from './instruments.ts';
import { MASTER_RANGE, PART_ROLES, SCORE_VERSION, SECTION_ROLES, type Score } from './score.ts';
import { faultOf } from './score-rules.ts';
import { partSoundFields, productionSchema } from './sound-schema.ts';

const name = z.string().max(500);
const normalized = z.number().min(0).max(1);
const tick = z.int().min(0);
const pitchClass = z.int().min(0).max(11);
const quality = z.string().refine(intervalsOf, 'expected a kind of chord, such as M, m7 or 7b9');
const span = { tick, length: z.int().min(1) };

const part = {
  id: name,
  name,
  locked: z.boolean().optional(),
  mutedBars: list(z.object(span)).optional(),
  mix: z.object({
    volume: normalized,
    pan: z.number().min(-1).max(1),
    reverb: normalized,
    delay: normalized.optional(),
    mute: z.boolean(),
    solo: z.boolean(),
  }),
};

const notePart = z.object({
  kind: z.literal('notes'),
  ...part,
  role: z.enum(PART_ROLES),
  instrument: z.enum(INSTRUMENT_IDS),
  notes: list(z.object({ ...span, pitch: z.int().min(0).max(127), velocity: z.int().min(1).max(127) })),
  controls: list(z.object({ tick, kind: z.enum(['pedal', 'expression']), value: normalized })),
  drawn: list(z.enum([...AUTOMATED_NAMES, 'pedal', 'expression'])).optional(),
  ...partSoundFields,
});

const audioPart = z.object({
  kind: z.literal('audio'),
  ...part,
  clips: list(
    z.object({ tick, recording: z.uuid(), offset: z.number().min(0), duration: z.number().positive() }),
  ),
});

const section = z.object({
  name,
  role: z.enum(SECTION_ROLES),
  ...span,
  key: z.object({ tonic: pitchClass, mode: z.enum(ALL_MODES) }),
  metre: z.tuple([z.int().min(1).max(32), z.literal([2, 4, 8, 16])]),
  photo: z.int().min(0),
  continues: z.boolean().optional(),
});

export const scoreSchema: z.ZodType<Score> = z
  .object({
    format: z.literal('halftone-score'),
    version: z.literal([1, SCORE_VERSION]),
    title: name,
    origin: z.object({
      composer: name,
      composerVersion: z.int(),
      calibration: name,
      take: z.int().min(1),
      retakes: z.int().min(0).optional(),
      length: z.number().min(SHORTEST).max(LONGEST.suite).optional(),
      mood: z.enum(MOODS).optional(),
    }),
    photos: list(
      z.object({ name, features, take: z.int().min(1).optional(), fromTrack: z.boolean().optional() }),
    ),
    tempos: list(z.object({ tick, bpm: z.number().min(10).max(500), ramp: z.boolean().optional() })),
    feel: z.object({ swing: normalized, swingUnit: z.int().min(1), looseness: normalized }),
    sections: list(section),
    chords: list(z.object({ ...span, root: pitchClass, quality, bass: pitchClass })),
    parts: list(z.discriminatedUnion('kind', [notePart, audioPart])),
    production: productionSchema.optional(),
    volume: z.number().min(MASTER_RANGE[0]).max(MASTER_RANGE[1]).optional(),
    tail: z.number().min(0.1).max(14).optional(),
    film: filmSchema.optional(),
    action: actionSchema.optional(),
    video: scoredVideoSchema.optional(),
  })
  .superRefine((score, context) => {
    const message = faultOf(score);
    if (message) context.addIssue({ code: 'custom', message });
  });
