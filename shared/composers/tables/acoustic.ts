import type { Halves } from '../../composing/arranging/choose-figures.ts';
import type { Beats } from '../../composing/arranging/drums.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, link, theme, type Forms } from '../../composing/lead-sheet/form.ts';
import type { Feet } from '../../composing/tune/motifs.ts';
import { FOUR_FOUR, SIX_EIGHT, type Metre } from '../../theory/metre.ts';
import { POPULAR, SUNG_IN_SIX } from './feet.ts';

const FULL = 'strum driving full';

export const FORMS: Forms = {
  waysIn: [
    [intro(2, 0.45, 'pick')],
    [intro(2, 0.5, 'light shaker', { as: 'turnaround' })],
    [intro(4, 0.45, 'tease pick low>')],
    [intro(1, 0.45, 'ring')],
  ],
  statements: [
    [theme(8, 0.48, 'tune replies> pick low>')],
    [theme(8, 0.44, 'tune replies> pick'), theme(8, 0.6, 'ornaments replies light bass shaker')],
    [theme(8, 0.48, 'tune pick low shaker>'), theme(8, 0.6, 'second replies light bass beat')],
    [theme(8, 0.52, 'tune replies> light bass shaker')],
  ],
  middles: [
    [contrast(8, 0.66, 'tune thirds> strum bass beat', 'Bridge')],
    [contrast(8, 0.42, 'tune pick low', 'Bridge')],
    [contrast(6, 0.62, 'tune replies light bass beat stop', 'Bridge')],
    [
      contrast(8, 0.64, 'tune thirds strum bass beat', 'Bridge'),
      contrast(4, 0.58, 'second light bass shaker', { as: 'solo', name: 'Solo' }),
    ],
    [contrast(4, 0.6, 'second strum bass beat breath', 'Bridge')],
  ],
  returns: [
    [
      link(2, 0.74, 'tune thirds eighths bass full'),
      theme(8, 0.88, `tune bells thirds> ${FULL}`, { as: 'recoloured' }),
    ],
    [theme(8, 0.86, `second tune> descant> ${FULL}`)],
    [theme(4, 0.38, 'tune ring', 'Quiet theme'), theme(10, 0.88, `second tune bells ${FULL}`)],
    [
      link(4, 0.74, 'tune thirds> eighths bass full breath'),
      theme(8, 0.88, `second tune bells> ${FULL}`, { as: 'recoloured' }),
    ],
    [theme(10, 0.86, `ornaments thirds bells> ${FULL}`, { as: 'recoloured' })],
  ],
  waysOut: [
    [ending(3, 0.6, 'tune thirds light bass beat stop', { as: 'tag' })],
    [ending(3, 0.4, 'tune pick low')],
    [ending(5, 0.5, 'tune replies light low shaker', { as: 'tag' })],
    [ending(4, 0.4, 'tune ring low harmonics', { hold: 2 })],
  ],
  episodes: [
    [
      theme(8, 0.5, 'tune replies pick low shaker>'),
      contrast(8, 0.68, 'tune thirds strum bass beat', 'Bridge'),
    ],
    [theme(8, 0.64, 'second light bass beat'), contrast(4, 0.4, 'tune pick low', 'Bridge')],
    [
      theme(8, 0.42, 'tune pick'),
      contrast(8, 0.64, 'second strum bass beat stop', { as: 'solo', name: 'Solo' }),
    ],
    [
      theme(8, 0.68, 'ornaments bells> strum bass beat', { as: 'recoloured' }),
      contrast(6, 0.52, 'second replies light bass shaker', 'Bridge'),
    ],
  ],
  alone: theme(8, 0.68, 'tune thirds> light bass beat'),
  button: 'tune ring low beat',
};

export interface Lilt {
  name: string;
  metre: Metre;
  feet: Feet;
  /** For `plucked`, each from sparse to busy. */
  picking: Halves;
  light: Halves;
  strums: Halves;
  /** Every eighth, for a build. */
  eighths: Figure;
  bass: Figure[];
  beats: Beats;
}

// prettier-ignore
export const STROLL: Lilt = {
  name: 'A stroll in four',
  metre: FOUR_FOUR,
  feet: POPULAR,
  picking: {
    starts: ['04 - 2 -', '0 - 2 3', '04 - 1 2', '0 2 3 -', '0 2 - 3', '0 3 1 2', '0 2 3 2'],
    ends: ['1 - 3 -', '4 - - 2', '1 4 - 2', '- 4 1 -', '0 4 1 -', '- 4 3 2', '1 3 4 3'],
  },
  light: {
    starts: ['0 - 8 -', '0 - - 8', '0 - 8 ,9', '8 - 8 ,9'],
    ends: ['1 - 8 -', '- ,9 8 -', '1 - 8 ,9', '- ,9 8 ,9', '1 ,9 8 ,9'],
  },
  strums: {
    starts: ['>8 - 8 9', '>8 - - >9', '>8 ,9 >8 9', '>8 ,8 ,9 >8'],
    ends: ['- 9 8 9', '- 9 >8 -', '8 - >8 9', '8 ,9 >8 9'],
  },
  eighths: '>8 8 8 8 >8 8 8 8',
  bass: ['0 - - - 1 - - -', '0 - - 0 1 - - -', '0 - - - 1 - 0 -', '0 - - 0 - - 1 -', '0 - . 0 1 - . 0'],
  beats: {
    backbeat: '.... x... .... x...',
    kicks: ['x... .... x... ....', 'x... ..o. x... ....', 'x... .... x.o. ....', 'x... ..x. .... ....', 'x... .... .... ....'],
    pushes: ['', '.... .... .... ..o.', '.... .... ..o. ....', '..o. .... .... ....'],
    hats: ['..x. ..x. ..x. ..x.', 'o.x. o.x. o.x. o.x.', 'x.o. x.oo x.o. x.o.', 'o.x. o.xo o.x. o.xo', 'x.oo x.oo x.oo x.oo', 'xoxo xoxo xoxo xoxo'],
    openHats: [''],
    ghosts: ['', '.... .... .... ..x.', '.... ..x. .... ....', '.... .... ..x. ....', '.... ...x .... ...x'],
    shakes: ['.... X... .... X...', '..x. X... ..x. X...'],
    fills: ['s.s.', 's.ss', 'k.s. s.s.', 's... s.ss'],
  },
};

// prettier-ignore
export const SWAY: Lilt = {
  name: 'A sway in six-eight',
  metre: SIX_EIGHT,
  feet: SUNG_IN_SIX,
  picking: { starts: ['04 - 2', '0 23 -', '0 2 3'], ends: ['4 - -', '1 - 3', '4 3 -', '- 4 2', '4 3 2'] },
  light: { starts: ['0 - - - 8 -', '0 - 8 - 8 -', '0 - 8 ,9 8 -'], ends: ['8 - - - - -', '1 - - - 8 -', '1 - 8 - 8 -', '8 - - - 8 ,9'] },
  strums: { starts: ['>8 - - - 8 9', '>8 - 8 - 8 -', '>8 - 8 9 8 -'], ends: ['>8 - - - 8 -', '>8 - 8 - 8 -', '>8 - 8 9 8 -'] },
  eighths: '>8 8 8 >8 8 8',
  bass: ['0 - - - - -', '0 - - 1 - -', '0 - - - - 0', '0 - 0 1 - -'],
  beats: {
    backbeat: '...... x.....',
    kicks: ['x..... ......', 'x...o. ......', 'x..... ....o.'],
    pushes: ['', '...... ....o.', '..o... ......'],
    hats: ['x...o. x...o.', 'x.o.o. x.o.o.', 'x.o.oo x.o.o.', 'x.ooo. x.ooo.'],
    openHats: [''],
    ghosts: ['', '...... ....x.', '....x. ......', '...... .....x'],
    shakes: ['...... X.....'],
    fills: ['s.s.s.', 's.ss', 'k.s.s.'],
  },
};
