import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, theme, type Form } from '../../composing/lead-sheet/form.ts';
import type { Harmony } from '../../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../../composing/lead-sheet/rhythms.ts';
import { FOUR_FOUR, THREE_FOUR, type Metre } from '../../theory/metre.ts';

export const FORMS: Form[] = [
  [
    intro(2, 0.5, 'pad tease'),
    theme(8, 0.5, 'tune pad low'),
    contrast(4, 0.75, 'tune pad low haze ripples', 'Drift'),
    theme(4, 0.55, 'tune replies pad low'),
    ending(3, 0.38, 'tune pad low'),
  ],
  [
    intro(2, 0.5, 'pad drops'),
    theme(8, 0.48, 'tune pad drops'),
    contrast(4, 0.62, 'tune pad low haze', 'Drift'),
    theme(8, 0.75, 'tune replies pad low haze ripples'),
    ending(3, 0.38, 'tune pad low'),
  ],
  [
    intro(2, 0.5, 'pad low tease'),
    theme(8, 0.5, 'tune replies pad low'),
    contrast(8, 0.78, 'tune pad low haze ripples', 'Drift'),
    theme(8, 0.5, 'tune pad low drops'),
    ending(3, 0.36, 'tune pad low haze'),
  ],
  [
    intro(2, 0.5, 'pad ripples'),
    theme(8, 0.52, 'tune pad low ripples'),
    contrast(8, 0.45, 'tune replies pad haze', 'Stillness'),
    theme(4, 0.72, 'tune pad low haze ripples'),
    ending(4, 0.38, 'tune pad low drops'),
  ],
];

// Neighbouring chords share two notes or more, and no leading note pulls them on.
export const MAJOR: Harmony = {
  themes: [
    'I I IV IV vi vi IV I',
    'I iii vi IV I iii IV I',
    'I IV/5 I Vsus4 vi IV ii I',
    'IV I/3 IV vi IV I/3 Vsus4 I',
    'I vi I IV I vi Vsus4 I',
    'I I/3 IV Vsus2 I I/3 IV I',
    'vi IV I Vsus4 vi IV IV I',
  ],
  contrasts: [
    'IV IV I/3 I/3 ii vi IV Vsus4',
    'vi vi iii iii IV I/3 ii IV',
    'ii vi IV I vi II/3 IV Vsus4',
    'bVII IV/3 I vi bVII IV/3 ii Vsus4',
  ],
  vamps: ['I IV/5', 'I I', 'IV Vsus4', 'vi IV'],
  codas: ['IV iv', 'vi IV', 'bVII IV/3', 'bVI iv'],
};

export const MINOR: Harmony = {
  themes: [
    'i i bVI bVI iv iv bVI i',
    'i bIII bVI iv i bIII iv i',
    'i iv/5 i bVII bVI iv v i',
    'bVI i bVI bIII bVI i bVIIsus2 i',
    'i v bVI bIII i v iv i',
    'i bVI/3 i Vsus4 i bVI iv i',
    'iv i bVI bVIIsus2 iv i bVI i',
  ],
  contrasts: [
    'bVI bVI bIII bIII iv i bVI bVIIsus2',
    'iv iv i/3 i/3 bVI bIII iv Vsus4',
    'bIII v bVI iv bIII bVII IV/3 bVI',
    'bVI bIII/3 iv bII bVI bIII iv Vsus4',
  ],
  vamps: ['i bVI', 'i i', 'i iv/5', 'bVI bVIIsus2'],
  codas: ['bVI iv', 'IV iv', 'bVI bIImaj7', 'IV/3 bVI'],
};

interface Pace {
  name: string;
  metre: Metre;
  rhythms: Rhythms;
  /** Figures on a close chord: a few notes that fall like drops, and a steady ripple. */
  drops: Figure[];
  ripples: Figure[];
}

export const WIDE: Pace = {
  name: 'Slow, in four',
  metre: FOUR_FOUR,
  rhythms: {
    openings: [
      'x--- x-x-',
      'x-x- x---',
      '..x- x-x-',
      'x--x x---',
      'x--- -xx-',
      'xx-- x---',
      '..xx x---',
      'x-x- --x-',
      'x-xx x---',
      '.xx- x-x-',
      'x--- xxx-',
      'xxx- --x-',
    ],
    answers: ['x--- ----', 'x--- --..', 'x-x- ----', 'x--- x---', 'xx-- ----', 'x--- -.x-'],
    flows: [
      'x--- x---',
      'x--- --x-',
      'x--- x-x-',
      '..x- x-x-',
      'x-x- x---',
      'x--x x---',
      'x-x- x-x-',
      'x-xx x---',
    ],
    halfCloses: ['x--- ----', 'x--- --..', 'x-x- --..'],
    fullCloses: ['x--- ----', 'x-x- ----'],
  },
  drops: [
    '. . 1 - - 3 - - | . 2 - - - - ,1 -',
    '0 - - 2 - - ,3 - | . . ,1 - - - - -',
    '. 0 2 - - - - - | . . . ,3 1 - - -',
  ],
  ripples: ['0 1 2 3 - ,2 ,1 -', '0 2 ,1 3 ,2 - ,1 ,2', '0 ,1 3 0 ,1 3 ,2 ,1', '0 1 2 ,3 - - ,3 2 1 ,2 - -'],
};

export const ROCKING: Pace = {
  name: 'Slow, in three',
  metre: THREE_FOUR,
  rhythms: {
    openings: [
      'x- x- x-',
      'x- -x x-',
      'xx x- --',
      '.. xx x-',
      'x- xx --',
      'x- -- xx',
      '.x x- x-',
      'x- xx x-',
      'xx -- x-',
    ],
    answers: ['x- -- --', 'x- x- --', 'x- -- ..', 'xx -- --', 'x- -. x-'],
    flows: ['x- -- x-', 'x- x- --', '.. x- x-', 'x- x- x-', 'x- -x x-', 'x- -- xx'],
    halfCloses: ['x- -- --', 'x- -- ..', 'x- x- --'],
    fullCloses: ['x- -- --', 'x- x- --'],
  },
  drops: ['. . 13 - - - | . . ,02 - - -', '. 1 - 3 - - | . . ,2 - - -', '0 - - ,2 - - | . . . ,3 ,1 -'],
  ripples: ['0 1 2 3 - ,1', '0 2 ,1 3 ,2 ,1', '0 ,1 3 - ,2 -'],
};
