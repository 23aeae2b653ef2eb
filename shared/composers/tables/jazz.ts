import type { Beats } from '../../composing/arranging/drums.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, link, theme, type Forms } from '../../composing/lead-sheet/form.ts';
import type { Feet } from '../../composing/tune/motifs.ts';
import type { Colours } from '../../theory/chords.ts';
import { FOUR_FOUR, THREE_FOUR, type Metre } from '../../theory/metre.ts';
import { BEBOP, BEBOP_IN_THREE, SUNG_IN_THREE, SWUNG } from './feet.ts';

const SOLO = { as: 'solo', name: 'Solo' } as const;

export const FORMS: Forms = {
  waysIn: [
    [intro(4, 0.48, 'tune comp two brushes stop', { as: 'turnaround' })],
    [intro(2, 0.48, 'comp two brushes')],
    [intro(4, 0.45, 'light> two brushes')],
    [intro(2, 0.42, 'tune held', { as: 'turnaround' })],
  ],
  statements: [
    [theme(8, 0.5, 'tune comp two brushes>'), theme(8, 0.56, 'ornaments replies comp two brushes')],
    [theme(8, 0.44, 'tune light two'), theme(8, 0.58, 'tune comp walk brushes')],
    [theme(8, 0.48, 'tune replies> comp two time'), theme(6, 0.54, 'tune comp two brushes')],
  ],
  middles: [
    [contrast(8, 0.6, 'tune comp walk ride stop', 'Bridge'), contrast(8, 0.68, 'solo busy walk ride', SOLO)],
    [contrast(8, 0.56, 'solo light> walk time', SOLO), contrast(8, 0.7, 'solo busy walk ride', SOLO)],
    [
      contrast(8, 0.58, 'tune comp walk brushes', 'Bridge'),
      contrast(8, 0.56, 'solo light> walk time', SOLO),
      contrast(8, 0.72, 'solo busy walk ride stop', SOLO),
    ],
    [
      contrast(4, 0.56, 'tune comp walk brushes stop', 'Bridge'),
      contrast(8, 0.68, 'solo comp walk ride', SOLO),
    ],
  ],
  returns: [
    [theme(8, 0.84, 'tune blocks walk ride', { as: 'raised' })],
    [theme(10, 0.82, 'ornaments octaves busy walk ride', { as: 'recoloured' })],
    [
      link(4, 0.74, 'tune octaves> busy pedal ride breath'),
      theme(8, 0.86, 'tune blocks walk ride', { as: 'recoloured' }),
    ],
    [
      theme(8, 0.84, 'tune blocks walk ride'),
      theme(8, 0.5, 'ornaments replies light two brushes', { as: 'recoloured' }),
    ],
  ],
  waysOut: [
    [ending(5, 0.58, 'tune comp walk brushes', { as: 'tag' })],
    [ending(3, 0.56, 'tune comp walk brushes stop', { as: 'tag' })],
    [ending(4, 0.45, 'tune held two brushes cascade', { hold: 2 })],
    [ending(6, 0.5, 'tune replies light two brushes cascade', { as: 'tag', hold: 2 })],
  ],
  episodes: [
    [theme(8, 0.52, 'tune replies comp two brushes'), contrast(8, 0.66, 'solo comp walk ride', SOLO)],
    [theme(8, 0.62, 'tune comp walk ride'), contrast(8, 0.46, 'tune light two brushes', 'Bridge')],
    [
      theme(8, 0.44, 'tune held two'),
      contrast(8, 0.58, 'solo light walk brushes', SOLO),
      contrast(8, 0.72, 'solo busy walk ride stop', SOLO),
    ],
    [
      theme(8, 0.66, 'tune blocks walk brushes', { as: 'recoloured' }),
      contrast(4, 0.5, 'tune light pedal brushes', { as: 'vamp', name: 'Vamp' }),
    ],
  ],
  alone: theme(8, 0.66, 'tune replies comp walk brushes'),
  button: 'tune held two brushes',
};

export const COLOURS: Colours = { M: ['maj9', '9', 'maj7', '7'], m: ['m9', 'm7'] };

export interface Groove {
  name: string;
  metre: Metre;
  tempo: readonly [number, number];
  isSwung: boolean;
  feet: Feet;
  runs: Feet;
  /** The left hand, from sparse to busy. */
  comping: Figure[];
  /** The bass when it does not walk. */
  two: Figure[];
  /** In a bossa it never does, and has these instead. */
  lively?: Figure[];
  /** The `hats` are the ride's pattern, and the `backbeat` the hi-hat's or the rim's. */
  beats: Beats;
}

// prettier-ignore
export const SWING: Groove = {
  name: 'Swing',
  metre: FOUR_FOUR,
  tempo: [108, 176],
  isSwung: true,
  feet: SWUNG,
  runs: BEBOP,
  comping: [
    '012 - - - . . . . | . 012 - - . . . .',
    '012 - . ,012 . . . . | 012 - - - . . . .',
    '. 012 - . ,012 - . . | 012 - - . . . . .',
    '012 - . ,012 - . . .',
    '. . 012 . . ,012 - . | 012 - . ,012 . . . .',
    '012 - - . . ,012 - . | . 012 - . . . ,012 .',
    '012 . . 012 - . . 012 | . . ,012 . 012 - . .',
    '. 012 . . ,012 . . 012 | . . . 012 - . . .',
    '012 . ,012 . . 012 . . | . 012 . ,012 - . . 012',
  ],
  two: ['0 - - - 1 - - -', '0 - - - 1 - 0 -', '0 - - ,0 1 - - -', '0 - - - 1 - - ,0', '0 - - - 1 - - - | 0 - - - 1 - ,0 -'],
  beats: {
    backbeat: '.... x... .... x...',
    kicks: ['o... .... .... ....', 'o... .... o... ....', 'o... ..o. .... ....'],
    pushes: ['', '.... .... .... ..o.', '.... .... ..o. ....'],
    hats: ['x... X... x... X.o.', 'x... X.o. x... X...', 'x... X.o. x... X.o.', 'x.o. X... x... X.o.', 'x... X.o. x.o. X.o.'],
    openHats: [''],
    ghosts: ['', '.... ..x. .... ....', '.... .... .... ..x.', '..x. .... .... ....', '.... .... ..x. ....', '..x. .... ..x. ....', '.... ..x. .... x...'],
    shakes: ['x... .... x... ....'],
    fills: ['s.s. ..k.', '..s. s.k.', 's.s. s.s.', 's.k.'],
  },
};

// prettier-ignore
export const WALTZ: Groove = {
  name: 'A jazz waltz',
  metre: THREE_FOUR,
  tempo: [114, 172],
  isSwung: true,
  feet: { ...SUNG_IN_THREE, heads: SWUNG.heads, tails: ['--', 'x-', '-x', 'xx'], pushed: 0.3 },
  runs: BEBOP_IN_THREE,
  comping: [
    '012 - - - - . | . 012 - - . .',
    '. 012 - - ,012 .',
    '012 - . ,012 - .',
    '. . 012 - ,012 . | 012 - - - . .',
    '012 . . 012 - . | . 012 . . ,012 .',
    '. 012 . ,012 - . | 012 - ,012 . . 012',
  ],
  two: ['0 - - - - -', '0 - - - 1 -', '0 - - 1 - -', '0 - - - - ,0'],
  beats: {
    backbeat: '.... x... ....',
    kicks: ['o... .... ....', 'o... .... ..o.'],
    pushes: ['', '.... ..o. ....', '.... .... o...'],
    hats: ['x... X... x...', 'x... X.o. x...', 'x... X... x.o.', 'x.o. X.o. x...'],
    openHats: [''],
    ghosts: ['', '..x. .... ....', '.... ..x. ....', '.... .... x...', '..x. .... x...'],
    shakes: ['x... .... ....'],
    fills: ['s.s. s.k.', '..s. s...', 's.s.'],
  },
};

// prettier-ignore
export const BOSSA: Groove = {
  name: 'A bossa nova',
  metre: FOUR_FOUR,
  tempo: [108, 156],
  isSwung: false,
  feet: SWUNG,
  runs: BEBOP,
  comping: [
    '012 - - ,012 - - - . | . 012 - - ,012 - - .',
    '012 - ,012 - . 012 - . | . 012 - . ,012 - . .',
    '012 - . ,012 - . 012 . | . . 012 . . ,012 - .',
    '012 . 012 . . ,012 - 012 | . . . ,012 - . 012 .',
    '. 012 - ,012 - . 012 . | 012 - ,012 . . 012 - .',
    '012 . ,012 012 . ,012 . 012 | . ,012 . 012 . . ,012 .',
  ],
  two: ['0 - - - 1 - - -', '0 - - ,0 1 - - -', '0 - - - 1 - - ,0'],
  lively: ['0 - - ,0 1 - - ,1', '0 - - ,1 1 - - ,0'],
  beats: {
    backbeat: 'x... ..x. .... x...',
    kicks: ['x... ..o. x... ..o.', 'x... .... x... ..o.', 'x... ..o. x... ....'],
    pushes: ['', '.... o... .... ....'],
    hats: ['x... x... x... x...', 'x... x.o. x... x.o.', 'x.o. x... x.o. x.o.', 'x.o. x.o. x.o. x.o.'],
    openHats: [''],
    ghosts: ['', '.... .... ..x. ....', '..x. .... .... ....', '.... .... .... ..x.', '.... x... ..x. ....'],
    shakes: ['x... .... x... ....'],
    fills: ['s.s.', '..s. s.s.', 's... ..s.'],
  },
};
