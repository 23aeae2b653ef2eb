import type { Decider } from '../calibration/decider.ts';
import type { Band } from '../composing/arranging/arrangement.ts';
import { bassRungs, walked, withKick } from '../composing/arranging/bass.ts';
import { inTurn } from '../composing/arranging/choose-figures.ts';
import { chooseGroove, DRUM, drummer, type Kit } from '../composing/arranging/drums.ts';
import { accompanist, comped } from '../composing/arranging/figures.ts';
import { bed } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { replies } from '../composing/arranging/replies.ts';
import { underVoice } from '../composing/arranging/under-voice.ts';
import { asWritten, ornamented, softer } from '../composing/arranging/variation.ts';
import { closeChords } from '../composing/arranging/voicing.ts';
import { MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import type { InstrumentId } from '../music/instruments.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import { EIGHTH, SIXTEENTH } from '../units.ts';
import { composerOf, type Cast, type Composer } from './composer.ts';
import { SOUL } from './harmonies/soul.ts';
import { produce } from './productions/lofi.ts';
import { LAID_BACK } from './tables/feet.ts';
import { COLOURS, COMPING, FORMS, LOFI_BEATS, LOFI_TEMPO } from './tables/lofi.ts';
import { HOOK_PLANS } from './tables/plans.ts';

export { LOFI_BEATS, LOFI_TEMPO };

function cast(decide: Decider): Cast {
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['vibraphone', 'grand', 'flute', 'jazzGuitar']);
  return {
    style: {
      metre: FOUR_FOUR,
      tempo: LOFI_TEMPO,
      forms: FORMS,
      harmonies: SOUL,
      colours: COLOURS,
      plans: HOOK_PLANS,
      feet: LAID_BACK,
      gestures: MOTIF_GESTURES,
      idiom: { semitoneSteps: 0.9, repeats: 0.9, leaps: 0.7 },
      range: [62, 86],
      isSquare: true,
      loops: true,
      rubato: { cadence: 0, ending: 0.08 },
      ring: 2.5,
    },
    band: () => band(decide, lead),
  };
}

function band(decide: Decider, lead: InstrumentId): Band {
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
    voice: (section) => closeChords(section, [48, 72], 4),
    lands: ['0123', SIXTEENTH / 2],
  });
  const bass = accompanist({ hand: walked, voice: (section) => bassRungs(section, [29, 41]), lands: ['0'] });
  const other = lead === 'jazzGuitar' ? 'vibraphone' : 'jazzGuitar';
  const { production, parts } = produce(
    chooseLook(decide, ['A steadier tape', 'A wobbling tape']),
    lead === 'flute',
  );

  return {
    production,
    feel: {
      swing: Math.round(decide.between('swing', decide.stream('swing'), [40, 75])) / 100,
      swingUnit: SIXTEENTH,
      looseness: 1,
    },
    calmer: { beat: 'rim', ride: 'rim', full: 'rim', busyKeys: 'keys', ornaments: 'tune' },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: lead,
        touch: { velocity: 78, gate: 0.95, sings: true },
        ...parts.lead,
        plays: {
          tune: asWritten,
          ornaments: ornamented,
          under: softer((section) => underVoice(section, 60), -4),
        },
      },
      {
        name: 'Second lead',
        role: 'melody',
        instrument: other,
        touch: { velocity: 78, gate: 0.95, sings: true },
        ...parts.second,
        plays: { second: asWritten },
      },
      {
        name: 'Replies',
        role: 'counter',
        instrument: lead === 'jazzGuitar' ? 'vibraphone' : 'nylonGuitar',
        touch: { velocity: 72 },
        ...parts.replies,
        plays: {
          tease: asWritten,
          replies: (section) => replies(section, [57, 81], EIGHTH),
          thirds: softer((section) => underVoice(section, 58), -16),
        },
        marks: [58, 74],
      },
      {
        name: 'Keys',
        role: 'harmony',
        instrument: 'softKeys',
        touch: { velocity: 62, isVoiced: true },
        ...parts.keys,
        plays: {
          held: keys('0123'),
          keys: keys(inTurn(decide, 'texture', COMPING.slice(0, 6))),
          busyKeys: keys(inTurn(decide, 'secondTexture', COMPING.slice(4))),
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
        // The tape runs down by automation alone.
        plays: { unplugged: () => [] },
        always: bed([48, 59]),
      },
    ],
  };
}

export const lofi: Composer = composerOf({
  id: 'lofi',
  name: 'Lo-fi',
  description: 'Swung drums, soft ninth chords and a relaxed bass, on worn tape',
  version: 3,
  cast,
});
