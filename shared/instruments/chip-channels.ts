import type { Instrument } from './instrument.ts';

export const chipPulse: Instrument = {
  name: 'Chip pulse',
  program: 80,
  range: [24, 108],
  voice: { kind: 'subtractive', level: -3, oscillators: [{ wave: 'pulse', gain: 1 }] },
  patch: { duty: 0.5, laterDuty: 0.25, sweepTime: 0.07, decay: 1.4, sustain: 0.65, release: 0.06 },
  replaces: ['square', 'saw'],
};

export const chipChord: Instrument = {
  name: 'Chip chords',
  program: 80,
  range: [24, 108],
  voice: { kind: 'subtractive', level: -1, oscillators: [{ wave: 'pulse', gain: 1 }], isArpeggio: true },
  patch: { duty: 0.25, laterDuty: 0.125, sweepTime: 0.1, decay: 1, sustain: 0.5, release: 0.06 },
  replaces: ['square', 'saw'],
};

/** Sixteen levels, whose steps give it its buzz. */
export const chipTriangle: Instrument = {
  name: 'Chip triangle',
  program: 38,
  range: [24, 96],
  voice: { kind: 'subtractive', level: 6, oscillators: [{ wave: 'steps', gain: 1 }] },
  patch: { release: 0.04 },
  replaces: ['synthBass', 'square'],
};
