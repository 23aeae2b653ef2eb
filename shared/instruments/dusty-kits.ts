import type { Pitch } from '../units.ts';
import type { Instrument } from './instrument.ts';
import { kit, recorded, type Layer } from './kit.ts';

/** The snare drags behind the beat by this long. */
const LATE = 0.016;

const SHARED: Record<Pitch, Layer[]> = {
  37: [
    { sample: recorded('perc_snap'), level: -3, tune: -3, cutoff: 9000, delay: LATE },
    { sample: { tone: [900, 430], fall: 0.003, drive: 2 }, level: -6, decay: 0.08, delay: LATE },
  ],
  39: [{ sample: { noise: 1100, q: 1, bursts: 3 }, level: 0, hold: 0.03, decay: 0.2, delay: LATE }],
  43: [{ sample: recorded('drum_tom_lo_soft'), level: -2, decay: 0.8, pan: 0.3 }],
  47: [{ sample: recorded('drum_tom_mid_soft'), level: -2, decay: 0.8 }],
  50: [{ sample: recorded('drum_tom_hi_soft'), level: -2, decay: 0.8, pan: -0.3 }],
  46: [{ sample: recorded('drum_cymbal_open'), level: -4, tune: -1, decay: 1, cutoff: 16_000, pan: 0.25 }],
  49: [{ sample: recorded('drum_splash_soft'), level: -8, tune: -4, cutoff: 10_000, pan: -0.3 }],
  51: [{ sample: recorded('ride_via'), level: 0, decay: 4, cutoff: 14_000, pan: 0.35 }],
  54: [{ sample: recorded('hat_psych'), level: -5, tune: -3, pan: 0.4 }],
  70: [{ sample: { noise: 5200, q: 1.2 }, level: -3, attack: 0.018, decay: 0.14, pan: -0.4 }],
};

/** A real kit, tuned down and damped. */
export const dustyKit: Instrument = {
  ...kit('Dusty kit', 32, {
    ...SHARED,
    36: [{ sample: recorded('drum_heavy_kick'), level: 5, tune: -1, cutoff: 5000 }],
    38: [{ sample: recorded('drum_snare_soft'), level: 4, tune: -1.5, cutoff: 13_000, delay: LATE }],
    42: [{ sample: recorded('drum_cymbal_closed'), level: 3, tune: -3, cutoff: 18_000, pan: 0.25 }],
  }),
  replaces: ['jazzKit', 'standardKit', 'brushKit', 'machineKit'],
};

/** A fat kick and a cracking snare, as from an old sampler. */
export const boomKit: Instrument = {
  ...kit('Boom-bap kit', 0, {
    ...SHARED,
    36: [
      { sample: recorded('bd_fat'), level: 2 },
      { sample: recorded('drum_bass_soft'), level: -5, decay: 0.1, cutoff: 6000 },
    ],
    38: [
      { sample: recorded('drum_snare_hard'), level: -1, decay: 0.6, cutoff: 12_000, delay: LATE },
      { sample: recorded('perc_snap'), level: -4, tune: -2, delay: LATE + 0.004 },
    ],
    42: [{ sample: recorded('hat_zild'), level: -1, tune: -1, decay: 0.3, cutoff: 18_000, pan: 0.25 }],
  }),
  replaces: ['jazzKit', 'standardKit', 'brushKit', 'machineKit'],
};
