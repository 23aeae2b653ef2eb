import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement, type Way } from '../composing/arranging/arrangement.ts';
import { pedalled } from '../composing/arranging/expression.ts';
import { accompanist, broken, inBars, type Figure, type Stroke } from '../composing/arranging/figures.ts';
import { asWritten, ornamented, transposed, underVoice } from '../composing/arranging/variation.ts';
import { openChords } from '../composing/arranging/voicing.ts';
import { contrast, ending, intro, theme, type Form } from '../composing/lead-sheet/form.ts';
import { MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet, type SheetSection } from '../composing/lead-sheet/lead-sheet.ts';
import { SUNG } from '../composing/lead-sheet/melody-rules.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Harmony } from '../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../composing/lead-sheet/rhythms.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { FOUR_FOUR, SIX_EIGHT, THREE_FOUR, type Metre } from '../theory/metre.ts';
import { EIGHTH } from '../units.ts';
import type { Composer } from './composer.ts';

// prettier-ignore
const FORMS: Form[] = [
  [intro(2, 0.55, 'calm'), theme(8, 0.48, 'tune calm'), contrast(8, 0.78, 'tune thirds other'), theme(8, 0.62, 'ornaments moving'), ending(3, 0.38, 'tune calm')],
  [intro(2, 0.55, 'calm'), theme(8, 0.46, 'tune calm'), theme(8, 0.58, 'ornaments moving'), contrast(8, 0.72, 'tune other'), theme(8, 0.85, 'tune octaves moving'), ending(3, 0.4, 'tune calm')],
  [intro(2, 0.55, 'moving'), theme(8, 0.5, 'tune moving'), theme(8, 0.62, 'tune thirds moving'), contrast(8, 0.85, 'tune octaves other'), theme(8, 0.42, 'ornaments calm'), ending(3, 0.34, 'tune calm')],
  [intro(2, 0.5, 'tune calm'), theme(8, 0.5, 'tune moving'), contrast(8, 0.65, 'tune other'), theme(8, 0.82, 'tune thirds moving'), theme(4, 0.42, 'ornaments calm', 'Echo'), ending(3, 0.34, 'tune calm')],
  [intro(4, 0.5, 'tune calm'), theme(8, 0.48, 'tune calm'), theme(8, 0.55, 'ornaments moving'), contrast(8, 0.65, 'tune other'), theme(8, 0.5, 'tune thirds calm'), contrast(8, 0.82, 'tune octaves other'), theme(8, 0.72, 'tune thirds moving'), ending(4, 0.38, 'tune calm')],
];

const MAJOR: Harmony = {
  themes: [
    'I V/3 vi,IV V I V/3 IV,V7 I',
    'I vi ii/3 V I vi ii7,V7 I',
    'I IV/5 I,vi Vsus4,V I IV I/5,V7 I',
    'I iii IV V I iii ii7,V7 I',
    'I I/3 IV,II7/3 V I I7/7 IV/3,V7 I',
    'I V/3 vi iii IV I/3 ii7,V7 I',
    'I III7/5 vi,II7 V I I7 IV,iv I',
    'I ii7 I/3,IV V vi IV I/5,V7 I',
    'I Imaj7/7 vi,IV V I vi7 IV,V7sus4 I',
  ],
  contrasts: [
    'IV I/3 ii I IV I/3 ii7 Vsus4,V',
    'IV V iii vi ii7 I/3 IV V7',
    'vi iii IV I ii vi II7/3 V',
    'vi III7 vi I7 IV iv II7 Vsus4,V7',
    'iv bVII bIII bVI iv i/3 bVI Vsus4,V',
  ],
  vamps: ['I IV/5', 'I Vsus4,V', 'I ii7/7', 'vi,IV Vsus4,V'],
  codas: ['IV iv', 'vi ii7,V7', 'I7 IV/5', 'IV V7sus4'],
};

const MINOR: Harmony = {
  themes: [
    'i V/3 i,iv V i bVI iv,V7 i',
    'i bVII bVI V i bVII iv,V7 i',
    'i iv bVII,bIII V i iv i/5,V7 i',
    'i bVI bIII bVII i bVI iv,V i',
    'i i7/7 bVI,iv Vsus4,V i bIII ii7b5,V7 i',
    'i iv7 bVII7 bIII bVI iv Vsus4,V7 i',
    'i v/3 iv/3 V i bIII iv,V i',
    'i bIII bVI,iv V i v bVI,bVII i',
  ],
  contrasts: [
    'iv i/3 iv i bVI bIII iv Vsus4,V',
    'bVI bVII bIII i iv i/3 ii7b5 V7',
    'bIII bVII/3 i v bVI bIII iv V',
    'bIII bVI bVII7 bIII I7 iv bVI Vsus4,V7',
    'bVI bIII/3 iv bII bVI iv bII/3 V7',
  ],
  vamps: ['i iv/5', 'i Vsus4,V', 'i bVI', 'i,bVI V'],
  codas: ['iv V7', 'bVI iv', 'i iv/5', 'bVI ii7b5,V7'],
};

interface Dance {
  name: string;
  metre: Metre;
  tempo: readonly [number, number];
  rhythms: Rhythms;
  /** Left-hand figures on the rungs of `openChords`, each list from sparse to busy. */
  calm: Figure[];
  moving: Figure[];
}

// prettier-ignore
const SONG_WITHOUT_WORDS: Dance = {
  name: 'A song in four',
  metre: FOUR_FOUR,
  tempo: [66, 108],
  rhythms: {
    openings: ['x--- x-x-', 'x-x- x---', 'x--x x---', 'x--x x-x-', 'x--- xxx-', 'x-x- x--x', 'x--- -xxx', '..x- x-x-', 'x-xx x-x-',
      'x--x xxx-', '..xx x-x-', 'x-x- xxx-', 'xxx- x-xx', '.xxx x-xx', 'x-xx x-xx', 'xxxx x-x-'],
    answers: ['x--- --..', 'x-x- --..', 'x--- x-..', 'x--- -.x-', 'xxx- --..', 'x--- -.xx', 'x-x- -.xx', 'x--x x--.', 'x-xx x--.'],
    flows: ['x--- x-x-', 'x-x- x-x-', 'x--x x-x-', 'x-x- x-xx', 'x-xx x-x-', 'x--x x-xx', 'x-x- xxxx', 'x-xx x-xx', 'xxxx x-xx'],
    halfCloses: ['x--- --..', 'x--- x-..', 'x-x- --..', 'x--- -.xx', 'x-xx x--.', 'x--- -.x-'],
    fullCloses: ['x--- --..', 'x--- ---.', 'x-x- --..'],
  },
  calm: ['0 1 23 -', '0 - 123 -', '0 1 3 - 2 - - -', '0 - - 1 23 - - -', '0 1 2 3 - - 2 -', '0 1 2 1 3 - - -'],
  moving: ['0 ,123 ,123 ,123', '0 1 2 3 4 3 2 1', '0 1 3 1 2 1 3 1', '0 1 3 0 1 3 2 1', '0 2 1 3 2 4 3 2', '0 1 ,23 1 ,34 1 ,23 1', '0 1 2 3 2 1 2 3 4 3 2 1 2 3 2 1'],
};

// prettier-ignore
const WALTZ: Dance = {
  name: 'A waltz',
  metre: THREE_FOUR,
  tempo: [78, 132],
  rhythms: {
    openings: ['x- x- x-', 'x- -x x-', 'x- -- xx', 'x- x- -x', 'x- xx x-', 'xx x- x-', 'x- -x xx', '.. xx xx', 'x- x- xx', 'xx xx x-', '.x xx xx'],
    answers: ['x- -- --', 'x- -- x-', 'x- x- --', 'x- -. x-', 'xx x- -.', 'x- -. xx', 'x- x- ..'],
    flows: ['x- -- x-', 'x- x- x-', 'x- -x x-', 'x- x- xx', 'x- xx x-', 'x- -x xx', 'x- xx xx', 'xx xx xx'],
    halfCloses: ['x- -- ..', 'x- -- -.', 'x- -. x-', 'x- x- -.', 'x- -. xx'],
    fullCloses: ['x- -- -.', 'x- -- ..', 'x- x- -.'],
  },
  calm: ['0 ,123 -', '0 1 23', '0 1 3 - - -', '0 ,23 ,23 | 0 ,123 -'],
  moving: ['0 ,123 ,123', '0 1 2 3 2 1', '0 1 3 1 2 1', '0 1 2 3 4 3', '0 1 ,23 1 ,34 1'],
};

// prettier-ignore
const BARCAROLLE: Dance = {
  name: 'A lilt in six-eight',
  metre: SIX_EIGHT,
  tempo: [70, 116],
  rhythms: {
    openings: ['x-- x-x', 'x-x x--', 'x-x x-x', 'x-- xxx', 'xxx x--', '..x x-x', 'x-x xxx', 'xxx x-x', 'x--xx- x---x-', '.xx xxx'],
    answers: ['x-- --.', 'x-- x-.', 'x-- -.x', 'x-x x-.', 'xxx x-.', 'x-- .xx'],
    flows: ['x-- x-x', 'x-x x-x', 'x-- xxx', 'x-x xxx', 'xxx x-x', 'xxx xxx'],
    halfCloses: ['x-- --.', 'x-- x-.', 'x-- -.x', 'x-x x-.'],
    fullCloses: ['x-- --.', 'x-- -..', 'x-- x-.'],
  },
  calm: ['0 - 1 23 - -', '0 1 2 3 - -', '0 1 3 2 - -', '0 - ,23 1 - ,23'],
  moving: ['0 1 2 3 2 1', '0 1 3 4 3 1', '0 ,23 ,23 1 ,23 ,23', '0 2 1 3 2 4', '0 1 2 3 4 3 2 1 2 3 2 1'],
};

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

  return arrange(decide, sheet, {
    feel: { looseness: 0.6 },
    rubato: { cadence: 0.13, ending: 0.3 },
    // prettier-ignore
    players: [
      { name: 'Melody', role: 'melody', instrument: 'piano', touch: { velocity: 86, sings: true }, mix: { level: 0, pan: 0.05, reverb: 0.45 },
        plays: { tune: asWritten, ornaments: ornamented, thirds: (section) => underVoice(section, 60), octaves: inOctaves } },
      { name: 'Left hand', role: 'harmony', instrument: 'piano', touch: { velocity: 63 }, mix: { level: -4, pan: -0.05, reverb: 0.45 },
        plays: { calm: leftHand(calm), moving: leftHand(moving), other: leftHand(other) }, controls: pedalled },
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
  version: 1,
  write,
};
