import { parameter, type Parameter } from '../parameter.ts';

const TABLE = {
  // Loudness. A decay or a release is the time to fall by 60 dB.
  attack: parameter(0.003, 0.003, 10, 's'),
  decay: parameter(1, 0.02, 30, 's'),
  sustain: parameter(1, 0, 1),
  release: parameter(0.1, 0.02, 10, 's'),
  // The filter of each voice. The cutoff is that of middle C, and rises half as fast as the notes.
  cutoff: parameter(20_000, 40, 20_000, 'Hz'),
  resonance: parameter(0.7, 0.5, 8, 'Q'),
  /** How far above the cutoff a note starts, and the time in which two thirds of that is gone. */
  sweep: parameter(0, -6, 6, 'octaves'),
  sweepTime: parameter(0.15, 0.01, 10, 's'),
  /** How far the cutoff wanders, each note by itself. */
  drift: parameter(0, 0, 3, 'octaves'),
  // Oscillators.
  detune: parameter(0, 0, 50, 'cents'),
  width: parameter(1, 0, 1),
  /** The share of a pulse that is high, at a note's start and once `sweepTime` has passed. */
  duty: parameter(0.5, 0.05, 0.5),
  laterDuty: parameter(0.5, 0.05, 0.5),
  /** Notes a second, where one channel plays a chord by turns. */
  arpeggio: parameter(30, 8, 60, 'Hz'),
  /** Of frequency modulation, against the instrument's own. */
  depth: parameter(1, 0, 3),
  // Samples.
  tune: parameter(0, -6, 6, 'semitones'),
  /** Gives the tone of a harder or softer stroke, at the same loudness. */
  hardness: parameter(0, -40, 40, 'velocity'),
  // How a line's notes are shaped, on any instrument. See `shared/sound/phrasing.ts`.
  vibrato: parameter(0, 0, 100, 'cents'),
  swell: parameter(0, 0, 12, 'dB'),
  slide: parameter(0, 0, 0.3, 's'),
};

export type PatchValues = Record<keyof typeof TABLE, number>;

/** Settings of an instrument. One that has no use for a setting ignores it. */
export type Patch = Partial<PatchValues>;

export const PATCH: Record<keyof PatchValues, Parameter> = TABLE;
