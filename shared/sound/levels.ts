import type { Seconds } from '../units.ts';

/** The synthesizer's master gain, live and offline. */
export const SYNTH_GAIN = 3.5;

/** Time after the last bar for its chord and the reverb to die away. */
export const TAIL: Seconds = 3;
