import { mod } from '../arithmetic.ts';
import type { Pitch, PitchClass } from '../units.ts';

export type Register = readonly [low: Pitch, high: Pitch];

export function pitchesIn(tone: PitchClass, [low, high]: Register): Pitch[] {
  const pitches: Pitch[] = [];
  for (let pitch = low + mod(tone - low, 12); pitch <= high; pitch += 12) pitches.push(pitch);
  return pitches;
}
