import type { Decider } from '../calibration/decider.ts';
import type { Band, Tuning } from '../composing/arranging/arrangement.ts';
import { bassRungs, walked } from '../composing/arranging/bass.ts';
import { assembled, inTurn } from '../composing/arranging/choose-figures.ts';
import { counterLine } from '../composing/arranging/counter-line.ts';
import { chooseGroove, DRUM, drummer, type Kit } from '../composing/arranging/drums.ts';
import { accompanist } from '../composing/arranging/figures.ts';
import { cascade } from '../composing/arranging/flourishes.ts';
import { guitarChords, plucked } from '../composing/arranging/guitar.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { replies } from '../composing/arranging/replies.ts';
import { underVoice } from '../composing/arranging/under-voice.ts';
import { asWritten, ornamented, softer, transposed } from '../composing/arranging/variation.ts';
import { MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import type { InstrumentId } from '../music/instruments.ts';
import { capoFor } from '../theory/fretboard.ts';
import { EIGHTH, QUARTER, SIXTEENTH } from '../units.ts';
import { composerOf, type Cast, type Composer } from './composer.ts';
import { SONG } from './harmonies/song.ts';
import { produce } from './productions/acoustic.ts';
import { FORMS, STROLL, SWAY, type Lilt } from './tables/acoustic.ts';
import { SUNG_PLANS } from './tables/plans.ts';

function cast(decide: Decider): Cast {
  const lilt = decide.weighted(
    'metre',
    decide.read('symmetry'),
    [
      [SWAY, 1],
      [STROLL, 3],
    ],
    ({ name }) => name,
  );
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['flute', 'steelGuitar', 'nylonGuitar']);
  return {
    style: {
      ...lilt,
      tempo: [84, 132],
      forms: FORMS,
      harmonies: SONG,
      plans: SUNG_PLANS,
      gestures: MOTIF_GESTURES,
      idiom: { semitoneSteps: 0.35, repeats: 0.8, leaps: 0.85 },
      range: lead === 'nylonGuitar' ? [61, 83] : [64, 86],
      rubato: { cadence: 0, ending: 0.16 },
      ring: 2.5,
    },
    band: (tuning) => band(decide, lilt, lead, tuning),
  };
}

function band(decide: Decider, lilt: Lilt, lead: InstrumentId, { key }: Tuning): Band {
  const guitar = accompanist({
    hand: plucked,
    voice: (section) => guitarChords(section, capoFor(key)),
    lands: ['012345', SIXTEENTH / 2],
  });
  const bass = accompanist({ hand: walked, voice: (section) => bassRungs(section, [31, 43]), lands: ['0'] });
  const drums = drummer(chooseGroove(decide, lilt.beats));
  const beat: Kit = { kick: DRUM.kick, backbeat: DRUM.rim, hats: DRUM.shaker, ghost: DRUM.snare, fill: true };
  const other = lead === 'flute' ? 'steelGuitar' : 'flute';
  const { production, parts } = produce(
    chooseLook(decide, ['Players close together', 'Players across the room']),
    lead === 'flute',
  );

  return {
    production,
    feel: {
      looseness: 0.8,
      swingUnit: SIXTEENTH,
      swing: lilt === STROLL ? decide.any('swing', [0, 0, 0.3]) : 0,
    },
    calmer: {
      strum: 'pick',
      light: 'pick',
      bass: 'low',
      driving: 'low',
      beat: 'shaker',
      full: 'shaker',
      ornaments: 'tune',
    },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: lead,
        touch: { velocity: 84, gate: 0.97, sings: true },
        ...parts.lead,
        plays: { tune: asWritten, ornaments: ornamented },
      },
      {
        name: 'Second lead',
        role: 'melody',
        instrument: other,
        touch: { velocity: 84, gate: 0.97, sings: true },
        ...parts.second,
        plays: { second: asWritten },
      },
      {
        name: 'Second guitar',
        role: 'counter',
        instrument: lead === 'nylonGuitar' ? 'steelGuitar' : 'nylonGuitar',
        touch: { velocity: 76 },
        ...parts.counter,
        plays: {
          tease: asWritten,
          thirds: softer((section) => underVoice(section, 55), -16),
          replies: (section) => replies(section, [55, 79], EIGHTH),
          descant: softer((section) => counterLine(section, [70, 83], true), 14),
          harmonics: (section) => cascade(section, [67, 83], QUARTER),
        },
        marks: [57, 72],
      },
      {
        name: 'Bells',
        role: 'counter',
        instrument: 'celesta',
        touch: { velocity: 70 },
        ...parts.bells,
        plays: { bells: ({ melody }) => transposed(melody, 12) },
      },
      {
        name: 'Guitar',
        role: 'harmony',
        instrument: chooseInstrument(decide, 'Guitar', 'colourfulness', [
          'nylonGuitar',
          'steelGuitar',
          'steelGuitar',
        ]),
        touch: { velocity: 76 },
        ...parts.guitar,
        plays: {
          ring: guitar('8'),
          pick: guitar(assembled(decide, ['texture', 'textureTail'], lilt.picking)),
          light: guitar(assembled(decide, ['secondTexture', 'secondTextureTail'], lilt.light)),
          strum: guitar(assembled(decide, ['contrastTexture', 'bassTail'], lilt.strums, true)),
          eighths: guitar(lilt.eighths),
        },
      },
      {
        name: 'Bass',
        role: 'bass',
        instrument: 'uprightBass',
        touch: { velocity: 86, gate: 0.92 },
        ...parts.bass,
        plays: {
          low: bass('0'),
          bass: bass(inTurn(decide, 'bass', lilt.bass)),
          driving: bass(lilt.bass[lilt.bass.length - 1]),
        },
      },
      {
        name: 'Percussion',
        role: 'drums',
        instrument: 'brushKit',
        touch: { velocity: 76 },
        ...parts.percussion,
        plays: {
          shaker: softer(drums({ kick: DRUM.kick, hats: DRUM.shaker, ghost: DRUM.snare }), 6),
          beat: drums(beat),
          full: drums({ ...beat, backbeat: DRUM.clap, shake: DRUM.tambourine }),
        },
      },
    ],
  };
}

export const acoustic: Composer = composerOf({
  id: 'acoustic',
  name: 'Acoustic',
  description: 'A tune over picked and strummed guitar, upright bass and a shaker',
  version: 1,
  cast,
});
