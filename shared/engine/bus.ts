import { BUFFER } from './core/dsp.ts';

/** Where each stereo pair lies in the bus to which every part adds. */
export const BUS: Record<'mix' | 'reverb' | 'delay', number> = {
  mix: 0,
  reverb: 2 * BUFFER,
  delay: 4 * BUFFER,
};
export const BUS_CHANNELS = 6;
