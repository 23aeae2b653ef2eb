import type { Beats } from '../../composing/arranging/drums.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, link, theme, type Form } from '../../composing/lead-sheet/form.ts';
import type { Harmony } from '../../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../../composing/lead-sheet/rhythms.ts';

export const FORMS: Form[] = [
  [
    intro(2, 0.6, 'arp run hats'),
    theme(8, 0.55, 'tune stabs bounce beat'),
    contrast(8, 0.85, 'tune thirds fastArp run chorus', 'Chorus'),
    theme(8, 0.62, 'ornaments blips arp bounce beat'),
    contrast(8, 0.92, 'tune thirds fastArp run chorus', 'Chorus'),
    theme(4, 0.8, 'tune thirds arp run chorus'),
    ending(3, 0.75, 'tune arp bounce finish'),
  ],
  [
    intro(4, 0.55, 'tease arp bounce hats'),
    theme(8, 0.55, 'tune arp bounce beat'),
    theme(8, 0.66, 'ornaments blips stabs run beat'),
    contrast(8, 0.9, 'tune thirds fastArp run chorus', 'Chorus'),
    theme(8, 0.8, 'tune thirds arp run chorus'),
    ending(3, 0.7, 'tune arp bounce finish'),
  ],
  [
    intro(2, 0.7, 'tease run beat'),
    theme(8, 0.58, 'tune stabs run beat'),
    contrast(8, 0.85, 'tune thirds fastArp bounce chorus', 'Chorus'),
    theme(8, 0.4, 'tune arp low hats', 'Quiet theme'),
    link(2, 0.7, 'fastArp run roll'),
    contrast(8, 0.92, 'ornaments thirds fastArp run chorus', 'Chorus'),
    theme(8, 0.82, 'tune blips arp run chorus'),
    ending(3, 0.7, 'tune stabs bounce finish'),
  ],
  [
    intro(2, 0.55, 'arp low'),
    theme(8, 0.48, 'tune arp low hats'),
    theme(8, 0.65, 'tune blips arp bounce beat'),
    link(2, 0.72, 'stabs run roll'),
    contrast(8, 0.92, 'tune thirds fastArp run chorus', 'Chorus'),
    theme(8, 0.78, 'ornaments stabs run chorus'),
    ending(3, 0.7, 'tune arp bounce finish'),
  ],
];

export const MAJOR: Harmony = {
  themes: [
    'I I IV V I vi IV,V I',
    'I V vi IV I V IV,V I',
    'I bVII IV V I bVII bVI,bVII I',
    'I vi IV V I vi ii,V I',
    'I IV ii V I IV II,V I',
    'I iii vi V IV I/3 bVI,bVII I',
    'I V/3 IV/3 V I V/3 IV,V I',
    'I II IV V I II IV,iv I',
  ],
  contrasts: [
    'IV V I vi IV V I Vsus4,V',
    'IV V iii vi IV V vi V',
    'IV V/3 vi I IV III vi,II Vsus4,V',
    'vi IV V I vi IV bVII V',
    'bVI bVII I I bVI bVII Vsus4 V',
  ],
  vamps: ['I IV,V', 'I bVII', 'bVI,bVII Vsus4,V', 'IV V'],
  codas: ['IV bVI,bVII', 'ii V', 'bVI bVII', 'IV Vsus4,V'],
};

export const MINOR: Harmony = {
  themes: [
    'i i bVI bVII i i bVI,bVII i',
    'i bVII bVI V i bVII bVI,V i',
    'i bVI bVII bIII i bVI iv,V i',
    'i iv bVII v i iv bVI,bVII i',
    'i bIII iv V i bIII bVI,V i',
    'i v bVI bVII i v iv,bVII i',
    'i bVI/3 bVII V/3 i bVI ii7b5,V i',
  ],
  contrasts: [
    'bVI bVII i i bVI bVII Vsus4 V',
    'bVI bVII v i iv bVII bIII V',
    'iv bVII bIII bVI iv i/3 bVI V',
    'bIII bVII i bVI bIII bVII bII V',
  ],
  vamps: ['i bVI,bVII', 'i V', 'bVI bVII', 'i,bVII bVI,V'],
  codas: ['bVI bVII', 'iv V', 'i bVI,bVII'],
};

export const RHYTHMS: Rhythms = {
  openings: [
    'x--x --x-',
    'x--x x-x-',
    'x-x- xx-x',
    'xx-x -xx-',
    'x-xx -xx-',
    '.xxx x-x-',
    'x-xx x-xx',
    'xxx- xxx-',
    'xx-x xxx-',
    'x--x --x- x-x- x---',
    'x--- x-xx x-x- x---',
    'x-xx x-x- x--- x---',
    'x--- --xx x-x- x-x-',
    'xxxx -xx-',
    'xxxx x-xx',
  ],
  answers: [
    'x--- -...',
    'x-x- -...',
    'x--x --..',
    'xxx- -.xx',
    'x--- .xxx',
    'x-xx --..',
    'xx-x --.x',
    'x-x- x-..',
    'x--- x-.x',
  ],
  flows: [
    'x--x --x-',
    'x-x- x-xx',
    'x--x -xxx',
    'x-xx x-x-',
    'xx-x -xxx',
    'x-xx xxx-',
    '.xxx xxxx',
    'xxxx x-xx',
    'x--- x-x- x-xx x-x-',
  ],
  halfCloses: ['x--- --..', 'x--x --..', 'x-x- -.xx', 'x--- .xxx', 'xxx- -...'],
  fullCloses: ['x--- --..', 'x-x- --..', 'x-xx --..'],
  pushed: 0.4,
};

// prettier-ignore
export const BEATS: Beats = {
  backbeat: '.... X... .... X...',
  kicks: [
    'X... .... x... ....',
    'X... .... x.x. ....',
    'X... ..x. x... ....',
    'X.x. .... x.x. ....',
    'X... ..x. ..x. ....',
    'X..x .... x.x. ....',
    'X... x... x... x...',
    'X.x. ..x. x... ....',
  ],
  pushes: [
    '',
    '.... .... .... ..x.',
    '.... .... ...x ....',
    '.... .... .... .x..',
    '.... ...x .... ....',
  ],
  hats: [
    '..x. ..x. ..x. ..x.',
    'x.x. x.x. x.x. x.x.',
    'x.x. x.xo x.x. x.xo',
    'x.xo x.xo x.xo x.xo',
    'xox. xox. xox. xox.',
    'xoxo xoxo xoxo xoxo',
  ],
  openHats: [
    '',
    '.... .... .... ..x.',
    '.... ..x. .... ..x.',
    '..x. .... ..x. ....',
  ],
  ghosts: [
    '',
    '.... .... .... ...x',
    '.... ...x .... ....',
    '.... .... .x.. ....',
  ],
  shakes: [
    '.... x... .... x...',
    '..x. ..x. ..x. ..x.',
  ],
  fills: [
    'ssss',
    's.ss',
    's.s. ssss',
    'hhmm llss',
    'ss.s s.ss',
    'h.m. l.ss',
  ],
};

export const ARPEGGIOS: Figure[] = [
  '>0 1 2 1 3 1 2 1',
  '>0 2 1 2 >0 2 1 3',
  '>3 2 1 >3 2 1 >2 1',
  '>0 1 2 3 >0 1 2 3 >0 1 2 3 >0 1 2 3',
  '>0 1 2 1 >0 1 2 1 >0 1 2 1 >0 1 2 3',
];
export const FAST_ARPEGGIOS: Figure[] = [
  '>0 1 2 3 2 1 >0 1 2 3 2 1 >0 1 2 3',
  '>3 2 1 0 >3 2 1 0 >3 2 1 0 >3 2 1 0',
  '>0 2 1 3 >0 2 1 3 >0 2 1 3 >0 2 1 3',
  '>0 1 2 >0 1 2 >0 1 2 >0 1 2 >0 1 2 3',
];
export const STABS: Figure[] = [
  '. 12 . 12 . 12 . 12',
  '>12 . . 12 . . 12 .',
  '. . >12 . . 12 . ,12',
  '. 12 ,12 . . 12 ,12 .',
];
export const BOUNCES: Figure[] = ['0 . 1 . 0 . 1 0', '0 - . 0 1 . 0 1', '0 . 2 0 . 0 2 1', '0 0 . 0 1 . 2 1'];
export const RUNS: Figure[] = [
  '>0 0 0 0 >0 0 1 0',
  '>0 2 0 2 >0 2 0 2',
  '>0 0 2 0 >0 2 1 0',
  '>0 1 2 1 >0 1 2 1',
  '>0 - 0 0 2 - 0 0 >0 - 0 0 2 - 1 -',
];
