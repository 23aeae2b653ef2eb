import type { Beats } from '../../composing/arranging/drums.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, link, theme, type Form } from '../../composing/lead-sheet/form.ts';
import type { Harmony } from '../../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../../composing/lead-sheet/rhythms.ts';

const BUILD = 'pad rise pulse roll';
const DROP = 'tune octave pump stabs rolling drop impact';

export const FORMS: Form[] = [
  [
    intro(2, 0.55, 'stabs offbeat kick'),
    theme(8, 0.6, 'tune stabs offbeat beat'),
    contrast(8, 0.4, 'tune pad arp low', 'Breakdown'),
    link(4, 0.78, BUILD),
    theme(8, 0.92, DROP, 'Drop'),
    theme(8, 0.86, 'tune pump arp rolling drop', 'Drop'),
    ending(3, 0.65, 'tune pad offbeat finish'),
  ],
  [
    intro(4, 0.5, 'tease pump kick'),
    theme(8, 0.6, 'tune pump offbeat beat'),
    contrast(8, 0.38, 'tune pad low', 'Breakdown'),
    link(4, 0.78, BUILD),
    theme(8, 0.92, DROP, 'Drop'),
    contrast(8, 0.8, 'tune pump arp offbeat drop', 'Lift'),
    theme(4, 0.88, DROP, 'Drop'),
    ending(3, 0.6, 'tune pad offbeat finish'),
  ],
  [
    intro(2, 0.5, 'pad arp'),
    theme(8, 0.48, 'tune pad arp hats'),
    theme(8, 0.66, 'ornaments stabs offbeat beat'),
    contrast(8, 0.4, 'tune pad low', 'Breakdown'),
    link(4, 0.78, BUILD),
    theme(8, 0.95, DROP, 'Drop'),
    ending(3, 0.6, 'tune pad arp low finish'),
  ],
  [
    intro(2, 0.6, 'tease offbeat beat'),
    theme(8, 0.62, 'tune arp offbeat beat'),
    contrast(4, 0.38, 'tune pad low', 'Breakdown'),
    link(4, 0.78, BUILD),
    theme(8, 0.92, DROP, 'Drop'),
    contrast(8, 0.45, 'tune pad arp low hats', 'Breakdown'),
    link(2, 0.82, BUILD),
    theme(8, 0.95, `${DROP} arp`, 'Drop'),
    ending(3, 0.6, 'tune pad offbeat finish'),
  ],
];

// Loops of four bars, turned home the second time round.
export const MAJOR: Harmony = {
  themes: [
    'vi IV I V vi IV V I',
    'IV I vi V IV I V I',
    'I V vi IV I V IV I',
    'IV V vi iii IV V Vsus4 I',
    'I iii vi IV I iii IV I',
    'IV vi V ii IV vi V I',
    'I ii vi IV I ii IV,V I',
    'ii IV I V ii IV Vsus4,V I',
  ],
  contrasts: [
    'IV IV vi V IV I/3 ii V',
    'vi V IV IV vi I IV,iv V',
    'ii vi IV I ii iii IV Vsus4',
    'III vi IV I III vi IV Vsus4,V',
    'IV bVII vi V IV vi bVI bVII',
  ],
  vamps: ['vi IV', 'I Vsus4', 'IV V'],
  codas: ['IV V', 'IV iv', 'bVI bVII'],
};

export const MINOR: Harmony = {
  themes: [
    'i bVI bIII bVII i bVI bVII i',
    'i bVII bVI bVII i bVII bVI,v i',
    'bVI iv i bVII bVI iv bVII i',
    'i bIII v bVI i bIII iv,v i',
    'iv bVI i bVII iv bVI v i',
    'i v bVI iv i v bVI,bVII i',
    'bVI bVII i bIII bVI bVII v i',
    'i i bVI iv i i bVI,bVII i',
  ],
  contrasts: [
    'bVI bVI i bVII bVI bIII iv v',
    'iv i bVI bVII iv i bVI V',
    'bIII bVII iv bVI bIII iv bVI bVII',
    'bVI bIII bVII iv bVI iv Vsus4 V',
  ],
  vamps: ['i bVI', 'i bVII', 'i v'],
  codas: ['bVI bVII', 'iv V', 'bVI Vsus4,V'],
};

export const RHYTHMS: Rhythms = {
  openings: [
    'x--x --x-',
    'x--x -xx-',
    '.x-x -xx-',
    'x--x --x- --x- x---',
    'x--x --x- x--x --x-',
    'x--x --x- -x-- x-x-',
    '..x- x--x --x- x---',
    'x-xx -x-x',
    'xx-x -xx-',
    'x-x- x--x --x- x---',
    'x--x --x- x-x- x---',
    '.xx- xx-x',
    'x--x --x- --x- x-x-',
    'x-x- -x-- x-x- x-x-',
    'xxxx -xx-',
  ],
  answers: [
    'x--x --..',
    'x--x --x- ---- ....',
    'x-x- -...',
    '.x-x --..',
    'x--- ..xx',
    'xx-x --..',
    'x--x --x- ---- ..x-',
    'x--- .xx-',
    'x-xx -...',
  ],
  flows: [
    'x--x --x-',
    'x-x- x-xx',
    '.x-x -x-x',
    'x--x --x- x--x --x-',
    'x--x --x- --x- x---',
    'x-xx -xx-',
    'xx-x -xxx',
    'x--x --x- x-x- x-x-',
  ],
  halfCloses: ['x--- --..', 'x--x --..', 'x--- ..xx', 'x--x --x- ---- ....'],
  fullCloses: ['x--- -...', 'x--x --..', 'x--x --x- ---- ....'],
  pushed: 0.45,
};

// prettier-ignore
export const FLOOR: Beats = {
  backbeat: '.... x... .... x...',
  kicks: ['X... X... X... X...'],
  pushes: [
    '',
    '.... .... .... ..o.',
    '.... .... .... ...o',
    '.... .... ...o ....',
  ],
  hats: [
    '..x. ..x. ..x. ..x.',
    '..x. ..xo ..x. ..xo',
    'o.x. o.x. o.x. o.x.',
    '..xo ..xo ..xo ..xo',
    '.ox. .ox. .ox. .oxo',
    'o.xo o.xo o.xo o.xo',
    'ooxo ooxo ooxo ooxo',
  ],
  openHats: [
    '.... .... .... ..x.',
    '.... ..x. .... ..x.',
    '..x. .... ..x. ....',
    '..x. ..x. ..x. ..x.',
  ],
  ghosts: [
    '',
    '...x ..x. .... ....',
    '.... ...x .x.. ....',
    '.... .... ..x. .x..',
    '...x .... ...x ....',
    '.... ..x. .x.. ...x',
    '.x.. .... .... ..x.',
  ],
  shakes: [
    'xoxo xoxo xoxo xoxo',
    '.xo. .xo. .xo. .xo.',
    'o.ox o.ox o.ox o.ox',
  ],
  fills: [
    'k.ss',
    'ssss',
    'k.s. k.ss',
    'kkss',
    '....',
    'k..s ..s.',
  ],
};

// prettier-ignore
export const BREAK: Beats = {
  ...FLOOR,
  kicks: [
    'X... .... ..x. ....',
    'X... ..x. ..x. ....',
    'X.x. .... ..x. ....',
    'X.x. .... ..xx ....',
    'X..x ..x. ..x. ....',
  ],
  hats: [
    'x.o. x.o. x.o. x.o.',
    'x.x. x.xo x.x. x.xo',
    'x.xo x.xo x.xo x.xo',
    'xoxo xoxo xoxo xoxo',
  ],
  ghosts: [
    '.... ...x .x.. ....',
    '.... ...x .... ...x',
    '.... .... .x.. ..x.',
    '.... ...x .x.. ...x',
  ],
};

export const OFFBEATS: Figure[] = [
  '. 0 . 0 . 0 . 0',
  '. 0 . 0 . 0 . 2',
  '. . 0 - . . 0 ,0 . . 0 - . . 0 ,2',
  '. 0 . 0 . 0 . 0 | . 0 . 0 . 2 . 1',
];
export const ROLLING: Figure[] = [
  '. . 0 0 . . 0 0 . . 0 0 . . 0 2',
  '. ,0 >0 ,0 . ,0 >0 ,0 . ,0 >0 ,0 . ,0 >2 ,0',
  '. . 0 - . ,0 2 - . . 0 - . ,0 2 -',
  '. . 0 ,2 . . 0 - . ,0 0 - . . 2 ,0',
];
export const STABS: Figure[] = [
  '. . . 012 . . 012 .',
  '>012 - . 012 - . 012 - . . 012 - . 012 - .',
  '. 012 . 012 . 012 . 012',
  '. . 012 . . 012 . . >012 - . 012 . . 012 .',
  '>012 . . 012 . . 012 . . 012 . . >012 . 012 .',
];
export const ARPEGGIOS: Figure[] = [
  '>0 2 1 2 >0 2 1 2',
  '>2 0 1 >2 0 1 >2 0 1 >2 0 1 >2 0 >2 1',
  '>0 1 2 3 >0 1 2 3 >0 1 2 3 >0 1 2 3',
  '>0 0 2 >0 0 2 >0 0 3 >0 0 2 >0 1 2 1',
];
