import { mod } from '../arithmetic.ts';
import { chipChord, chipPulse, chipTriangle } from '../instruments/chip-channels.ts';
import { chipKit } from '../instruments/chip-kit.ts';
import { clubKit, deepKit } from '../instruments/club-kits.ts';
import { boomKit, dustyKit } from '../instruments/dusty-kits.ts';
import { bell, mallet, softKeys } from '../instruments/fm-voices.ts';
import { grand } from '../instruments/grand.ts';
import type { Instrument } from '../instruments/instrument.ts';
import { orchestraKit } from '../instruments/orchestra-kit.ts';
import { driftPad, drone, glassPad } from '../instruments/pads.ts';
import { roundBass, sawBass, sub } from '../instruments/synth-basses.ts';
import { pluck, supersaw } from '../instruments/synth-leads.ts';
import { air, crackle, riser } from '../instruments/textures.ts';
import type { Pitch } from '../units.ts';

export type { Instrument };

function pitched(name: string, program: number, low: Pitch, high: Pitch): Instrument {
  return { name, program, range: [low, high] };
}

function kit(name: string, program: number): Instrument {
  return { name, program, range: [35, 81], drums: true };
}

/** Tracks store these ids. After adding one, run `npm run levels`. */
const TABLE = {
  grand,
  softKeys,
  bell,
  mallet,
  supersaw,
  pluck,
  driftPad,
  glassPad,
  drone,
  roundBass,
  sawBass,
  sub,
  chipPulse,
  chipChord,
  chipTriangle,
  air,
  riser,
  crackle,
  clubKit,
  deepKit,
  dustyKit,
  boomKit,
  chipKit,
  orchestraKit,
  // The SoundFont's.
  piano: pitched('Grand piano', 0, 21, 108),
  tines: pitched('Electric piano', 4, 28, 100),
  glassKeys: pitched('FM piano', 5, 28, 100),
  celesta: pitched('Celesta', 8, 60, 108),
  musicBox: pitched('Music box', 10, 60, 96),
  vibraphone: pitched('Vibraphone', 11, 53, 89),
  marimba: pitched('Marimba', 12, 45, 96),
  nylonGuitar: pitched('Nylon guitar', 24, 40, 83),
  steelGuitar: pitched('Steel guitar', 25, 40, 86),
  jazzGuitar: pitched('Jazz guitar', 26, 40, 86),
  harp: pitched('Harp', 46, 24, 103),
  uprightBass: pitched('Upright bass', 32, 28, 60),
  electricBass: pitched('Electric bass', 33, 28, 63),
  synthBass: pitched('Synth bass', 38, 24, 67),
  pluckedBass: pitched('Plucked synth bass', 39, 24, 67),
  violin: pitched('Violin', 40, 55, 100),
  cello: pitched('Cello', 42, 36, 76),
  contrabass: pitched('Double basses', 43, 28, 60),
  strings: pitched('Strings', 48, 28, 98),
  slowStrings: pitched('Slow strings', 49, 28, 98),
  pizzicato: pitched('Plucked strings', 45, 28, 91),
  choir: pitched('Choir', 52, 43, 81),
  horn: pitched('Horns', 60, 41, 77),
  trombone: pitched('Trombones', 57, 34, 72),
  oboe: pitched('Oboe', 68, 58, 89),
  clarinet: pitched('Clarinet', 71, 50, 91),
  flute: pitched('Flute', 73, 60, 96),
  square: pitched('Square wave', 80, 24, 108),
  saw: pitched('Saw wave', 81, 24, 108),
  polysynth: pitched('Polysynth', 90, 36, 96),
  synthStrings: pitched('Synth strings', 50, 28, 96),
  warmPad: pitched('Warm pad', 89, 28, 96),
  haloPad: pitched('Halo pad', 94, 36, 96),
  timpani: pitched('Timpani', 47, 38, 57),
  standardKit: kit('Standard kit', 0),
  jazzKit: kit('Jazz kit', 32),
  brushKit: kit('Brushes', 40),
  electronicKit: kit('Electronic kit', 24),
  machineKit: kit('Drum machine', 25),
};

export type InstrumentId = keyof typeof TABLE;
export const INSTRUMENTS: Record<InstrumentId, Instrument> = TABLE;
export const INSTRUMENT_IDS = Object.keys(TABLE) as InstrumentId[];

/** The nearest octave of a pitch that an instrument can play. */
export function withinRange(pitch: Pitch, instrument: InstrumentId): Pitch {
  const [low, high] = INSTRUMENTS[instrument].range;
  if (pitch < low) return low + mod(pitch - low, 12);
  return pitch > high ? high - mod(high - pitch, 12) : pitch;
}
