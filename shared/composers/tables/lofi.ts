import type { Beats } from '../../composing/arranging/drums.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, link, theme, type Forms } from '../../composing/lead-sheet/form.ts';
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

export const FORMS: Forms = {
  waysIn: [
    [intro(2, 0.45, 'held low tease')],
    [intro(2, 0.5, 'keys rim')],
    [intro(1, 0.45, 'held hats', { as: 'turnaround' })],
    [intro(4, 0.5, 'keys tease hats> bass>')],
  ],
  statements: [
    [theme(8, 0.55, 'tune replies> keys bass beat')],
    [theme(8, 0.5, 'tune replies> keys bass rim'), theme(4, 0.58, 'tune thirds keys bass beat')],
    [theme(8, 0.45, 'tune keys bass> rim'), theme(8, 0.6, 'tune thirds> replies keys bass beat')],
    [theme(8, 0.52, 'tune keys bass beat'), theme(8, 0.58, 'second busyKeys bass beat')],
  ],
  middles: [
    [contrast(8, 0.62, 'tune busyKeys bass ride stop')],
    [contrast(4, 0.42, 'tune held low', 'Break')],
    [contrast(8, 0.45, 'tune replies held low hats')],
    [contrast(6, 0.55, 'tune busyKeys bass rim breath')],
    [contrast(6, 0.58, 'tune keys bass ride breath', { as: 'solo', name: 'Solo' })],
  ],
  returns: [
    [theme(8, 0.76, 'ornaments replies busyKeys bass full', { as: 'recoloured' })],
    [theme(8, 0.76, 'second under replies busyKeys bass full')],
    [
      link(2, 0.68, 'tune busyKeys bass full breath'),
      theme(8, 0.78, 'tune thirds busyKeys bass full', { as: 'recoloured' }),
    ],
    [
      theme(8, 0.76, 'tune thirds busyKeys bass full', { as: 'raised' }),
      theme(4, 0.42, 'second held low rim', 'Echo'),
    ],
  ],
  waysOut: [
    [ending(3, 0.42, 'tune held low rim')],
    [ending(3, 0.5, 'tune keys bass beat unplugged', { as: 'tag' })],
    [ending(5, 0.42, 'tune replies keys low hats')],
    [ending(2, 0.42, 'tune held low')],
  ],
  episodes: [
    [theme(8, 0.55, 'tune replies keys bass beat'), contrast(8, 0.62, 'tune busyKeys bass ride breath')],
    [theme(8, 0.6, 'second keys bass full'), contrast(4, 0.4, 'tune held low', 'Break')],
    [
      theme(8, 0.45, 'tune held low rim'),
      contrast(8, 0.6, 'second keys bass beat stop', { as: 'solo', name: 'Solo' }),
    ],
    [
      theme(8, 0.6, 'ornaments thirds> busyKeys bass beat', { as: 'recoloured' }),
      contrast(4, 0.5, 'tease keys bass rim', { as: 'vamp', name: 'Groove' }),
    ],
  ],
  alone: theme(8, 0.62, 'tune replies keys bass beat'),
  button: 'tune held low rim',
};

export const COLOURS: Colours = { M: ['maj9', '9', 'maj7', '7'], m: ['m9', 'm7'] };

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
