import type { Hertz } from '../units.ts';
import type { Instrument } from './instrument.ts';
import { kit, type Layer } from './kit.ts';

function tom(pitch: Hertz): Layer[] {
  return [
    { sample: { tone: [2.2 * pitch, pitch], fall: 0.05, drive: 3 }, level: -3, hold: 0.08, decay: 0.1 },
  ];
}

/** A console's noise channel, with a falling tone for the weight that it lacks. */
export const chipKit: Instrument = {
  ...kit('Chip drums', 25, {
    36: [
      { sample: { tone: [330, 55], fall: 0.016, drive: 3 }, level: 0, hold: 0.075, decay: 0.08 },
      { sample: { register: 4700 }, level: -12, decay: 0.04 },
    ],
    37: [{ sample: { register: 28_000, isShort: true }, level: -8, decay: 0.06 }],
    38: [
      { sample: { register: 11_200 }, level: -5, hold: 0.02, decay: 0.3 },
      { sample: { tone: [420, 190], fall: 0.015, drive: 3 }, level: -6, hold: 0.02, decay: 0.08 },
    ],
    39: [{ sample: { register: 7000 }, level: -5, decay: 0.25 }],
    42: [{ sample: { register: 112_000 }, level: -5, decay: 0.09 }],
    46: [{ sample: { register: 112_000 }, level: -5, hold: 0.03, decay: 0.45 }],
    43: tom(90),
    47: tom(125),
    50: tom(170),
    49: [{ sample: { register: 28_000 }, level: -9, hold: 0.03, decay: 1.7 }],
    51: [{ sample: { register: 224_000, isShort: true }, level: -12, decay: 0.5 }],
    54: [{ sample: { register: 447_000, isShort: true }, level: -9, decay: 0.1 }],
    70: [{ sample: { register: 56_000 }, level: -9, attack: 0.01, decay: 0.1 }],
  }),
  replaces: ['electronicKit', 'machineKit'],
};
