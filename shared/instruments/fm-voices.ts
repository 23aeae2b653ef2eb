import type { Instrument } from './instrument.ts';

/** A tine piano: a warm body that barks when it is hit hard, and the ping of the hammer. */
export const softKeys: Instrument = {
  name: 'Soft keys',
  program: 4,
  range: [28, 100],
  voice: {
    kind: 'modulated',
    level: 3,
    pairs: [
      { gain: 0.6, ratios: [1, 1], index: 2.3, mellowing: [0.6, 0.25], detune: -1, pan: -0.35 },
      { gain: 0.4, ratios: [1, 1], index: 1.1, mellowing: [1.5, 0.4], detune: 1, pan: 0.5 },
      { gain: 0.14, ratios: [1, 7], index: 1.6, mellowing: [0.08, 0], lasts: 0.15 },
    ],
  },
  patch: { decay: 11, sustain: 0, release: 0.3, detune: 2 },
  replaces: ['tines', 'glassKeys'],
};

/** Its overtones are those of no string, and die first. */
export const bell: Instrument = {
  name: 'FM bell',
  program: 14,
  range: [48, 108],
  voice: {
    kind: 'modulated',
    level: 3,
    pairs: [
      { gain: 0.6, ratios: [1, 3.5], index: 1.5, mellowing: [0.45, 0.06], detune: -1, pan: -0.3 },
      { gain: 0.4, ratios: [1, 2], index: 0.9, mellowing: [1.2, 0.2], detune: 1, pan: 0.45 },
      { gain: 0.12, ratios: [4, 7], index: 0.6, mellowing: [0.1, 0], lasts: 0.2 },
    ],
  },
  patch: { decay: 7, sustain: 0, release: 2.5, detune: 1.5 },
  replaces: ['celesta', 'musicBox', 'vibraphone'],
};

/** A hollow, woody knock. */
export const mallet: Instrument = {
  name: 'FM mallet',
  program: 12,
  range: [36, 108],
  voice: {
    kind: 'modulated',
    level: 4,
    pairs: [
      { gain: 0.6, ratios: [1, 2], index: 3, mellowing: [0.09, 0.3], detune: -1, pan: -0.3 },
      { gain: 0.4, ratios: [1, 3], index: 2.2, mellowing: [0.05, 0.15], detune: 1, pan: 0.45 },
    ],
  },
  patch: { decay: 3, sustain: 0.1, release: 0.35, detune: 2.5 },
  replaces: ['marimba', 'glassKeys'],
};
