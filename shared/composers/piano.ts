import { blend, type Decider } from '../calibration/decider.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { arrange, type Arrangement } from '../music/arrangement.ts';
import { pedalled } from '../music/expression.ts';
import { broken, inBars, landing, type Figure, type Stroke } from '../music/figures.ts';
import { contrast, ending, intro, theme, type Form } from '../music/form.ts';
import { writeLeadSheet, type SheetSection } from '../music/lead-sheet.ts';
import { FOUR_FOUR, SIX_EIGHT, THREE_FOUR, type Metre } from '../music/metre.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../music/modal-harmony.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE, SONG } from '../music/phrase-plan.ts';
import type { Harmony } from '../music/progressions.ts';
import type { Rhythms } from '../music/rhythms.ts';
import { ornamented, transposed, underVoice } from '../music/variation.ts';
import { openChords } from '../music/voicing.ts';
import { EIGHTH } from '../units.ts';
import type { Composer } from './composer.ts';

/** What the left hand does, and how the right hand dresses the tune. */
type Cue = readonly [
  left: 'calm' | 'moving' | 'other',
  right: 'plain' | 'ornamented' | 'harmonised' | 'octaves',
];

// prettier-ignore
const FORMS: Form<Cue>[] = [
  [intro(2, 0.35, ['calm', 'plain']), theme(8, 0.45, ['calm', 'plain']), contrast(8, 0.78, ['other', 'harmonised']),
    theme(8, 0.62, ['moving', 'ornamented']), ending(3, 0.35, ['calm', 'plain'])],
  [intro(2, 0.35, ['calm', 'plain']), theme(8, 0.42, ['calm', 'plain']), theme(8, 0.58, ['moving', 'ornamented']),
    contrast(8, 0.72, ['other', 'plain']), theme(8, 0.85, ['moving', 'octaves']), ending(3, 0.38, ['calm', 'plain'])],
  [intro(2, 0.4, ['moving', 'plain']), theme(8, 0.5, ['moving', 'plain']), theme(8, 0.62, ['moving', 'harmonised']),
    contrast(8, 0.85, ['other', 'octaves']), theme(8, 0.4, ['calm', 'ornamented']), ending(3, 0.3, ['calm', 'plain'])],
  [intro(2, 0.35, ['calm', 'plain']), theme(8, 0.45, ['calm', 'plain']), contrast(8, 0.65, ['other', 'plain']),
    theme(8, 0.82, ['moving', 'harmonised']), theme(4, 0.42, ['calm', 'ornamented'], 'Echo'), ending(3, 0.3, ['calm', 'plain'])],
  [intro(4, 0.35, ['calm', 'plain']), theme(8, 0.45, ['calm', 'plain']), theme(8, 0.55, ['moving', 'ornamented']),
    contrast(8, 0.65, ['other', 'plain']), theme(8, 0.5, ['calm', 'harmonised']), contrast(8, 0.82, ['other', 'octaves']),
    theme(8, 0.72, ['moving', 'harmonised']), ending(4, 0.35, ['calm', 'plain'])],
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
    range: [62, 86],
  });

  // Sixteenths in the left hand are for slow pieces only.
  const playable = dance.moving.filter((figure) => figure.split(' ').length <= 8 || sheet.bpm < 84);
  const calm = decide.oneOf(
    'texture',
    blend(decide.read('detail'), decide.stream('texture'), 0.5),
    dance.calm,
  );
  const moving = decide.oneOf('secondTexture', decide.stream('secondTexture'), playable);
  const other = decide.oneOf(
    'contrastTexture',
    decide.stream('contrastTexture'),
    playable.filter((each) => each !== moving),
  );
  const figures = { calm, moving, other };

  const leftHand = (section: SheetSection<Cue>): Stroke[] => {
    const voicings = openChords(section, [36, 50]);
    const flowing = broken(section, voicings, figures[section.cue[0]]);
    if (section.role !== 'theme') return landing(section, flowing, voicings, '01234', EIGHTH);
    // The hand comes to rest with the tune, at the full close.
    return [...inBars(section, flowing, 0, -1), ...inBars(section, broken(section, voicings, calm), -1)];
  };

  return arrange(decide, sheet, {
    feel: { looseness: 0.6 },
    rubato: { cadence: 0.13, ending: 0.3 },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: 'piano',
        touch: { velocity: 86, sings: true },
        mix: { volume: 0.9, pan: 0.05, reverb: 0.45 },
        plays: rightHand,
      },
      {
        name: 'Left hand',
        role: 'harmony',
        instrument: 'piano',
        touch: { velocity: 63 },
        mix: { volume: 0.85, pan: -0.05, reverb: 0.45 },
        plays: leftHand,
        controls: pedalled,
      },
    ],
  });
}

function rightHand(section: SheetSection<Cue>): Stroke[] {
  const { melody } = section;
  const style = section.cue[1];
  if (style === 'plain') return melody;
  if (style === 'ornamented') return ornamented(section);
  const clearsLeftHand = melody.every(({ pitch }) => pitch >= 69);
  return [
    ...melody,
    ...(style === 'octaves' && clearsLeftHand ? transposed(melody, -12, -16) : underVoice(section, 60)),
  ];
}

export const piano: Composer = {
  id: 'piano',
  name: 'Piano',
  description: 'A singing line over a flowing left hand, in 4/4, 3/4 or 6/8',
  version: 1,
  write,
};
