import type { Decibels, Hertz, Pitch, Seconds } from '../units.ts';
import type { Instrument } from './instrument.ts';
import { envelope, gainOf, type FileSource, type Source, type Zone } from './zone.ts';

/** One of the sounds that make up a drum. */
export interface Layer {
  sample: Source;
  level: Decibels;
  /** It stays at full level for `hold`, then falls by 60 dB in `decay`. A made sound needs a decay. */
  hold?: Seconds;
  decay?: Seconds;
  attack?: Seconds;
  delay?: Seconds;
  /** In semitones. */
  tune?: number;
  pan?: number;
  /** At full velocity. A softer stroke is duller. */
  cutoff?: Hertz;
}

/** A single hit or a bed of noise from Sonic Pi's samples. */
export function recorded(name: string, isReversed?: true): FileSource {
  return { file: `supersonic-scsynth-samples/samples/${name}.flac`, level: 'peak', isReversed };
}

const HI_HATS: readonly Pitch[] = [42, 44, 46];
const KICK: Pitch = 36;
/** General MIDI's keys that play another's drum, if a kit has none for them, and how much higher. */
const STAND_INS: Record<Pitch, [key: Pitch, semitones: number]> = {
  35: [36, -2],
  40: [38, 2],
  41: [43, -3],
  44: [42, -2],
  45: [47, -2],
  48: [50, -2],
  57: [49, -2],
  59: [51, -1],
  69: [70, -3],
};

function zoneOf(layer: Layer, key: Pitch, velocity: number, semitones: number): Zone {
  const { sample, level, hold = 0, decay, attack = 0, delay = 0, tune = 0, pan = 0, cutoff } = layer;
  const isSwell = 'file' in sample && sample.isReversed;
  return {
    sample,
    cents: 100 * (tune + semitones),
    gain: gainOf(velocity, level),
    pan,
    lag: delay,
    envelope: envelope({ attack, hold, ...(decay && { decay: 1.6 * decay, fall: 1 }) }),
    timing: isSwell ? 'swelling' : 'struck',
    filter: cutoff ? { cutoff: cutoff * 2 ** ((velocity - 127) / 64), resonance: 0 } : undefined,
    group: HI_HATS.includes(key) ? 1 : key === KICK ? 2 : undefined,
  };
}

/** Drums by General MIDI's keys. Any other key is left to the SoundFont's kit of that `program`. */
export function kit(name: string, program: number, drums: Record<Pitch, Layer[]>): Instrument {
  const zones = (pitch: Pitch, velocity: number): Zone[] | undefined => {
    const [key, semitones] = (pitch in drums ? undefined : STAND_INS[pitch]) ?? [pitch, 0];
    return drums[key]?.map((layer) => zoneOf(layer, key, velocity, semitones));
  };
  return { name, program, range: [35, 81], drums: true, voice: { kind: 'sampled', zones } };
}
