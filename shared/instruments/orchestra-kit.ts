import type { Instrument } from './instrument.ts';
import { kit, recorded } from './kit.ts';

export const orchestraKit: Instrument = kit('Orchestral percussion', 48, {
  // The bass drum: a slack head's lowest modes, and the thud of a soft beater.
  36: [
    { sample: { tone: [78, 52], fall: 0.05 }, level: 0, attack: 0.004, hold: 0.04, decay: 2 },
    { sample: { tone: [120, 83], fall: 0.05 }, level: -8, attack: 0.004, decay: 1.2 },
    { sample: recorded('drum_tom_lo_soft'), level: -5, tune: -8, cutoff: 1500 },
    { sample: { noise: 130, q: 0.6 }, level: -4, attack: 0.006, decay: 1.3, cutoff: 700 },
  ],
  38: [{ sample: recorded('drum_snare_hard'), level: -3, tune: 1, pan: -0.2 }],
  43: [{ sample: recorded('drum_tom_lo_hard'), level: -1, tune: -6, cutoff: 4000, pan: 0.3 }],
  47: [{ sample: recorded('drum_tom_mid_hard'), level: -1, tune: -6, cutoff: 4000 }],
  50: [{ sample: recorded('drum_tom_hi_hard'), level: -1, tune: -6, cutoff: 4000, pan: -0.3 }],
  49: [
    { sample: recorded('drum_splash_hard'), level: -10, tune: -5, pan: -0.6 },
    { sample: recorded('drum_cymbal_hard'), level: -7, tune: -4, pan: 0.3 },
  ],
  // A suspended cymbal, which swells to the end of its note.
  59: [
    { sample: recorded('drum_splash_hard', true), level: -9, tune: -5, attack: 0.3, pan: -0.6 },
    { sample: recorded('drum_splash_soft', true), level: -8, tune: -7, attack: 0.3, pan: 0.4 },
  ],
});
