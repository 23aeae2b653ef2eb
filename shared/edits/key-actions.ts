import { INSTRUMENTS, type InstrumentId } from '../music/instruments.ts';
import type { Pitch } from '../units.ts';

/** What a player does at a keyboard. The engine sounds these, and a recording turns them into notes. */
export type KeyAction =
  | { type: 'press'; pitch: Pitch; velocity: number }
  | { type: 'lift'; pitch: Pitch }
  | { type: 'pedal'; isDown: boolean }
  | { type: 'bend'; semitones: number };

/** How far a wheel bends either way, in semitones. It is General MIDI's usual range. */
export const WHEEL_RANGE = 2;

/** The keys that play an instrument: a kit's drums, or else a piano's 88. */
export function keysOf(instrument: InstrumentId): readonly [low: Pitch, high: Pitch] {
  return INSTRUMENTS[INSTRUMENTS[instrument].drums ? instrument : 'grand'].range;
}
