import type { Pitch } from '../units.ts';

export interface Instrument {
  name: string;
  /** General MIDI, from 0. For a kit, its number in the drum bank. */
  program: number;
  range: readonly [low: Pitch, high: Pitch];
  drums?: true;
}

const TABLE = {
  piano: { name: 'Grand piano', program: 0, range: [21, 108] },
} as const satisfies Record<string, Instrument>;

export type InstrumentId = keyof typeof TABLE;
export const INSTRUMENTS: Record<InstrumentId, Instrument> = TABLE;
export const INSTRUMENT_IDS = Object.keys(TABLE) as InstrumentId[];
