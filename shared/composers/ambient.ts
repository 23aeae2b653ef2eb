import type { Decider } from '../calibration/decider.ts';
import type { Band } from '../composing/arranging/arrangement.ts';
import { inTurn } from '../composing/arranging/choose-figures.ts';
import { counterLine } from '../composing/arranging/counter-line.ts';
import { pedalled, swelling } from '../composing/arranging/expression.ts';
import { accompanist, sustained } from '../composing/arranging/figures.ts';
import { bed, loops } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { replies } from '../composing/arranging/replies.ts';
import { asWritten, softer, transposed } from '../composing/arranging/variation.ts';
import { bassLine, closeChords, spread } from '../composing/arranging/voicing.ts';
import { FLOWING_GESTURES, OPEN_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import type { InstrumentId } from '../music/instruments.ts';
import { shifted } from '../music/score.ts';
import { EIGHTH } from '../units.ts';
import { composerOf, type Cast, type Composer } from './composer.ts';
import { STILL } from './harmonies/still.ts';
import { produce } from './productions/ambient.ts';
import { DROPS, FORMS, RIPPLES, ROCKING, WIDE } from './tables/ambient.ts';
import { DRIFTING_PLANS } from './tables/plans.ts';

function cast(decide: Decider): Cast {
  const pace = decide.weighted<typeof ROCKING | typeof WIDE>(
    'metre',
    decide.read('symmetry'),
    [
      [ROCKING, 1],
      [WIDE, 2],
    ],
    ({ name }) => name,
  );
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['bell', 'vibraphone', 'grand', 'softKeys']);
  return {
    style: {
      ...pace,
      tempo: [60, 84],
      forms: FORMS,
      harmonies: STILL,
      colours: { M: ['add9'], m: ['m7'] },
      plans: DRIFTING_PLANS,
      gestures: [...OPEN_GESTURES, ...FLOWING_GESTURES],
      idiom: { semitoneSteps: 0.5, repeats: 2.2, leaps: 1.6 },
      range: [61, 87],
      ceiling: lead === 'vibraphone' ? 89 : 96,
      isSquare: true,
      loops: true,
      rubato: { cadence: 0, ending: 0.08 },
      ring: 5,
    },
    band: () => band(decide, lead),
  };
}

function band(decide: Decider, lead: InstrumentId): Band {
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
  const [drops, ripples] = [inTurn(decide, 'texture', DROPS), inTurn(decide, 'arpeggio', RIPPLES)];
  const { production, parts } = produce(chooseLook(decide, ['Still, pure pads', 'Pads that shimmer']));

  return {
    production,
    feel: { looseness: 1 },
    dynamics: 0.75,
    calmer: { ripples: 'drops' },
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
          tease: softer(asWritten, -12),
          replies: (section) => replies(section, [57, 84], EIGHTH),
          drops: (section) =>
            loops(
              section,
              closeChords(section, [60, 79], 3, 'around').map((each) => each.toReversed()),
              drops(section),
            ),
          ripples: (section) => loops(section, closeChords(section, [52, 74], 4), ripples(section)),
          // The tune's own reflection, an octave up and a little late.
          shimmer: (section) =>
            shifted(transposed(section.melody, 12, -14), EIGHTH).map((note) => ({ ...note, length: EIGHTH })),
        },
      },
      {
        name: 'Haze',
        role: 'counter',
        instrument: chooseInstrument(decide, 'Haze', 'hueStrength', ['slowStrings', 'choir']),
        touch: { velocity: 72 },
        ...parts.haze,
        plays: { haze: (section) => counterLine(section, [57, 74]) },
        marks: [57, 72],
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
  };
}

export const ambient: Composer = composerOf({
  id: 'ambient',
  name: 'Ambient',
  description: 'A few bell or piano notes over drones, swelling pads and drifting loops',
  version: 3,
  cast,
});
