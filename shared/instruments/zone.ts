import { amplitude } from '../arithmetic.ts';
import type { Cents, Decibels, Frames, Hertz, Normalized, Seconds } from '../units.ts';

/** A recording in the build's sound folder. Silence before it is cut, and its level is evened. */
export interface FileSource {
  /** The package and path that the build takes it from. */
  file: string;
  /** `peak` brings its highest sample to 1. `body` gives its start a set power, with both sides alike and in phase. */
  level: 'peak' | 'body';
  isReversed?: boolean;
  /** Takes out a recording's rumble. */
  lowCut?: Hertz;
}

/** A sine that falls from one pitch to another: the body of a drum. */
export interface ToneSource {
  tone: readonly [from: Hertz, to: Hertz];
  /** Two thirds of the fall take this long. */
  fall: Seconds;
  drive?: number;
}

/** Noise in a band. */
export interface NoiseSource {
  noise: Hertz;
  q: number;
  /** Short bursts before it, as of hands that clap not quite together. */
  bursts?: number;
}

/** A console's 15-bit shift register, stepped at a rate. Its `short` loop of 93 steps sounds like metal. */
export interface RegisterSource {
  register: Hertz;
  isShort?: boolean;
}

/** Where a sample comes from. `bank` is an index into the SoundFont's. */
export type Source = FileSource | ToneSource | NoiseSource | RegisterSource | { bank: number };

/** A SoundFont's envelope. Its decay and release are the times to fall the whole way, which for loudness is 96 dB. */
export interface Envelope {
  delay: Seconds;
  attack: Seconds;
  hold: Seconds;
  decay: Seconds;
  /** How much of the whole way it falls while the note is held. */
  fall: Normalized;
  release: Seconds;
}

export interface Wobble {
  delay: Seconds;
  rate: Hertz;
  toPitch: Cents;
  toCutoff: Cents;
  toGain: Decibels;
}

/** One sample as one key plays it at one velocity. */
export interface Zone<Sample = Source> {
  sample: Sample;
  /** Above the sample's own pitch. */
  cents: Cents;
  gain: number;
  /** From -1 to 1. */
  pan: number;
  envelope: Envelope;
  /**
   * `struck` plays on however short the note. `lifted` starts as the key comes up. `swelling` ends as the note does.
   * `running` is a bed that goes round by the piece's clock. Otherwise it sounds while the note is held.
   */
  timing?: 'struck' | 'lifted' | 'swelling' | 'running';
  /** From the note's start to the sample's. */
  lag?: Seconds;
  start?: Frames;
  loop?: readonly [start: Frames, end: Frames];
  filter?: { cutoff: Hertz; resonance: Decibels };
  shape?: { envelope: Envelope; toPitch: Cents; toCutoff: Cents };
  wobbles?: Wobble[];
  /** A note silences the earlier ones of its group, as a closed hi-hat does an open one. */
  group?: number;
  /** A SoundFont's gain past full level, which is granted only as far as the fader is down. */
  excess?: number;
  /** What the SoundFont itself adds to the channel's sends, to its reverb and its chorus. */
  sends?: readonly [reverb: number, chorus: Normalized];
}

export function envelope(stages: Partial<Envelope>): Envelope {
  return { delay: 0, attack: 0, hold: 0, decay: 0, fall: 0, release: 0.1, ...stages };
}

/** How loud a stroke is. It is General MIDI's law, so a part keeps its dynamics on any instrument. */
export function gainOf(velocity: number, level: Decibels = 0): number {
  return (velocity / 127) ** 2 * amplitude(level);
}
