import type { Instrument } from './instrument.ts';

/** Seven saws. Their spacing is uneven, so that their beats make no pattern. */
export const supersaw: Instrument = {
  name: 'Supersaw',
  program: 81,
  range: [24, 108],
  voice: {
    kind: 'subtractive',
    level: -4,
    oscillators: [
      { wave: 'saw', gain: 0.9 },
      { wave: 'saw', gain: 0.6, detune: -1, side: 'left' },
      { wave: 'saw', gain: 0.6, detune: 0.97, side: 'right' },
      { wave: 'saw', gain: 0.6, detune: 0.56, side: 'left' },
      { wave: 'saw', gain: 0.6, detune: -0.58, side: 'right' },
      { wave: 'saw', gain: 0.6, detune: 0.19, side: 'left' },
      { wave: 'saw', gain: 0.6, detune: -0.17, side: 'right' },
    ],
  },
  patch: { detune: 20, cutoff: 4500, sweep: 1, sweepTime: 0.2, decay: 1.5, sustain: 0.7, release: 0.25 },
  replaces: ['saw', 'polysynth', 'synthStrings'],
};

/** A filter that snaps shut. */
export const pluck: Instrument = {
  name: 'Synth pluck',
  program: 84,
  range: [24, 108],
  voice: {
    kind: 'subtractive',
    level: 2,
    oscillators: [
      { wave: 'pulse', gain: 0.4 },
      { wave: 'saw', gain: 0.8, detune: -1, side: 'left' },
      { wave: 'saw', gain: 0.8, detune: 1, side: 'right' },
    ],
  },
  patch: {
    detune: 8,
    cutoff: 750,
    resonance: 1.3,
    sweep: 3.4,
    sweepTime: 0.11,
    decay: 1.6,
    sustain: 0.15,
    release: 0.35,
  },
  replaces: ['saw', 'square', 'polysynth', 'marimba'],
};
