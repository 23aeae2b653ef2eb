import type { Halves } from '../../composing/arranging/choose-figures.ts';
import type { Beats } from '../../composing/arranging/drums.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import {
  contrast,
  ending,
  intro,
  link,
  theme,
  type Forms,
  type FormSection,
  type Treatment,
} from '../../composing/lead-sheet/form.ts';

const BUILD = 'tease pad rise pulse roll breath';
const DROP = 'tune lead pump stabs rolling drop impact';
const FULLER = `${DROP} sparkle`;
const BREAKDOWN = 'tune pad low';

function drop(bars: number, energy: number, cue: string, as?: Treatment): FormSection {
  return theme(bars, energy, cue, { name: 'Drop', as });
}

export const FORMS: Forms = {
  waysIn: [
    [intro(2, 0.55, 'stabs offbeat kick')],
    [intro(4, 0.5, 'tease pump kick offbeat>')],
    [intro(2, 0.5, 'pad arp')],
    [intro(4, 0.55, 'arp beat offbeat> breath', { as: 'turnaround' })],
  ],
  statements: [
    [theme(8, 0.6, 'tune stabs offbeat beat')],
    [theme(8, 0.58, 'tune arp offbeat beat')],
    [theme(8, 0.48, 'tune pad arp offbeat> hats'), theme(8, 0.66, 'tune stabs offbeat beat')],
    [theme(8, 0.58, 'tune arp offbeat beat'), theme(8, 0.68, 'tune pump stabs rolling beat')],
    [theme(8, 0.56, 'tune stabs offbeat beat'), theme(8, 0.66, 'tune pad arp rolling beat', { as: 'pedal' })],
  ],
  middles: [
    [contrast(8, 0.4, `${BREAKDOWN} arp>`, 'Breakdown')],
    [contrast(4, 0.38, BREAKDOWN, 'Breakdown')],
    [
      contrast(8, 0.7, 'tune pump arp rolling beat', 'Lift'),
      contrast(4, 0.38, BREAKDOWN, { as: 'development', name: 'Breakdown' }),
    ],
    [
      contrast(4, 0.64, 'tease stabs rolling beat', { as: 'vamp', name: 'Groove' }),
      contrast(8, 0.4, `${BREAKDOWN} hats>`, 'Breakdown'),
    ],
  ],
  returns: [
    [link(4, 0.78, BUILD), drop(8, 0.9, DROP), drop(8, 0.96, FULLER)],
    [link(4, 0.78, BUILD), drop(8, 0.9, DROP), drop(8, 0.96, FULLER, 'recoloured')],
    [link(8, 0.78, BUILD), drop(8, 0.9, DROP, 'pedal'), drop(8, 0.96, FULLER)],
    [
      link(4, 0.78, BUILD),
      drop(8, 0.9, DROP),
      contrast(4, 0.78, 'tune pump arp offbeat beat breath', 'Lift'),
      drop(8, 0.96, FULLER),
    ],
    [link(2, 0.8, BUILD), drop(8, 0.9, DROP), drop(8, 0.96, FULLER, 'recoloured')],
  ],
  waysOut: [
    [ending(5, 0.6, 'tune stabs offbeat finish', 'Outro')],
    [ending(3, 0.62, 'tune pump offbeat finish stop', 'Outro')],
    [ending(5, 0.5, 'tune pad arp low hats', 'Outro')],
    [ending(2, 0.66, 'tune lead stabs rolling finish impact breath', 'Outro')],
  ],
  episodes: [
    [theme(8, 0.62, 'tune stabs offbeat beat'), contrast(8, 0.72, 'tune pump arp rolling beat', 'Lift')],
    [
      theme(8, 0.7, 'tune lead> pump rolling beat'),
      contrast(4, 0.6, 'tease arp offbeat kick breath', { as: 'vamp', name: 'Groove' }),
    ],
    [
      theme(8, 0.56, 'tune arp offbeat beat'),
      contrast(8, 0.68, 'tune pump stabs rolling beat stop', { as: 'development', name: 'Lift' }),
    ],
    [
      theme(8, 0.64, 'ornaments pump offbeat beat', { as: 'recoloured' }),
      contrast(4, 0.4, BREAKDOWN, 'Breakdown'),
      link(2, 0.66, BUILD),
      theme(8, 0.78, 'tune lead pump stabs rolling beat'),
      contrast(4, 0.62, 'tease stabs offbeat beat', { as: 'vamp', name: 'Groove' }),
    ],
  ],
  alone: theme(8, 0.85, 'tune lead> pump stabs rolling drop'),
  button: 'tune pad offbeat finish impact',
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

export const OFFBEATS: Halves = {
  starts: [
    '. . 0 - . . 0 -',
    '. . 0 - . . 0 ,0',
    '. . 0 ,0 . . 0 -',
    '. . 0 - . ,0 2 -',
    '. ,0 0 - . . 0 -',
    '. . 0 ,0 . ,0 0 -',
    '. . 0 - . . ,0 0',
  ],
  ends: ['. . 0 - . . 0 -', '. . 0 - . . 2 -', '. . 0 - . . 0 ,2', '. . 0 - . ,0 1 -', '. . 0 ,0 . . 2 -'],
};
export const ROLLING: Figure[] = [
  '. . 0 0 . . 0 0 . . 0 0 . . 0 2',
  '. ,0 >0 ,0 . ,0 >0 ,0 . ,0 >0 ,0 . ,0 >2 ,0',
  '. . 0 - . ,0 2 - . . 0 - . ,0 2 -',
  '. . 0 ,2 . . 0 - . ,0 0 - . . 2 ,0',
];
export const STABS: Figure[] = [
  '. 012 . . 012 . . .',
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
