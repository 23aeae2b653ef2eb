import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import { bassRungs, walked, withKick } from '../composing/arranging/bass.ts';
import { replies } from '../composing/arranging/counter-line.ts';
import { chooseGroove, DRUM, drummer, type Kit } from '../composing/arranging/drums.ts';
import { accompanist, comped } from '../composing/arranging/figures.ts';
import { bed } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { asWritten, ornamented } from '../composing/arranging/variation.ts';
import { closeChords } from '../composing/arranging/voicing.ts';
import { MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import type { Register } from '../theory/register.ts';
import { EIGHTH, SIXTEENTH } from '../units.ts';
import type { Composer } from './composer.ts';
import { produce } from './productions/lofi.ts';
import {
  COLOURS,
  COMPING,
  DORIAN_SOUL,
  FORMS,
  LOFI_BEATS,
  LOFI_TEMPO,
  MAJOR,
  MINOR,
  RHYTHMS,
} from './tables/lofi.ts';

export { LOFI_BEATS, LOFI_TEMPO };

function write(decide: Decider, features: Features): Arrangement {
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['vibraphone', 'grand', 'flute', 'jazzGuitar']);
  const sheet = writeLeadSheet(decide, features, {
    metre: FOUR_FOUR,
    tempo: LOFI_TEMPO,
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN_SOUL },
    colours: COLOURS,
    plans: [PERIOD, SONG, RHYMED_PERIOD, SENTENCE],
    rhythms: RHYTHMS,
    gestures: MOTIF_GESTURES,
    idiom: { semitoneSteps: 0.9, repeats: 0.9, leaps: 0.7 },
    range: [63, 86],
  });

  const groove = chooseGroove(decide, LOFI_BEATS);
  const drums = drummer(groove);
  const beat: Kit = {
    kick: DRUM.kick,
    backbeat: DRUM.snare,
    hats: DRUM.hat,
    openHat: DRUM.openHat,
    ghost: DRUM.snare,
    fill: true,
  };
  const keys = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [50, 72], 4),
    lands: ['0123', SIXTEENTH / 2],
  });
  const bass = accompanist({ hand: walked, voice: (section) => bassRungs(section, [29, 41]), lands: ['0'] });
  const second: Register = [62, 83];

  const { production, parts } = produce(
    chooseLook(decide, ['A steadier tape', 'A wobbling tape']),
    lead === 'flute',
  );

  return arrange(decide, sheet, {
    production,
    feel: {
      swing: Math.round(decide.between('swing', decide.stream('swing'), [40, 75])) / 100,
      swingUnit: SIXTEENTH,
      looseness: 1,
    },
    rubato: { cadence: 0, ending: 0.12 },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: lead,
        touch: { velocity: 78, gate: 0.95, sings: true },
        ...parts.lead,
        plays: { tune: asWritten, ornaments: ornamented },
      },
      {
        name: 'Replies',
        role: 'counter',
        instrument: lead === 'jazzGuitar' ? 'vibraphone' : 'nylonGuitar',
        touch: { velocity: 72 },
        ...parts.replies,
        plays: { tease: asWritten, replies: (section) => replies(section, second, EIGHTH) },
      },
      {
        name: 'Keys',
        role: 'harmony',
        instrument: 'softKeys',
        touch: { velocity: 62 },
        ...parts.keys,
        plays: {
          held: keys('0123'),
          keys: keys(decide.byDetail('texture', COMPING.slice(0, 5))),
          busyKeys: keys(decide.any('secondTexture', COMPING.slice(4))),
        },
      },
      {
        name: 'Bass',
        role: 'bass',
        instrument: 'roundBass',
        touch: { velocity: 84 },
        ...parts.bass,
        plays: {
          low: bass('0'),
          bass: bass(withKick(groove, decide.any('bass', ['0', '001', '010', '002']))),
        },
      },
      {
        name: 'Drums',
        role: 'drums',
        instrument: chooseInstrument(decide, 'Drums', 'hueStrength', ['dustyKit', 'boomKit']),
        touch: { velocity: 76 },
        ...parts.drums,
        plays: {
          hats: drums({ hats: DRUM.hat, fill: true }),
          rim: drums({ kick: DRUM.kick, backbeat: DRUM.rim, hats: DRUM.hat }),
          beat: drums(beat),
          ride: drums({ ...beat, hats: DRUM.ride, openHat: undefined }),
          full: drums({ ...beat, shake: DRUM.shaker }),
        },
      },
      {
        name: 'Crackle',
        role: 'texture',
        instrument: 'crackle',
        touch: { velocity: 90, isEven: true },
        ...parts.crackle,
        plays: {},
        always: bed([48, 59]),
      },
    ],
  });
}

export const lofi: Composer = {
  id: 'lofi',
  name: 'Lo-fi',
  description: 'Swung drums, soft ninth chords and a relaxed bass, on worn tape',
  version: 2,
  explainsSince: 1,
  write,
};
