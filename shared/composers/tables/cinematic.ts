import type { Figure } from '../../composing/arranging/figures.ts';
import type { Battery } from '../../composing/arranging/orchestral-drums.ts';
import { contrast, ending, intro, link, theme, type Form } from '../../composing/lead-sheet/form.ts';
import type { Harmony } from '../../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../../composing/lead-sheet/rhythms.ts';
import { FOUR_FOUR, SIX_EIGHT, type Metre } from '../../theory/metre.ts';

const CLIMAX = 'tune violins counter strings drive basses timpani arpeggios brass strokes';

export const FORMS: Form[] = [
  [
    intro(2, 0.45, 'harp strings'),
    theme(8, 0.42, 'tune harp basses'),
    contrast(8, 0.62, 'tune counter strings ostinato basses'),
    link(2, 0.75, 'strings drive basses brass roll sweep gather swell'),
    theme(8, 0.95, CLIMAX, 'Climax'),
    ending(3, 0.4, 'tune harp strings basses'),
  ],
  [
    intro(2, 0.48, 'ostinato basses'),
    theme(8, 0.45, 'tune ostinato basses'),
    theme(8, 0.58, 'ornaments counter harp ostinato basses'),
    contrast(8, 0.74, 'tune strings drive basses roll sweep gather swell'),
    theme(8, 0.95, CLIMAX, 'Climax'),
    ending(3, 0.45, 'tune harp strings basses'),
  ],
  [
    intro(2, 0.45, 'tease strings basses'),
    theme(8, 0.42, 'tune harp strings'),
    contrast(8, 0.66, 'tune counter ostinato basses roll sweep gather swell'),
    theme(8, 0.95, CLIMAX, 'Climax'),
    theme(4, 0.36, 'tune harp', 'Echo'),
    ending(3, 0.34, 'tune harp strings basses'),
  ],
  [
    intro(4, 0.45, 'tease harp basses'),
    theme(8, 0.42, 'tune harp strings'),
    theme(8, 0.55, 'ornaments counter ostinato basses'),
    contrast(8, 0.68, 'tune counter strings ostinato basses'),
    link(4, 0.78, 'strings drive basses brass roll sweep gather swell'),
    theme(8, 0.95, CLIMAX, 'Climax'),
    theme(4, 0.4, 'tune harp strings', 'Echo'),
    ending(4, 0.36, 'tune harp strings basses'),
  ],
];

export const MAJOR: Harmony = {
  themes: [
    'I V/3 vi IV I/3 IV Vsus4,V I',
    'I IV/5 I V vi IV I/5,V I',
    'I iii IV Vsus4,V I iii IV,iv I',
    'vi IV I V vi IV Vsus4,V I',
    'I II/3 IV/3 V I vi bVI,bVII I',
    'I I/3 IV V vi iii IV,V I',
    'I vi IV,ii V I bVII IV/3,iv/3 I',
  ],
  contrasts: [
    'IV I/3 V vi IV I/3 ii Vsus4,V',
    'vi V/3 I IV ii I/3 IV V',
    'ii I/3 IV V vi V/3 IV Vsus4,V',
    'vi IV I III vi IV bVI bVII',
    'bVI bIII bVII IV bVI bVII Vsus4 V',
  ],
  vamps: ['I IV/5', 'vi IV', 'I Vsus4', 'I bVI'],
  codas: ['IV iv', 'bVI bVII', 'vi IV', 'IV/5 Vsus4'],
};

export const MINOR: Harmony = {
  themes: [
    'i bVI bIII bVII i bVI iv,v i',
    'i i/3 iv V i bVI iv,V i',
    'i bIII bVII IV i bIII bVI,bVII i',
    'i bVI/3 iv/5 V/3 i bVI Vsus4,V i',
    'i v bVI bIII iv i/5 Vsus4,V i',
    'i iv bVI V i iv bII,V i',
    'bVI bVII i v bVI iv bVII i',
  ],
  contrasts: [
    'iv i/3 bVI bVII iv i/3 bVI Vsus4,V',
    'bVI bIII iv i bVI bIII iv V',
    'iv v bVI bVII bIII iv bVI Vsus4,V',
    'bIII bVII iv bVI bIII bII bVI V',
  ],
  vamps: ['i bVI/3', 'i iv/5', 'i Vsus4', 'i bVI,bVII'],
  codas: ['bVI iv', 'iv V', 'bVI bVII', 'i bII'],
};

interface Gait {
  name: string;
  metre: Metre;
  rhythms: Rhythms;
  /** On the rungs of `openChords`. */
  harp: Figure[];
  arpeggios: Figure;
  /** On a close triad: the ostinato, and what it becomes on the way to the climax. */
  ostinatos: Figure[];
  drives: Figure[];
  timpani: Figure[];
  drums: Battery;
}

export const BROAD: Gait = {
  name: 'Broad, in four',
  metre: FOUR_FOUR,
  rhythms: {
    openings: [
      'x--- x--x',
      'x--- --xx',
      'x--x x---',
      'x-x- x---',
      'x--- x-x-',
      'x-x- x--x',
      'x--x x-x-',
      'x--- -xxx',
      'xxx- --x-',
      'x-- --- x-- xxx',
      'x-- xxx x-- ---',
      '..x- x-xx',
      'x-xx x-x-',
      'x--x xxx-',
    ],
    answers: ['x--- ---.', 'x--- x--.', 'x-x- ---.', 'x--- -.x-', 'x--- -.xx', 'xxx- ---.', 'x--x x--.'],
    flows: [
      'x--- x-x-',
      'x--x x---',
      'x-x- x-x-',
      'x--x x--x',
      'x--- xxx-',
      'x--x x-x-',
      'x-x- x-xx',
      'x-xx x-x-',
    ],
    halfCloses: ['x--- --..', 'x--- x-..', 'x--- -.x-', 'x-x- -.xx'],
    fullCloses: ['x--- ---.', 'x--- --..', 'x-x- ---.'],
  },
  harp: ['0 1 2 3 4 - - -', '0 1 3 2 4 - 3 -', '0 1 2 3 4 3 2 1', '0 2 3 1 3 4 2 3'],
  arpeggios: '0 1 2 3 4 3 2 1 0 1 2 3 4 3 2 1',
  ostinatos: [
    '>0 0 2 >0 0 2 >0 1',
    '>0 2 1 2 >0 2 1 2',
    '>02 ,02 ,02 >02 ,02 ,02 >02 ,02',
    '>0 1 2 >0 1 2 >1 2',
    '>0 - 0 0 2 - 0 0 >1 - 0 0 2 - 0 0',
  ],
  drives: [
    '>02 0 0 >02 0 0 >12 0',
    '>02 - 0 0 >02 - 0 0 >02 - 0 0 >12 - 0 0',
    '>0 2 1 2 >0 2 1 2 >0 2 1 2 >0 2 1 2',
    '>02 0 0 >02 0 0 >02 0 0 >12 1 1',
  ],
  timpani: [
    '>0 - - - . . . . | 0 - - - . . ,0 ,0',
    '>0 - - 0 - - . . | 0 - - - . . 0 -',
    '>0 - . . | 0 - . ,0',
  ],
  drums: {
    treads: [
      'X... .... x... ....',
      'X... ..o. x... ....',
      'X... ..x. .... x...',
      'X... x... x... x...',
      'X... ..oo x... ....',
      'X.oo x... x.oo x...',
    ],
    answers: [
      '.... .... .... x...',
      '.... .... .... ..x.',
      '.... .... ..o. x...',
      '.... .... .... x.o.',
      '.... .... .... ..oo',
      '.... x... .... x...',
    ],
    pickups: ['', '.... .... .... ..ox', '.... .... .... x.ox', '.... .... .... ooox', '.... .... ..oo x.x.'],
  },
};

export const RIDING: Gait = {
  name: 'Riding, in six-eight',
  metre: SIX_EIGHT,
  rhythms: {
    openings: [
      'x-- x-x',
      'x-x x--',
      'x-- -xx',
      'x-- xxx',
      'xxx x--',
      'x-x x-x',
      'x--xx- x-----',
      'x----- x--xx-',
      'x-x xxx',
      '.xx x-x',
    ],
    answers: ['x-- ---', 'x-- --.', 'x-- x-.', 'x-- -.x', 'x-x x-.', 'xxx x-.'],
    flows: ['x-- x--', 'x-- x-x', 'x-x x--', 'x-x x-x', 'x-- xxx', 'xxx x-x'],
    halfCloses: ['x-- --.', 'x-- x-.', 'x-- -.x'],
    fullCloses: ['x-- --.', 'x-- -..'],
  },
  harp: ['0 1 2 3 - -', '0 1 3 4 3 -', '0 1 2 3 2 1', '0 2 3 4 3 2'],
  arpeggios: '0 1 2 3 4 3 2 1 2 3 4 3',
  ostinatos: ['>0 0 0 >2 0 0', '>0 1 2 >0 1 2', '>02 . 02 >02 . 02', '>0 2 1 >2 0 1'],
  drives: ['>02 0 0 >12 0 0', '>02 - 0 0 0 - >12 - 0 0 0 -', '>0 1 2 1 2 1 >0 1 2 1 2 1'],
  timpani: ['>0 - - . . . | 0 - - . . ,0', '>0 - ,0 0 - - | 0 - - . . .'],
  drums: {
    treads: [
      'X..... x.....',
      'X...o. x.....',
      'X..... x...o.',
      'X...o. x...o.',
      'X.o.o. x.....',
      'X...oo x...o.',
    ],
    answers: ['...... ....x.', '...... ..o.x.', '....x. ......', '..o... ..o...', '...... ....oo'],
    pickups: ['', '...... ....ox', '...... x.oox.', '...... ..oox.'],
  },
};

/** Two octaves in which each soloist sings. */
export const SOLOISTS = { flute: [65, 89], oboe: [62, 86], clarinet: [60, 84], horn: [57, 77] } as const;
