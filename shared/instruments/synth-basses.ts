import type { Instrument } from './instrument.ts';

export const sub: Instrument = {
  name: 'Sine sub',
  program: 38,
  range: [21, 60],
  voice: { kind: 'subtractive', level: 5, oscillators: [{ wave: 'sine', gain: 1 }] },
  patch: { attack: 0.008, release: 0.1 },
};

export const sawBass: Instrument = {
  name: 'Saw bass',
  program: 39,
  range: [24, 67],
  voice: {
    kind: 'subtractive',
    level: 3,
    oscillators: [
      { wave: 'saw', gain: 1 },
      { wave: 'pulse', gain: 0.3, octave: 1 },
    ],
  },
  patch: {
    cutoff: 800,
    resonance: 1.4,
    sweep: 2.4,
    sweepTime: 0.08,
    decay: 1.2,
    sustain: 0.6,
    release: 0.08,
  },
  replaces: ['synthBass', 'pluckedBass'],
};

/** Like a muted string: nearly all fundamental, once the finger has left it. */
export const roundBass: Instrument = {
  name: 'Round bass',
  program: 33,
  range: [24, 67],
  voice: {
    kind: 'subtractive',
    level: 5,
    oscillators: [
      { wave: 'sine', gain: 0.6 },
      { wave: 'saw', gain: 0.6 },
    ],
  },
  patch: { attack: 0.007, cutoff: 520, sweep: 1.5, sweepTime: 0.09, decay: 6, sustain: 0.3, release: 0.16 },
  replaces: ['uprightBass', 'electricBass'],
};
