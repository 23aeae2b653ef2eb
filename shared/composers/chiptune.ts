import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import { bassRungs, walked } from '../composing/arranging/bass.ts';
import { replies } from '../composing/arranging/counter-line.ts';
import { chooseGroove, DRUM, drummer, type Kit } from '../composing/arranging/drums.ts';
import { accompanist, comped } from '../composing/arranging/figures.ts';
import { roll } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { asWritten, ornamented, softer, underVoice } from '../composing/arranging/variation.ts';
import { closeChords } from '../composing/arranging/voicing.ts';
import { HOOK_GESTURES, MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { PERIOD, ROUND, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import { EIGHTH, SIXTEENTH } from '../units.ts';
import type { Composer } from './composer.ts';
import { produce } from './productions/chiptune.ts';
import {
  ARPEGGIOS,
  BEATS,
  BOUNCES,
  FAST_ARPEGGIOS,
  FORMS,
  MAJOR,
  MINOR,
  RHYTHMS,
  RUNS,
  STABS,
} from './tables/chiptune.ts';

function write(decide: Decider, features: Features): Arrangement {
  const sheet = writeLeadSheet(decide, features, {
    metre: FOUR_FOUR,
    tempo: [116, 168],
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN, mixolydian: MIXOLYDIAN, lydian: LYDIAN },
    plans: [PERIOD, SONG, ROUND, SENTENCE],
    rhythms: RHYTHMS,
    gestures: [...MOTIF_GESTURES, ...HOOK_GESTURES],
    idiom: { semitoneSteps: 0.1, repeats: 0.8, leaps: 0.75 },
    range: [65, 89],
  });

  const drums = drummer(chooseGroove(decide, BEATS));
  const beat: Kit = { kick: DRUM.kick, backbeat: DRUM.snare, hats: DRUM.hat, ghost: DRUM.snare, fill: true };
  const chords = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [50, 68], 3),
    lands: ['012', SIXTEENTH / 2],
  });
  const bass = accompanist({ hand: walked, voice: (section) => bassRungs(section, [31, 43]), lands: ['0'] });

  const { production, parts } = produce(chooseLook(decide, ['Full, square pulses', 'Thin, reedy pulses']));

  return arrange(decide, sheet, {
    production,
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: 'chipPulse',
        touch: { velocity: 92, gate: 0.86, sings: true },
        ...parts.lead,
        plays: { tune: asWritten, ornaments: ornamented },
      },
      {
        name: 'Second voice',
        role: 'counter',
        instrument: 'chipPulse',
        touch: { velocity: 88, gate: 0.8 },
        ...parts.second,
        plays: {
          tease: softer(asWritten, 8),
          thirds: (section) => underVoice(section, 60),
          blips: softer((section) => replies(section, [72, 96], SIXTEENTH), 10),
        },
      },
      {
        name: 'Arpeggio',
        role: 'arpeggio',
        instrument: 'chipChord',
        touch: { velocity: 76, gate: 0.65 },
        ...parts.chords,
        plays: {
          stabs: chords(decide.any('secondTexture', STABS)),
          arp: chords(decide.byDetail('texture', ARPEGGIOS)),
          fastArp: chords(decide.any('arpeggio', FAST_ARPEGGIOS)),
        },
      },
      {
        name: 'Bass',
        role: 'bass',
        instrument: 'chipTriangle',
        touch: { velocity: 90, gate: 0.8 },
        ...parts.bass,
        plays: {
          low: bass('0 - - 0'),
          bounce: bass(decide.any('bass', BOUNCES)),
          run: bass(decide.any('contrastBass', RUNS)),
        },
      },
      {
        name: 'Drums',
        role: 'drums',
        instrument: 'chipKit',
        touch: { velocity: 88 },
        ...parts.drums,
        plays: {
          hats: drums({ hats: DRUM.hat, fill: true }),
          beat: drums(beat),
          chorus: drums({ ...beat, openHat: DRUM.openHat, shake: DRUM.tambourine, crash: DRUM.crash }),
          finish: drums({ ...beat, crash: DRUM.crash }),
          roll: (section) => roll(section, DRUM.snare, [EIGHTH, SIXTEENTH]),
        },
      },
    ],
  });
}

export const chiptune: Composer = {
  id: 'chiptune',
  name: 'Chiptune',
  description: 'A square-wave lead, arpeggios, a running bass and a chorus that lifts',
  version: 2,
  explainsSince: 1,
  write,
};
