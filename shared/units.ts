/** A number from 0 to 1. */
export type Normalized = number;
/** Musical time, at `QUARTER` ticks to a quarter note. Always an integer. */
export type Ticks = number;
export type Seconds = number;
export type Hertz = number;
export type Decibels = number;
/** Hundredths of a semitone. */
export type Cents = number;
/** A count of samples in each channel. */
export type Frames = number;
/** A MIDI note number; 60 is middle C. */
export type Pitch = number;
/** A pitch without its octave; 0 is C. */
export type PitchClass = number;

export const QUARTER: Ticks = 480;
export const EIGHTH: Ticks = QUARTER / 2;
export const SIXTEENTH: Ticks = QUARTER / 4;
