import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement, type Way } from '../composing/arranging/arrangement.ts';
import { pedalled } from '../composing/arranging/expression.ts';
import { accompanist, broken, inBars, type Figure, type Stroke } from '../composing/arranging/figures.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { asWritten, ornamented, transposed, underVoice } from '../composing/arranging/variation.ts';
import { openChords } from '../composing/arranging/voicing.ts';
import { MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet, type SheetSection } from '../composing/lead-sheet/lead-sheet.ts';
import { SUNG } from '../composing/lead-sheet/melody-rules.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { EIGHTH } from '../units.ts';
import type { Composer } from './composer.ts';
import { produce } from './productions/piano.ts';
import { BARCAROLLE, FORMS, MAJOR, MINOR, SONG_WITHOUT_WORDS, WALTZ } from './tables/piano.ts';

function write(decide: Decider, features: Features): Arrangement {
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
  const sheet = writeLeadSheet(decide, features, {
    ...dance,
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN, mixolydian: MIXOLYDIAN, lydian: LYDIAN },
    colours: rich ? { M: ['add9'], m: ['m7'] } : {},
    plans: [PERIOD, SENTENCE, RHYMED_PERIOD, SONG],
    gestures: MOTIF_GESTURES,
    idiom: SUNG,
    range: [62, 86],
  });

  // Sixteenths in the left hand are for slow pieces only.
  const playable = dance.moving.filter((figure) => figure.split(' ').length <= 8 || sheet.bpm < 84);
  const calm = decide.byDetail('texture', dance.calm);
  const moving = decide.any('secondTexture', playable);
  const other = decide.any(
    'contrastTexture',
    playable.filter((each) => each !== moving),
  );
  const figured = accompanist({
    hand: broken,
    voice: (section) => openChords(section, [36, 50]),
    lands: ['01234', EIGHTH],
  });
  // The hand comes to rest with the tune, at the full close.
  const leftHand =
    (figure: Figure): Way =>
    (section) =>
      section.role === 'theme'
        ? [
            ...inBars(section, figured(figure)(section), 0, -1),
            ...inBars(section, figured(calm)(section), -1),
          ]
        : figured(figure)(section);

  const { production, parts } = produce(
    chooseLook(decide, ['The piano in the middle', 'The piano from side to side']),
  );

  return arrange(decide, sheet, {
    production,
    feel: { looseness: 0.6 },
    rubato: { cadence: 0.13, ending: 0.3 },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: 'grand',
        touch: { velocity: 86, sings: true },
        ...parts.right,
        plays: {
          tune: asWritten,
          ornaments: ornamented,
          thirds: (section) => underVoice(section, 60),
          octaves: inOctaves,
        },
      },
      {
        name: 'Left hand',
        role: 'harmony',
        instrument: 'grand',
        touch: { velocity: 63 },
        ...parts.left,
        plays: { calm: leftHand(calm), moving: leftHand(moving), other: leftHand(other) },
        controls: pedalled,
      },
    ],
  });
}

/** Where an octave would run into the left hand, thirds and sixths do instead. */
function inOctaves(section: SheetSection): Stroke[] {
  return section.melody.every(({ pitch }) => pitch >= 69)
    ? transposed(section.melody, -12, -16)
    : underVoice(section, 60);
}

export const piano: Composer = {
  id: 'piano',
  name: 'Piano',
  description: 'A singing line over a flowing left hand, in 4/4, 3/4 or 6/8',
  version: 2,
  explainsSince: 1,
  write,
};
