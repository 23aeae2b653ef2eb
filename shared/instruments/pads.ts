import type { Instrument } from './instrument.ts';

export const driftPad: Instrument = {
  name: 'Drifting pad',
  program: 89,
  range: [28, 96],
  voice: {
    kind: 'subtractive',
    level: -3,
    oscillators: [
      { wave: 'triangle', gain: 0.45 },
      { wave: 'saw', gain: 0.7, detune: -1, side: 'left' },
      { wave: 'saw', gain: 0.7, detune: 0.93, side: 'right' },
      { wave: 'saw', gain: 0.6, detune: 0.41, side: 'left' },
      { wave: 'saw', gain: 0.6, detune: -0.35, side: 'right' },
    ],
  },
  patch: { attack: 1.2, release: 3, detune: 10, cutoff: 1300, resonance: 1, drift: 0.7 },
  replaces: ['warmPad', 'synthStrings', 'haloPad', 'slowStrings'],
};

/** Hollow pulses that slowly narrow, under a faint octave. */
export const glassPad: Instrument = {
  name: 'Glass pad',
  program: 92,
  range: [28, 96],
  voice: {
    kind: 'subtractive',
    level: -5,
    oscillators: [
      { wave: 'sine', gain: 0.5 },
      { wave: 'pulse', gain: 0.55, detune: -1, side: 'left' },
      { wave: 'pulse', gain: 0.55, detune: 1, side: 'right' },
      { wave: 'triangle', gain: 0.35, octave: 1, detune: 0.6, side: 'left' },
      { wave: 'triangle', gain: 0.35, octave: 1, detune: -0.5, side: 'right' },
    ],
  },
  patch: { attack: 1.4, release: 3.2, detune: 7, cutoff: 1700, drift: 0.8, laterDuty: 0.22, sweepTime: 4 },
  replaces: ['warmPad', 'synthStrings', 'haloPad', 'slowStrings'],
};

/** A steady fundamental, with slow movement above it. */
export const drone: Instrument = {
  name: 'Low drone',
  program: 95,
  range: [24, 72],
  voice: {
    kind: 'subtractive',
    level: 2,
    oscillators: [
      { wave: 'sine', gain: 1 },
      { wave: 'saw', gain: 0.4, octave: 1, detune: -1, side: 'left' },
      { wave: 'saw', gain: 0.4, octave: 1, detune: 1, side: 'right' },
    ],
  },
  patch: { attack: 0.9, release: 2, detune: 6, cutoff: 650, drift: 0.6 },
  replaces: ['warmPad'],
};
