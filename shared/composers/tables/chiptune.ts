import type { Halves } from '../../composing/arranging/choose-figures.ts';
import type { Beats } from '../../composing/arranging/drums.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, link, theme, type Forms } from '../../composing/lead-sheet/form.ts';

const CHORUS = 'tune thirds fastArp run chorus';

export const FORMS: Forms = {
  waysIn: [
    [intro(2, 0.55, 'arp run hats')],
    [intro(4, 0.5, 'tease arp bounce> hats>')],
    [intro(2, 0.6, 'tease hits run beat stop', { as: 'turnaround' })],
    [intro(4, 0.55, 'fastArp low hats', { as: 'turnaround' })],
  ],
  statements: [
    [theme(8, 0.55, 'tune blips> stabs bounce beat')],
    [theme(8, 0.5, 'tune arp bounce beat'), theme(8, 0.62, 'ornaments blips stabs run beat')],
    [theme(8, 0.45, 'tune arp bounce hats'), theme(8, 0.62, 'tune thirds> stabs bounce beat')],
  ],
  middles: [
    [contrast(8, 0.72, 'tune thirds fastArp run beat stop', 'Chorus')],
    [
      contrast(8, 0.7, 'tune blips fastArp bounce beat', 'Chorus'),
      theme(8, 0.36, 'tease arp low', 'Quiet theme'),
    ],
    [
      contrast(8, 0.68, 'tune thirds> arp run beat', 'Chorus'),
      contrast(8, 0.7, 'tune stabs run beat breath', { as: 'solo', name: 'Solo' }),
    ],
    [contrast(6, 0.4, 'tune blips arp low hats', 'Cave')],
  ],
  returns: [
    [link(2, 0.78, 'tune fastArp run roll'), theme(8, 0.92, CHORUS, { as: 'raised' })],
    [link(4, 0.78, 'tune thirds> fastArp run roll breath'), theme(10, 0.92, CHORUS, { as: 'recoloured' })],
    [theme(8, 0.9, 'ornaments descant> fastArp run chorus', { as: 'recoloured' })],
    [contrast(8, 0.82, CHORUS, 'Chorus'), theme(8, 0.92, 'tune thirds arp run chorus', { as: 'raised' })],
  ],
  waysOut: [
    [ending(3, 0.78, 'tune thirds hits low finish', { as: 'tag' })],
    [ending(3, 0.74, 'tune arp bounce finish stop')],
    [ending(2, 0.78, 'tune thirds hits low finish levelUp')],
    [ending(5, 0.74, 'tune blips stabs run finish levelUp', { as: 'tag' })],
  ],
  episodes: [
    [theme(8, 0.58, 'tune blips stabs bounce beat'), contrast(8, 0.74, CHORUS, 'Chorus')],
    [theme(8, 0.66, 'tune thirds arp run beat'), contrast(8, 0.4, 'tune arp low hats>', 'Cave')],
    [
      theme(8, 0.42, 'tune arp low hats'),
      contrast(8, 0.7, 'tune stabs run beat stop', { as: 'solo', name: 'Solo' }),
    ],
    [
      theme(8, 0.66, 'ornaments descant> stabs run beat', { as: 'recoloured' }),
      contrast(4, 0.58, 'tease fastArp bounce beat', { as: 'vamp', name: 'Groove' }),
    ],
  ],
  alone: theme(8, 0.75, 'tune thirds> arp bounce beat'),
  button: 'tune arp low finish',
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
export const BOUNCES: Halves = {
  starts: ['0 - . 0', '0 . 1 .', '0 - - 1', '0 . 2 0', '0 0 . 0', '0 2 0 2'],
  ends: ['0 . 1 .', '1 . 0 1', '. 0 2 1', '0 . 1 0', '1 - - 0', '. 0 . 1'],
};
export const RUNS: Figure[] = [
  '>0 0 0 0 >0 0 1 0',
  '>0 2 0 2 >0 2 0 2',
  '>0 0 2 0 >0 2 1 0',
  '>0 1 2 1 >0 1 2 1',
  '>0 - 0 0 2 - 0 0 >0 - 0 0 2 - 1 -',
];
