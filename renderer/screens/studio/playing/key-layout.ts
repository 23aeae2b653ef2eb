import { clamp } from '../../../../shared/arithmetic.ts';
import { keysOf } from '../../../../shared/edits/key-actions.ts';
import { INSTRUMENTS, type InstrumentId } from '../../../../shared/music/instruments.ts';
import type { Pitch } from '../../../../shared/units.ts';

// Keys go by their place, which `KeyboardEvent.code` names after an American keyboard.

/** From C upwards. The middle row has the white keys, and the row above it the black ones. */
export const PIANO_CODES: readonly string[] = [...'AWSEDFTGYHUJKOLP']
  .map((letter) => `Key${letter}`)
  .concat('Semicolon');

/** In the order of the legend. */
export const DRUM_CODES: Readonly<Record<string, Pitch>> = {
  KeyA: 36,
  KeyS: 38,
  KeyD: 42,
  KeyF: 46,
  KeyG: 43,
  KeyH: 47,
  KeyJ: 50,
  KeyK: 49,
  KeyL: 51,
  KeyW: 37,
  KeyE: 39,
  KeyT: 54,
  KeyY: 70,
};

export const CODES = {
  lower: 'KeyZ',
  higher: 'KeyX',
  softer: 'KeyC',
  louder: 'KeyV',
  pedal: 'KeyB',
  bendDown: 'Comma',
  bendUp: 'Period',
} as const;

const MIDDLE_C: Pitch = 60;

/** Middle C, or the C nearest to it from which the keys suit an instrument. */
export function homeOf(instrument: InstrumentId): Pitch {
  const [low, high] = INSTRUMENTS[instrument].range;
  return 12 * Math.round(clamp(MIDDLE_C, low, high - 24) / 12);
}

/** The C so many octaves away, as long as some key would still play. */
export function octavesFrom(c: Pitch, octaves: number, instrument: InstrumentId): Pitch {
  const [low, high] = keysOf(instrument);
  const moved = c + 12 * octaves;
  return moved + 12 > low && moved < high ? moved : c;
}

export function pitchOf(code: string, c: Pitch, instrument: InstrumentId): Pitch | undefined {
  if (INSTRUMENTS[instrument].drums) return DRUM_CODES[code];
  return PIANO_CODES.includes(code) ? c + PIANO_CODES.indexOf(code) : undefined;
}
