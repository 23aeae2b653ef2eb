import type { Beats } from '../../composing/arranging/drums.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, theme, type Form } from '../../composing/lead-sheet/form.ts';
import type { Harmony } from '../../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../../composing/lead-sheet/rhythms.ts';
import type { Colours } from '../../theory/chords.ts';

export const LOFI_TEMPO = [68, 92] as const;

// prettier-ignore
export const LOFI_BEATS: Beats = {
  backbeat: '.... x... .... x...',
  kicks: [
    'X... .... ..x. ....',
    'X... .... x.x. ....',
    'X... ...o ..x. ....',
    'X... ..x. ..x. ....',
    'X..o .... ..x. ....',
    'X.x. .... ..x. ....',
    'X... ...o x.x. ....',
    'X..o .... x.x. ....',
    'X... ...o .ox. ....',
    'X..o ...o ..x. ....',
  ],
  pushes: [
    '.... .... .... ....',
    '.... .... .... ...o',
    '.... .... .... ..x.',
    '.... .... .... .o..',
    '.... .... ...o ....',
    '.... .o.. .... ....',
  ],
  hats: [
    'x.o. x.o. x.o. x.o.',
    'x.o. x.oo x.o. x.o.',
    'x.o. x.o. x.oo x.oo',
    'x.oo x.o. x.oo x.o.',
    'x.oo x.oo x.oo x.oo',
    'xoxo xoxo xoxo xoxo',
  ],
  openHats: [
    '',
    '.... .... .... ..x.',
    '.... ..x. .... ....',
    '.... .... ..x. ....',
  ],
  ghosts: [
    '',
    '.... .... .o.. ....',
    '.... .... .... ...o',
    '.... ...o .... ....',
    '.... ...o .o.. ....',
  ],
  shakes: [
    '..x. ..x. ..x. ..x.',
    '..xo ..xo ..xo ..xo',
    '.ox. .ox. .ox. .ox.',
  ],
  fills: [
    's...',
    's..s',
    's.ss',
    'k.s. s.k.',
    's.kk',
    'k..k s...',
  ],
};

export const FORMS: Form[] = [
  [
    intro(2, 0.5, 'held low tease'),
    theme(8, 0.55, 'tune keys bass beat'),
    contrast(8, 0.72, 'tune busyKeys bass ride'),
    theme(8, 0.62, 'ornaments replies keys bass full'),
    ending(3, 0.42, 'tune held low rim'),
  ],
  [
    intro(2, 0.55, 'keys rim'),
    theme(8, 0.6, 'tune keys bass beat'),
    contrast(4, 0.45, 'tune held low', 'Break'),
    theme(8, 0.72, 'ornaments replies busyKeys bass full'),
    ending(3, 0.42, 'tune held low rim'),
  ],
  [
    intro(2, 0.5, 'keys tease'),
    theme(8, 0.48, 'tune held low rim'),
    theme(8, 0.65, 'ornaments replies keys bass beat'),
    contrast(8, 0.75, 'tune busyKeys bass ride'),
    theme(4, 0.6, 'tune replies keys bass full'),
    ending(3, 0.4, 'tune held low'),
  ],
  [
    intro(2, 0.6, 'keys bass beat'),
    theme(8, 0.6, 'tune keys bass beat'),
    contrast(8, 0.45, 'tune replies held low hats'),
    theme(8, 0.75, 'ornaments busyKeys bass full'),
    theme(4, 0.48, 'tune replies held low rim', 'Echo'),
    ending(3, 0.4, 'tune held low'),
  ],
];

// Written as triads. `COLOURS` gives each the seventh and ninth that its key allows.
export const MAJOR: Harmony = {
  themes: [
    'ii V I vi ii V9sus4 iv6,bVII9 I',
    'IV iii ii V9sus4 IV iii,vi ii,V I',
    'I vi ii V I vi ii,V I',
    'IV III7 vi v7,I7 IV III7 ii,V I',
    'I IV iii,vi V9sus4 I IV ii,V I',
    'I iii IV iv6 iii vi ii,V9sus4 I',
    'ii iii IV V9sus4 ii iii IV,iv6 I',
    'I II9 ii V9sus4 I II9 ii,V I',
  ],
  contrasts: [
    'IV I ii vi IV iii ii V9sus4',
    'vi iii IV I vi iii ii V',
    'IV V iii vi ii iii IV V9sus4,V',
    'IV iv6 iii VI7 ii iii IV V9sus4',
    'v7,I7 IV iv7,bVII9 iii vi II9 ii V9sus4,V',
  ],
  vamps: ['IV iii', 'ii V9sus4', 'I IV', 'vi ii,V'],
  codas: ['ii V9sus4', 'IV iv6', 'iii,vi ii,V'],
};

export const MINOR: Harmony = {
  themes: [
    'i iv bVI V7 i iv ii7b5,V7 i',
    'iv v i bVII iv v bVI,v i',
    'i bVI iv v i bVI iv,V7 i',
    'iv bVII bIII bVI ii7b5 V7sus4 bVI,V7 i',
    'bVI v i bIII bVI v iv,v i',
    'i bIII bVI V7sus4 i bIII iv,v i',
    'i v iv V7sus4 i v bVI,bVII i',
    'bVI V7 i bvii7,bIII7 bVI V7 iv,V7 i',
  ],
  contrasts: [
    'iv i iv i bVI bIII iv v',
    'bVI bIII iv i bVI bIII iv V7sus4',
    'iv bVII bIII bVI iv i ii7b5 V7',
    'bIII bVI iv bVII bIII bVI bIImaj7 V7sus4,V7',
  ],
  vamps: ['i iv', 'bVI v', 'iv v', 'i V7sus4'],
  codas: ['iv v', 'bVI ii7b5,V7', 'iv bIImaj7'],
};

export const DORIAN_SOUL: Harmony = {
  themes: [
    'i IV i v i IV bIII,v i',
    'i ii bIII IV i ii bIII,ii i',
    'bIII ii i IV bIII ii v,bVII i',
    'i v bVII IV i v bIII,IV i',
  ],
  contrasts: ['bIII IV v i bIII IV bVII v', 'bVII bIII ii v bVII bIII IV V7sus4'],
  vamps: ['i IV', 'i ii'],
  codas: ['bIII ii', 'i IV'],
};

export const COLOURS: Colours = { M: ['maj9', '9', 'maj7', '7'], m: ['m9', 'm7'] };

export const RHYTHMS: Rhythms = {
  openings: [
    '..x- x--x',
    '.xx- x-x-',
    'x--x -xx-',
    '..xx -xx-',
    '.x-x x-x-',
    'x-xx -x--',
    '.xxx -xx-',
    'xx-x -xx-',
    '..xx xxx-',
    '.xxx x-xx',
    '.... x-xx x-x- x---',
    '..x- x-x- --xx x---',
    'x--x --x- x-x- x---',
    '..xx x-x- x--- x---',
    'x-x- --xx x-x- x---',
  ],
  answers: [
    'x--- ....',
    'x-x- --..',
    'xx-- -...',
    'x--x --..',
    'x--- ..xx',
    'xxx- -...',
    '.xx- --..',
    'x--- -..x',
    'x-xx --..',
  ],
  flows: [
    '.xx- x-x-',
    'x--x -xx-',
    '..xx x-x-',
    'x-xx -xx-',
    '.xxx -xx-',
    'x-xx x-xx',
    '.xxx xxx-',
    '..x- x-xx x-x- x---',
    'x--- x-x- --xx x---',
  ],
  halfCloses: ['x--- ....', 'x-x- -...', 'xx-- -...', 'x--- ..xx', 'x--x --..'],
  fullCloses: ['x--- -...', 'xx-- --..', 'x-x- --..'],
  pushed: 0.55,
};

/** From sparse to busy. */
export const COMPING: Figure[] = [
  '0123 - - - - - ,123 -',
  '0123 - - ,0123 - - - -',
  '0123 - - - - ,123 - - | 0123 - - - - - - .',
  '01 23 - - - - ,123 - | 0123 - - ,123 - - - -',
  '0123 - . ,123 - . ,0123 -',
  '0123 - - - - - ,123 - - - . ,0123 - - - -',
  '0123 - - ,123 . . 0123 - - - - - ,123 - . .',
  '0 1 23 - - ,2 ,13 - | 0123 - - ,3 ,2 - ,123 -',
];
