import { z } from 'zod';
import { delay } from '../effects/delay.ts';
import type { Effect } from '../effects/effect.ts';
import { INSERTS, REVERBS, type Insert, type Reverb } from '../effects/effects.ts';
import { PATCH } from '../instruments/patch.ts';
import { LIMITS } from '../limits.ts';
import { list } from '../list-schema.ts';
import type { Parameter } from '../parameter.ts';
import { QUARTER } from '../units.ts';
import { AUTOMATED } from './automation.ts';
import type { NotePart, Production } from './score.ts';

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
  list(z.object({ tick: z.int().min(0), value: within(range) })).refine(
    (points) => points.every((point, index) => index === 0 || point.tick >= points[index - 1].tick),
    'its points are not in order of time',
  ),
);

export const productionSchema: z.ZodType<Production> = z.strictObject({
  reverb: oneOf<Reverb>(REVERBS),
  delay: z.strictObject({
    time: within({ least: QUARTER / 16, most: 4 * QUARTER, unit: 'ticks' }),
    feedback: within(delay.parameters.feedback).optional(),
    tone: within(delay.parameters.tone).optional(),
  }),
  master: inserts,
  ceiling: within({ least: -24, most: 0, unit: 'dB' }),
});

type Sound = Required<Pick<NotePart, 'patch' | 'effects' | 'duck' | 'automation'>>;

export const partSoundFields: { [Field in keyof Sound]: z.ZodOptional<z.ZodType<Sound[Field]>> } = {
  patch: optionals(PATCH, within).optional(),
  effects: inserts.optional(),
  duck: z
    .strictObject({
      by: z.string().max(500),
      pitch: z.int().min(0).max(127).optional(),
      depth: within({ least: 0, most: 40, unit: 'dB' }),
      release: within({ least: 0.02, most: 2, unit: 's' }),
    })
    .optional(),
  automation: automation.optional(),
};
