import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, theme, type Form } from '../../composing/lead-sheet/form.ts';
import type { Harmony } from '../../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../../composing/lead-sheet/rhythms.ts';
import { FOUR_FOUR, SIX_EIGHT, THREE_FOUR, type Metre } from '../../theory/metre.ts';

export const FORMS: Form[] = [
  [
    intro(2, 0.55, 'calm'),
    theme(8, 0.48, 'tune calm'),
    contrast(8, 0.78, 'tune thirds other'),
    theme(8, 0.62, 'ornaments moving'),
    ending(3, 0.38, 'tune calm'),
  ],
  [
    intro(2, 0.55, 'calm'),
    theme(8, 0.46, 'tune calm'),
    theme(8, 0.58, 'ornaments moving'),
    contrast(8, 0.72, 'tune other'),
    theme(8, 0.85, 'tune octaves moving'),
    ending(3, 0.4, 'tune calm'),
  ],
  [
    intro(2, 0.55, 'moving'),
    theme(8, 0.5, 'tune moving'),
    theme(8, 0.62, 'tune thirds moving'),
    contrast(8, 0.85, 'tune octaves other'),
    theme(8, 0.42, 'ornaments calm'),
    ending(3, 0.34, 'tune calm'),
  ],
  [
    intro(2, 0.5, 'tune calm'),
    theme(8, 0.5, 'tune moving'),
    contrast(8, 0.65, 'tune other'),
    theme(8, 0.82, 'tune thirds moving'),
    theme(4, 0.42, 'ornaments calm', 'Echo'),
    ending(3, 0.34, 'tune calm'),
  ],
  [
    intro(4, 0.5, 'tune calm'),
    theme(8, 0.48, 'tune calm'),
    theme(8, 0.55, 'ornaments moving'),
    contrast(8, 0.65, 'tune other'),
    theme(8, 0.5, 'tune thirds calm'),
    contrast(8, 0.82, 'tune octaves other'),
    theme(8, 0.72, 'tune thirds moving'),
    ending(4, 0.38, 'tune calm'),
  ],
];

export const MAJOR: Harmony = {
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

export const MINOR: Harmony = {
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

export const SONG_WITHOUT_WORDS: Dance = {
  name: 'A song in four',
  metre: FOUR_FOUR,
  tempo: [66, 108],
  rhythms: {
    openings: [
      'x--- x-x-',
      'x-x- x---',
      'x--x x---',
      'x--x x-x-',
      'x--- xxx-',
      'x-x- x--x',
      'x--- -xxx',
      '..x- x-x-',
      'x-xx x-x-',
      'x--x xxx-',
      '..xx x-x-',
      'x-x- xxx-',
      'xxx- x-xx',
      '.xxx x-xx',
      'x-xx x-xx',
      'xxxx x-x-',
    ],
    answers: [
      'x--- --..',
      'x-x- --..',
      'x--- x-..',
      'x--- -.x-',
      'xxx- --..',
      'x--- -.xx',
      'x-x- -.xx',
      'x--x x--.',
      'x-xx x--.',
    ],
    flows: [
      'x--- x-x-',
      'x-x- x-x-',
      'x--x x-x-',
      'x-x- x-xx',
      'x-xx x-x-',
      'x--x x-xx',
      'x-x- xxxx',
      'x-xx x-xx',
      'xxxx x-xx',
    ],
    halfCloses: ['x--- --..', 'x--- x-..', 'x-x- --..', 'x--- -.xx', 'x-xx x--.', 'x--- -.x-'],
    fullCloses: ['x--- --..', 'x--- ---.', 'x-x- --..'],
  },
  calm: [
    '0 1 23 -',
    '0 - 123 -',
    '0 1 3 - 2 - - -',
    '0 - - 1 23 - - -',
    '0 1 2 3 - - 2 -',
    '0 1 2 1 3 - - -',
  ],
  moving: [
    '0 ,123 ,123 ,123',
    '0 1 2 3 4 3 2 1',
    '0 1 3 1 2 1 3 1',
    '0 1 3 0 1 3 2 1',
    '0 2 1 3 2 4 3 2',
    '0 1 ,23 1 ,34 1 ,23 1',
    '0 1 2 3 2 1 2 3 4 3 2 1 2 3 2 1',
  ],
};

export const WALTZ: Dance = {
  name: 'A waltz',
  metre: THREE_FOUR,
  tempo: [78, 132],
  rhythms: {
    openings: [
      'x- x- x-',
      'x- -x x-',
      'x- -- xx',
      'x- x- -x',
      'x- xx x-',
      'xx x- x-',
      'x- -x xx',
      '.. xx xx',
      'x- x- xx',
      'xx xx x-',
      '.x xx xx',
    ],
    answers: ['x- -- --', 'x- -- x-', 'x- x- --', 'x- -. x-', 'xx x- -.', 'x- -. xx', 'x- x- ..'],
    flows: ['x- -- x-', 'x- x- x-', 'x- -x x-', 'x- x- xx', 'x- xx x-', 'x- -x xx', 'x- xx xx', 'xx xx xx'],
    halfCloses: ['x- -- ..', 'x- -- -.', 'x- -. x-', 'x- x- -.', 'x- -. xx'],
    fullCloses: ['x- -- -.', 'x- -- ..', 'x- x- -.'],
  },
  calm: ['0 ,123 -', '0 1 23', '0 1 3 - - -', '0 ,23 ,23 | 0 ,123 -'],
  moving: ['0 ,123 ,123', '0 1 2 3 2 1', '0 1 3 1 2 1', '0 1 2 3 4 3', '0 1 ,23 1 ,34 1'],
};

export const BARCAROLLE: Dance = {
  name: 'A lilt in six-eight',
  metre: SIX_EIGHT,
  tempo: [70, 116],
  rhythms: {
    openings: [
      'x-- x-x',
      'x-x x--',
      'x-x x-x',
      'x-- xxx',
      'xxx x--',
      '..x x-x',
      'x-x xxx',
      'xxx x-x',
      'x--xx- x---x-',
      '.xx xxx',
    ],
    answers: ['x-- --.', 'x-- x-.', 'x-- -.x', 'x-x x-.', 'xxx x-.', 'x-- .xx'],
    flows: ['x-- x-x', 'x-x x-x', 'x-- xxx', 'x-x xxx', 'xxx x-x', 'xxx xxx'],
    halfCloses: ['x-- --.', 'x-- x-.', 'x-- -.x', 'x-x x-.'],
    fullCloses: ['x-- --.', 'x-- -..', 'x-- x-.'],
  },
  calm: ['0 - 1 23 - -', '0 1 2 3 - -', '0 1 3 2 - -', '0 - ,23 1 - ,23'],
  moving: ['0 1 2 3 2 1', '0 1 3 4 3 1', '0 ,23 ,23 1 ,23 ,23', '0 2 1 3 2 4', '0 1 2 3 4 3 2 1 2 3 2 1'],
};
