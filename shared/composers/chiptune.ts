import type { Decider } from '../calibration/decider.ts';
import type { Band } from '../composing/arranging/arrangement.ts';
import { bassRungs, walked } from '../composing/arranging/bass.ts';
import { assembled, inTurn } from '../composing/arranging/choose-figures.ts';
import { counterLine } from '../composing/arranging/counter-line.ts';
import { chooseGroove, DRUM, drummer, type Kit } from '../composing/arranging/drums.ts';
import { accompanist, comped } from '../composing/arranging/figures.ts';
import { cascade, roll } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { replies } from '../composing/arranging/replies.ts';
import { underVoice } from '../composing/arranging/under-voice.ts';
import { asWritten, ornamented, softer } from '../composing/arranging/variation.ts';
import { closeChords } from '../composing/arranging/voicing.ts';
import { HOOK_GESTURES, MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import { EIGHTH, SIXTEENTH } from '../units.ts';
import { composerOf, type Cast, type Composer } from './composer.ts';
import { ARCADE } from './harmonies/arcade.ts';
import { produce } from './productions/chiptune.ts';
import { isDrawn } from './scenes.ts';
import { ARPEGGIOS, BEATS, BOUNCES, FAST_ARPEGGIOS, FORMS, RUNS, STABS } from './tables/chiptune.ts';
import { BEBOP, QUICK } from './tables/feet.ts';
import { SUNG_PLANS } from './tables/plans.ts';

function cast(decide: Decider): Cast {
  return {
    style: {
      metre: FOUR_FOUR,
      tempo: [116, 168],
      paceAmong: (features) => (isDrawn(features) ? [0.3, 0.85] : undefined),
      forms: FORMS,
      harmonies: ARCADE,
      plans: SUNG_PLANS,
      feet: QUICK,
      runs: BEBOP,
      gestures: [...MOTIF_GESTURES, ...HOOK_GESTURES],
      idiom: { semitoneSteps: 0.1, repeats: 0.8, leaps: 0.75 },
      range: [64, 90],
      ceiling: 96,
      ring: 1.5,
    },
    band: () => band(decide),
  };
}

function band(decide: Decider): Band {
  const drums = drummer(chooseGroove(decide, BEATS));
  const beat: Kit = { kick: DRUM.kick, backbeat: DRUM.snare, hats: DRUM.hat, ghost: DRUM.snare, fill: true };
  const chords = accompanist({
    hand: comped,
    // It follows a tune that is raised an octave, or there would be a hole between them.
    voice: (section) =>
      closeChords(section, section.melody.every(({ pitch }) => pitch >= 75) ? [59, 77] : [50, 68], 3),
    lands: ['012', SIXTEENTH / 2],
  });
  const bass = accompanist({ hand: walked, voice: (section) => bassRungs(section, [31, 43]), lands: ['0'] });
  const { production, parts } = produce(chooseLook(decide, ['Full, square pulses', 'Thin, reedy pulses']));

  return {
    production,
    calmer: {
      fastArp: 'stabs',
      arp: 'stabs',
      run: 'bounce',
      bounce: 'low',
      beat: 'hats',
      chorus: 'beat',
      ornaments: 'tune',
    },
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
          tease: softer(asWritten, -12),
          thirds: (section) => underVoice(section, 60),
          blips: softer((section) => replies(section, [64, 91], EIGHTH), 6),
          descant: softer((section) => counterLine(section, [79, 93], true), 22),
          levelUp: (section) =>
            cascade(section, [72, 96], SIXTEENTH).map((note) => ({ ...note, length: SIXTEENTH })),
        },
        marks: [62, 76],
      },
      {
        name: 'Arpeggio',
        role: 'arpeggio',
        instrument: 'chipChord',
        touch: { velocity: 76, gate: 0.65 },
        ...parts.chords,
        plays: {
          stabs: chords(inTurn(decide, 'secondTexture', STABS)),
          arp: chords(inTurn(decide, 'texture', ARPEGGIOS)),
          fastArp: chords(inTurn(decide, 'arpeggio', FAST_ARPEGGIOS)),
          hits: chords('>012 - . >012 - . >012 .'),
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
          bounce: bass(assembled(decide, ['bass', 'bassTail'], BOUNCES)),
          run: bass(inTurn(decide, 'contrastBass', RUNS)),
        },
      },
      {
        name: 'Drums',
        role: 'drums',
        instrument: 'chipKit',
        touch: { velocity: 88 },
        ...parts.drums,
        plays: {
          hats: drums({ hats: DRUM.hat, openHat: DRUM.openHat, ghost: DRUM.rim, fill: true }),
          beat: drums(beat),
          chorus: drums({ ...beat, openHat: DRUM.openHat, shake: DRUM.tambourine, crash: DRUM.crash }),
          finish: drums({ ...beat, crash: DRUM.crash }),
          roll: (section) => [
            ...roll(section, DRUM.snare, [EIGHTH, SIXTEENTH]),
            ...drums({ kick: DRUM.kick })(section),
          ],
        },
      },
    ],
  };
}

export const chiptune: Composer = composerOf({
  id: 'chiptune',
  name: 'Chiptune',
  description: 'A square-wave lead, arpeggios, a running bass and a chorus that lifts',
  version: 3,
  cast,
});
