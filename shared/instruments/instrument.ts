import type { Decibels, Normalized, Pitch, Seconds } from '../units.ts';
import type { Patch } from './patch.ts';
import type { Zone } from './zone.ts';

export interface Instrument {
  name: string;
  /** The nearest in General MIDI, from 0. For a kit, its number in the drum bank. */
  program: number;
  range: readonly [low: Pitch, high: Pitch];
  drums?: true;
  /** How it makes its sound. With none, the SoundFont plays its program. */
  voice?: Sampled | Subtractive | Modulated;
  patch?: Patch;
  /** The SoundFont's instruments that it can stand in for, when an older track is given the new sound. */
  replaces?: readonly string[];
}

export interface Sampled {
  kind: 'sampled';
  /** What a key plays. For undefined, the SoundFont's program does. */
  zones: (pitch: Pitch, velocity: number) => Zone[] | undefined;
  /** Strings that ring in sympathy while the pedal is down. */
  freeStrings?: readonly Pitch[];
}

export type Wave = 'sine' | 'triangle' | 'steps' | 'saw' | 'pulse';

export interface Oscillator {
  wave: Wave;
  gain: number;
  octave?: number;
  /** Its share of the patch's detune, from -1 to 1. */
  detune?: number;
  side?: 'left' | 'right';
}

/** Oscillators and noise, through a filter. */
export interface Subtractive {
  kind: 'subtractive';
  level: Decibels;
  oscillators: readonly Oscillator[];
  noise?: number;
  /** The filter passes a band that follows the notes, where otherwise it passes what is lower. */
  isBand?: boolean;
  /** The filter's sweep and the loudness rise over the whole of a note, however long. */
  isRising?: boolean;
  /** It is one channel, which plays the notes of a chord by turns. */
  isArpeggio?: boolean;
}

/** A sine, and another that modulates its phase. */
export interface OperatorPair {
  gain: number;
  /** Of the two sines' frequencies, against the note's. */
  ratios: readonly [carrier: number, modulator: number];
  /** In radians, at the start of a hard note. */
  index: number;
  /** The time in which two thirds of the index go, and the share that stays. */
  mellowing: readonly [Seconds, Normalized];
  /** Of the pair's loudness, against the patch's decay. */
  lasts?: number;
  /** Its share of the patch's detune. */
  detune?: number;
  pan?: number;
}

export interface Modulated {
  kind: 'modulated';
  level: Decibels;
  pairs: readonly OperatorPair[];
}
