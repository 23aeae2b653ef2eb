import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import { counterLine, replies } from '../composing/arranging/counter-line.ts';
import { pedalled, swelling } from '../composing/arranging/expression.ts';
import { accompanist, comped, sustained } from '../composing/arranging/figures.ts';
import { asWritten } from '../composing/arranging/variation.ts';
import { bassLine, closeChords, spread } from '../composing/arranging/voicing.ts';
import { OPEN_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { EIGHTH, QUARTER } from '../units.ts';
import type { Composer } from './composer.ts';
import { FORMS, MAJOR, MINOR, ROCKING, WIDE } from './tables/ambient.ts';

function write(decide: Decider, features: Features): Arrangement {
  const pace = decide.weighted(
    'metre',
    decide.read('symmetry'),
    [
      [ROCKING, 1],
      [WIDE, 2],
    ],
    ({ name }) => name,
  );
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['celesta', 'vibraphone', 'piano', 'tines']);
  const sheet = writeLeadSheet(decide, features, {
    ...pace,
    tempo: [54, 78],
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN, mixolydian: MIXOLYDIAN, lydian: LYDIAN },
    colours: { M: ['add9'], m: ['m7'] },
    plans: [PERIOD, SONG, RHYMED_PERIOD, SENTENCE],
    gestures: OPEN_GESTURES,
    idiom: { semitoneSteps: 0.5, repeats: 2.2, leaps: 0.9 },
    range: [65, 89],
  });

  const pad = accompanist({
    hand: sustained,
    voice: (section) => spread(closeChords(section, [53, 72], 4)),
    lands: ['0123'],
  });
  const low = accompanist({
    hand: sustained,
    voice: (section) => bassLine(section, [34, 47]).map((pitch) => [pitch]),
    lands: ['0'],
  });
  const high = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [72, 90], 4, 'around'),
    lands: ['13', QUARTER],
  });
  const harp = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [52, 74], 4),
    lands: ['0123', EIGHTH],
  });

  return arrange(decide, sheet, {
    feel: { looseness: 1 },
    rubato: { cadence: 0.06, ending: 0.15 },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: lead,
        touch: { velocity: 84, sings: true },
        mix: { level: 0, pan: 0.1, reverb: 0.9 },
        plays: { tune: asWritten },
        controls: pedalled,
      },
      {
        name: 'Harp',
        role: 'arpeggio',
        instrument: 'harp',
        touch: { velocity: 70 },
        mix: { level: -6, pan: -0.4, reverb: 0.9 },
        plays: {
          tease: asWritten,
          replies: (section) => replies(section, [62, 88], EIGHTH),
          drops: high(decide.any('texture', pace.drops)),
          ripples: harp(decide.byDetail('arpeggio', pace.ripples)),
        },
      },
      {
        name: 'Haze',
        role: 'counter',
        instrument: chooseInstrument(decide, 'Haze', 'hueStrength', ['slowStrings', 'choir']),
        touch: { velocity: 72 },
        mix: { level: -7.5, pan: 0.4, reverb: 1 },
        plays: { haze: (section) => counterLine(section, [57, 74]) },
        controls: swelling(2, 0.25),
      },
      {
        name: 'Pad',
        role: 'harmony',
        instrument: chooseInstrument(decide, 'Pad', 'colourfulness', ['warmPad', 'synthStrings', 'haloPad']),
        touch: { velocity: 72 },
        mix: { level: -2.5, reverb: 0.9 },
        plays: { pad: pad() },
        controls: swelling(4, 0.24),
      },
      {
        name: 'Low pad',
        role: 'bass',
        instrument: 'warmPad',
        touch: { velocity: 78 },
        mix: { level: -6, reverb: 0.4 },
        plays: { low: low() },
        controls: swelling(4, 0.15),
      },
    ],
  });
}

export const ambient: Composer = {
  id: 'ambient',
  name: 'Ambient',
  description: 'Slow pads that swell under a sparse bell or piano line',
  version: 1,
  write,
};
