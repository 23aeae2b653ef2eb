import { chorus } from './chorus.ts';
import { compressor } from './compressor.ts';
import { delay } from './delay.ts';
import { drive } from './drive.ts';
import type { Effect } from './effect.ts';
import { equaliser } from './equaliser.ts';
import { filter } from './filter.ts';
import { plate } from './plate.ts';
import { hall, room } from './reverb.ts';
import { stereo } from './stereo.ts';
import { tape } from './tape.ts';

/** What a part or the master chain may hold. Tracks store these names. */
const INSERT_TABLE = { filter, equaliser, drive, tape, chorus, compressor, stereo };
const REVERB_TABLE = { room, hall };
const TABLE = { ...INSERT_TABLE, ...REVERB_TABLE, delay, plate };

/** An effect by name, with those of its parameters that are not as usual. */
type SettingsIn<Table extends Record<string, Effect>> = {
  [Kind in keyof Table]: { kind: Kind } & { [Name in keyof Table[Kind]['parameters']]?: number };
}[keyof Table];

export type Insert = SettingsIn<typeof INSERT_TABLE>;
export type Reverb = SettingsIn<typeof REVERB_TABLE>;
export type EffectSettings = SettingsIn<typeof TABLE>;
export type EffectKind = keyof typeof TABLE;

export const INSERTS: Record<Insert['kind'], Effect> = INSERT_TABLE;
export const REVERBS: Record<Reverb['kind'], Effect> = REVERB_TABLE;
export const EFFECTS: Record<EffectKind, Effect> = TABLE;
