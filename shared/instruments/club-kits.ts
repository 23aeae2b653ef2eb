import type { Hertz, Pitch } from '../units.ts';
import type { Instrument } from './instrument.ts';
import { kit, recorded, type Layer } from './kit.ts';

function tom(pitch: Hertz, pan: number): Layer[] {
  return [
    { sample: { tone: [1.9 * pitch, pitch], fall: 0.04, drive: 1.5 }, level: -3, decay: 0.45, pan },
    { sample: { noise: 2500, q: 0.7 }, level: -14, decay: 0.05, pan },
  ];
}

const SHARED: Record<Pitch, Layer[]> = {
  37: [
    { sample: { tone: [1750, 1650], fall: 0.01 }, level: -5, decay: 0.05, pan: -0.2 },
    { sample: { tone: [520, 470], fall: 0.01, drive: 3 }, level: -5, decay: 0.07, pan: -0.2 },
  ],
  // Two sets of hands, one on each side.
  39: [
    { sample: { noise: 1150, q: 1.1, bursts: 3 }, level: 1, hold: 0.03, decay: 0.3, pan: -0.5 },
    { sample: { noise: 1500, q: 0.8, bursts: 2 }, level: 0, hold: 0.03, decay: 0.26, pan: 0.5 },
  ],
  43: tom(85, 0.3),
  47: tom(115, 0),
  50: tom(155, -0.3),
  49: [
    { sample: recorded('drum_splash_hard'), level: -7, tune: -3, pan: -0.6 },
    { sample: recorded('drum_splash_soft'), level: -6, tune: -2, pan: 0.6 },
  ],
  51: [{ sample: recorded('ride_tri'), level: -2, tune: 2, decay: 3, pan: 0.3 }],
  // The impact with which a drop lands.
  52: [
    { sample: { tone: [110, 38], fall: 0.18 }, level: -4, attack: 0.02, hold: 0.1, decay: 2.2 },
    { sample: recorded('perc_impact1'), level: -2, tune: -3 },
    { sample: { noise: 1800, q: 0.5 }, level: -9, decay: 3.5, pan: -0.9, cutoff: 9000 },
    { sample: { noise: 2100, q: 0.5 }, level: -9, decay: 3.5, pan: 0.9, cutoff: 9000 },
  ],
  54: [{ sample: recorded('hat_psych'), level: -4, pan: 0.4 }],
  70: [{ sample: { noise: 7500, q: 1.2 }, level: -3, attack: 0.012, decay: 0.13, pan: -0.45 }],
};

/** The pitch on which each kit's kick settles. */
export const KICKS: Record<'clubKit' | 'deepKit', Hertz> = { clubKit: 49, deepKit: 46 };

/** A short, hard kick. */
export const clubKit: Instrument = {
  ...kit('Club kit', 24, {
    ...SHARED,
    36: [
      { sample: { tone: [230, KICKS.clubKit], fall: 0.018, drive: 1.4 }, level: 3, hold: 0.13, decay: 0.3 },
      { sample: recorded('bd_haus'), level: -5, decay: 0.06 },
    ],
    38: [
      { sample: recorded('sn_dub'), level: -2 },
      { sample: { noise: 4500, q: 0.6 }, level: -8, decay: 0.25 },
    ],
    42: [{ sample: recorded('hat_cab'), level: 1, pan: 0.2 }],
    46: [{ sample: recorded('hat_gump'), level: -1, pan: 0.2 }],
  }),
  replaces: ['electronicKit', 'machineKit'],
};

/** A longer, rounder kick. */
export const deepKit: Instrument = {
  ...kit('Deep kit', 25, {
    ...SHARED,
    36: [
      { sample: { tone: [160, KICKS.deepKit], fall: 0.024, drive: 0.8 }, level: 3, hold: 0.15, decay: 0.36 },
      { sample: recorded('bd_zum'), level: -8, decay: 0.05 },
    ],
    38: [
      { sample: recorded('sn_dolf'), level: -4, tune: 1 },
      { sample: { noise: 3200, q: 0.6 }, level: -6, decay: 0.22 },
    ],
    42: [{ sample: recorded('hat_star'), level: 0, pan: 0.2 }],
    46: [{ sample: recorded('hat_cats'), level: -1, pan: 0.2 }],
  }),
  replaces: ['electronicKit', 'machineKit'],
};
