import type { Decider } from '../calibration/decider.ts';
import type { Band, Tuning } from '../composing/arranging/arrangement.ts';
import { assembled } from '../composing/arranging/choose-figures.ts';
import { wordsOf, yielding, type Way } from '../composing/arranging/cues.ts';
import { pedalled } from '../composing/arranging/expression.ts';
import {
  accompanist,
  broken,
  inBars,
  withinReach,
  type Figure,
  type Figures,
  type Stroke,
} from '../composing/arranging/figures.ts';
import { cascade } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { replies } from '../composing/arranging/replies.ts';
import { underVoice } from '../composing/arranging/under-voice.ts';
import { asWritten, ornamented, softer, transposed } from '../composing/arranging/variation.ts';
import { openChords } from '../composing/arranging/voicing.ts';
import { MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import type { SheetSection } from '../composing/lead-sheet/lead-sheet.ts';
import type { Tone } from '../composing/lead-sheet/melody.ts';
import { SUNG } from '../composing/lead-sheet/melody-rules.ts';
import { EIGHTH } from '../units.ts';
import { composerOf, type Cast, type Composer } from './composer.ts';
import { ROMANTIC } from './harmonies/romantic.ts';
import { produce } from './productions/piano.ts';
import { BARCAROLLE, FORMS, SONG_WITHOUT_WORDS, WALTZ, type Dance } from './tables/piano.ts';
import { SUNG_PLANS } from './tables/plans.ts';

function cast(decide: Decider): Cast {
  const dance = decide.weighted(
    'metre',
    decide.read('symmetry'),
    [
      [BARCAROLLE, 1],
      [SONG_WITHOUT_WORDS, 2],
      [WALTZ, 1],
    ],
    ({ name }) => name,
  );
  const rich = decide.chance('chordColour', decide.read('colourfulness'), 0.45, (yes) =>
    yes ? 'Chords with added colour' : 'Plain chords',
  );
  return {
    style: {
      ...dance,
      forms: FORMS,
      harmonies: ROMANTIC,
      colours: rich ? { M: ['add9'], m: ['m7'] } : {},
      plans: SUNG_PLANS,
      gestures: MOTIF_GESTURES,
      idiom: SUNG,
      range: [62, 88],
      ceiling: 96,
      rubato: { cadence: 0.16, ending: 0.3, push: 0.075 },
      ring: 3,
    },
    band: (tuning) => band(decide, dance, tuning),
  };
}

function band(decide: Decider, dance: Dance, { bpm }: Tuning): Band {
  const calm = assembled(decide, ['texture', 'textureTail'], dance.calm);
  const figured = accompanist({
    hand: broken,
    voice: (section) => openChords({ ...section, melody: rightHand(section) }, [36, 50]),
    lands: ['01234', EIGHTH],
  });
  // The hand comes to rest with the tune, at its close.
  const resting =
    (figure: Figure | Figures): Way =>
    (section) =>
      section.role === 'theme' && section.bars % 2 === 0
        ? [
            ...inBars(section, figured(figure)(section), 0, -1),
            ...inBars(section, figured(calm)(section), -1),
          ]
        : figured(figure)(section);
  const answers: Way = (section) => replies(section, [59, 81], EIGHTH);
  const leftHand = (figure: Figure | Figures): Way =>
    yielding((section) => withinReach(resting(figure)(section)), 'answers', answers);
  const { production, parts } = produce(
    chooseLook(decide, ['The piano in the middle', 'The piano from side to side']),
  );

  return {
    production,
    feel: { looseness: 0.6 },
    dynamics: 1.5,
    calmer: { grand: 'moving', moving: 'calm', other: 'calm', octaves: 'thirds', ornaments: 'tune' },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: 'grand',
        touch: { velocity: 79, sings: true },
        ...parts.right,
        plays: { tune: asWritten, ornaments: ornamented, octaves: inOctaves },
      },
      {
        name: 'Inner voice',
        role: 'counter',
        instrument: 'grand',
        touch: { velocity: 70 },
        ...parts.inner,
        plays: {
          thirds: softer((section) => underVoice(section, 60), -14),
          answers,
          cascade: (section) => cascade(section, [72, 91], EIGHTH),
        },
        marks: [58, 72],
        controls: pedalled,
      },
      {
        name: 'Left hand',
        role: 'harmony',
        instrument: 'grand',
        touch: { velocity: 65, isVoiced: true },
        ...parts.left,
        plays: {
          held: (section) => withinReach(figured('0123')(section)),
          calm: leftHand(calm),
          moving: leftHand(assembled(decide, ['secondTexture', 'secondTextureTail'], dance.moving)),
          other: leftHand(assembled(decide, ['contrastTexture', 'bassTail'], dance.moving)),
          grand: leftHand(decide.any('arpeggio', bpm < 92 ? dance.grand : dance.grand.slice(1))),
        },
        controls: pedalled,
      },
    ],
  };
}

/** Where an octave would run into the left hand, a third or a sixth does instead. */
function inOctaves(section: SheetSection): Stroke[] {
  const isHigh = ({ pitch }: Tone): boolean => pitch >= 70;
  return [
    ...transposed(section.melody.filter(isHigh), -12, -12),
    ...softer(
      (low) => underVoice(low, 58),
      -8,
    )({ ...section, melody: section.melody.filter((note) => !isHigh(note)) }),
  ];
}

/** All that the left hand has to keep under. */
function rightHand(section: SheetSection): Tone[] {
  const words = wordsOf(section);
  return [
    ...section.melody,
    ...(words.includes('octaves') ? inOctaves(section) : []),
    ...(words.includes('thirds') ? underVoice(section, 60) : []),
  ];
}

export const piano: Composer = composerOf({
  id: 'piano',
  name: 'Piano',
  description: 'A singing line over a flowing left hand, in 4/4, 3/4 or 6/8',
  version: 3,
  cast,
});
