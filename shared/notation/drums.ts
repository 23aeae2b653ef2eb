import type { Pitch } from '../units.ts';

export interface Drum {
  name: string;
  /** Its place on the staff, read as in the treble clef. */
  step: string;
  octave: number;
  head?: string;
  /** It has a small circle over it, as an open hi-hat does. */
  isOpen: boolean;
}

/** General MIDI's drums, from key 35 up, where drummers usually find them. */
const DRUMS: readonly [name: string, place: string, head?: string][] = [
  ['Low kick', 'E4'],
  ['Kick', 'F4'],
  ['Rim', 'C5', 'x'],
  ['Snare', 'C5'],
  ['Clap', 'B4', 'x'],
  ['Electric snare', 'C5'],
  ['Floor tom', 'G4'],
  ['Hi-hat', 'G5', 'x'],
  ['Low tom', 'A4'],
  ['Pedal hi-hat', 'D4', 'x'],
  ['Low-mid tom', 'B4'],
  ['Open hi-hat', 'G5', 'open'],
  ['Mid tom', 'D5'],
  ['High-mid tom', 'E5'],
  ['Crash', 'A5', 'x'],
  ['High tom', 'E5'],
  ['Ride', 'F5', 'x'],
  ['China cymbal', 'B5', 'open'],
  ['Ride bell', 'F5', 'diamond'],
  ['Tambourine', 'D5', 'diamond'],
  ['Splash', 'B5', 'diamond'],
  ['Cowbell', 'E5', 'triangle'],
  ['Second crash', 'B5', 'x'],
  ['Vibraslap', 'A4', 'diamond'],
  ['Second ride', 'D5', 'x'],
  ['High bongo', 'D5', 'triangle'],
  ['Low bongo', 'C5', 'triangle'],
  ['Muted conga', 'B4', 'diamond'],
  ['High conga', 'B4', 'triangle'],
  ['Low conga', 'A4', 'triangle'],
  ['High timbale', 'C5', 'diamond'],
  ['Low timbale', 'G4', 'diamond'],
  ['High agogo', 'G5', 'triangle'],
  ['Low agogo', 'F5', 'triangle'],
  ['Cabasa', 'E5', 'diamond'],
  ['Shaker', 'E5', 'x'],
  ['Short whistle', 'A5', 'diamond'],
  ['Long whistle', 'G5', 'diamond'],
  ['Short guiro', 'A4', 'x'],
  ['Long guiro', 'A4', 'open'],
  ['Claves', 'G4', 'x'],
  ['High wood block', 'G4', 'triangle'],
  ['Low wood block', 'F4', 'triangle'],
  ['Muted cuica', 'F4', 'x'],
  ['Open cuica', 'F4', 'open'],
  ['Muted triangle', 'B5', 'triangle'],
  ['Triangle', 'A5', 'triangle'],
];

export function drumOf(key: Pitch): Drum {
  const [name, [step, octave], head] = DRUMS[key - 35] ?? [`Drum ${key}`, 'E4', 'diamond'];
  return { name, step, octave: Number(octave), head: head === 'open' ? 'x' : head, isOpen: head === 'open' };
}

/** The feet have their stems down. */
export function isForFoot(key: Pitch): boolean {
  return key === 35 || key === 36 || key === 44;
}
