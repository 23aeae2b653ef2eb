import type { Instrument } from './instrument.ts';
import { recorded } from './kit.ts';
import { envelope, gainOf } from './zone.ts';

/** Noise that climbs and grows for as long as its note lasts. */
export const riser: Instrument = {
  name: 'Riser',
  program: 119,
  range: [36, 84],
  voice: { kind: 'subtractive', level: 6, oscillators: [], noise: 1, isBand: true, isRising: true },
  patch: { cutoff: 400, resonance: 1.8, sweep: 4.3, release: 0.25 },
};

/** Breath, or wind, about two octaves above its note. */
export const air: Instrument = {
  name: 'Air',
  program: 122,
  range: [36, 96],
  voice: { kind: 'subtractive', level: 8, oscillators: [], noise: 1, isBand: true },
  patch: { attack: 1.5, release: 3.5, cutoff: 1050, resonance: 3, drift: 0.5 },
};

/** A record's surface, on any key. One note runs into the next without a seam. */
export const crackle: Instrument = {
  name: 'Vinyl crackle',
  program: 122,
  range: [36, 84],
  voice: {
    kind: 'sampled',
    zones: (_, velocity) => [
      {
        sample: { ...recorded('vinyl_hiss'), lowCut: 500 },
        cents: 0,
        gain: gainOf(velocity, 12),
        pan: 0,
        envelope: envelope({ attack: 0.02, release: 0.12 }),
        timing: 'running',
      },
    ],
  },
};
