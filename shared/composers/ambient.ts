import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import { counterLine, replies } from '../composing/arranging/counter-line.ts';
import { pedalled, swelling } from '../composing/arranging/expression.ts';
import { accompanist, comped, sustained } from '../composing/arranging/figures.ts';
import { bed } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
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
import { produce } from './productions/ambient.ts';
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
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['bell', 'vibraphone', 'grand', 'softKeys']);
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
    voice: (section) => bassLine(section, [29, 41]).map((pitch) => [pitch]),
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

  const { production, parts } = produce(chooseLook(decide, ['Still, pure pads', 'Pads that shimmer']));

  return arrange(decide, sheet, {
    production,
    feel: { looseness: 1 },
    rubato: { cadence: 0.06, ending: 0.15 },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: lead,
        touch: { velocity: 84, sings: true },
        ...parts.lead,
        plays: { tune: asWritten },
        controls: pedalled,
      },
      {
        name: 'Harp',
        role: 'arpeggio',
        instrument: 'harp',
        touch: { velocity: 70 },
        ...parts.harp,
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
        ...parts.haze,
        plays: { haze: (section) => counterLine(section, [57, 74]) },
        controls: swelling(2, 0.25),
      },
      {
        name: 'Pad',
        role: 'harmony',
        instrument: chooseInstrument(decide, 'Pad', 'colourfulness', ['glassPad', 'driftPad']),
        touch: { velocity: 72 },
        ...parts.pad,
        plays: { pad: pad() },
        controls: swelling(4, 0.24),
      },
      {
        name: 'Low pad',
        role: 'bass',
        instrument: 'drone',
        touch: { velocity: 78 },
        ...parts.drone,
        plays: { low: low() },
        controls: swelling(4, 0.15),
      },
      {
        name: 'Air',
        role: 'texture',
        instrument: 'air',
        touch: { velocity: 80 },
        ...parts.air,
        plays: { haze: bed([55, 66]) },
      },
    ],
  });
}

export const ambient: Composer = {
  id: 'ambient',
  name: 'Ambient',
  description: 'Slow pads that swell under a sparse bell or piano line',
  version: 2,
  explainsSince: 1,
  write,
};
