import { z } from 'zod';
import { blankFeatures, type Features, type Result } from '../deconstruct/deconstruct.ts';
import { delay } from '../effects/delay.ts';
import type { Effect } from '../effects/effect.ts';
import { INSERTS, REVERBS, type Insert, type Reverb } from '../effects/effects.ts';
import { PATCH } from '../instruments/patch.ts';
import { LIMITS } from '../limits.ts';
import type { Parameter } from '../parameter.ts';
import { QUALITIES } from '../theory/chords.ts';
import { MODES } from '../theory/keys.ts';
import { QUARTER } from '../units.ts';
import { AUTOMATED } from './automation.ts';
import { INSTRUMENT_IDS } from './instruments.ts';
import { PART_ROLES, SCORE_VERSION, SECTION_ROLES, type Score } from './score.ts';
import { faultOf } from './score-rules.ts';

/** Stops at its first fault. Zod's own array describes them all, which for a million takes gigabytes. */
function list<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.custom<unknown[]>(Array.isArray, 'Invalid input: expected array').transform((items, context) => {
    const checked: Item[] = [];
    for (const each of items) {
      const found = item.safeParse(each);
      if (!found.success) {
        const [{ path, message }] = found.error.issues;
        context.issues.push({ code: 'custom', message, path: [checked.length, ...path], input: each });
        return z.NEVER;
      }
      checked.push(found.data);
    }
    return checked;
  });
}

const name = z.string().max(500);
const normalized = z.number().min(0).max(1);
const tick = z.int().min(0);
const pitchClass = z.int().min(0).max(11);
const span = { tick, length: z.int().min(1) };

const result: z.ZodType<Result> = z.union([normalized, list(normalized), list(list(normalized))]);

/** A track from before a deconstructor was added lacks its results, and gets neutral ones. */
const features = z
  .record(z.string(), result)
  .transform((found) => ({ ...blankFeatures(), ...found }) as Features);

function within({ least, most, unit }: Omit<Parameter, 'usual'>): z.ZodNumber {
  const error = ({ input }: { input: unknown }): string =>
    `expected ${`${least} to ${most} ${unit}`.trim()}, but found ${JSON.stringify(input)?.slice(0, 40) ?? 'nothing'}`;
  return z.number({ error }).min(least, { error }).max(most, { error });
}

/** A name that is not known is refused, since a misspelt setting would otherwise do nothing, unseen. */
function optionals<Value>(
  parameters: Record<string, Parameter>,
  schemaOf: (parameter: Parameter) => z.ZodType<Value>,
): z.ZodObject<Record<string, z.ZodOptional<z.ZodType<Value>>>, z.core.$strict> {
  return z.strictObject(
    Object.fromEntries(Object.entries(parameters).map(([key, each]) => [key, schemaOf(each).optional()])),
  );
}

function oneOf<Settings>(effects: Record<string, Effect>): z.ZodType<Settings> {
  const [first, ...others] = Object.entries(effects).map(([kind, { parameters }]) =>
    optionals(parameters, within).extend({ kind: z.literal(kind) }),
  );
  return z.discriminatedUnion('kind', [first, ...others]) as z.ZodType as z.ZodType<Settings>;
}

const inserts = list(oneOf<Insert>(INSERTS)).refine(
  ({ length }) => length <= LIMITS.chainEffects,
  `more than the limit of ${LIMITS.chainEffects} effects`,
);

const automation = optionals(AUTOMATED, (range) =>
  list(z.object({ tick, value: within(range) })).refine(
    (points) => points.every((point, index) => index === 0 || point.tick >= points[index - 1].tick),
    'its points are not in order of time',
  ),
);

const production = z.strictObject({
  reverb: oneOf<Reverb>(REVERBS),
  delay: z.strictObject({
    time: within({ least: QUARTER / 16, most: 4 * QUARTER, unit: 'ticks' }),
    feedback: within(delay.parameters.feedback).optional(),
    tone: within(delay.parameters.tone).optional(),
  }),
  master: inserts,
  ceiling: within({ least: -24, most: 0, unit: 'dB' }),
});

const part = {
  id: name,
  name,
  locked: z.boolean().optional(),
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
  patch: optionals(PATCH, within).optional(),
  effects: inserts.optional(),
  duck: z
    .strictObject({
      by: name,
      pitch: z.int().min(0).max(127).optional(),
      depth: within({ least: 0, most: 40, unit: 'dB' }),
      release: within({ least: 0.02, most: 2, unit: 's' }),
    })
    .optional(),
  automation: automation.optional(),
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
  key: z.object({ tonic: pitchClass, mode: z.enum(MODES) }),
  metre: z.tuple([z.int().min(1).max(32), z.literal([2, 4, 8, 16])]),
  photo: z.int().min(0),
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
    }),
    photos: list(z.object({ name, features, take: z.int().min(1).optional() })),
    tempos: list(z.object({ tick, bpm: z.number().min(10).max(500) })),
    feel: z.object({ swing: normalized, swingUnit: z.int().min(1), looseness: normalized }),
    sections: list(section),
    chords: list(z.object({ ...span, root: pitchClass, quality: z.enum(QUALITIES), bass: pitchClass })),
    parts: list(z.discriminatedUnion('kind', [notePart, audioPart])),
    production: production.optional(),
  })
  .superRefine((score, context) => {
    const message = faultOf(score);
    if (message) context.addIssue({ code: 'custom', message });
  });
