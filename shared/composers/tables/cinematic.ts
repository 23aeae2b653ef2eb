import type { Halves } from '../../composing/arranging/choose-figures.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import type { Battery } from '../../composing/arranging/orchestral-drums.ts';
import { contrast, ending, intro, link, theme, type Forms } from '../../composing/lead-sheet/form.ts';
import type { Feet } from '../../composing/tune/motifs.ts';
import { FOUR_FOUR, SIX_EIGHT, type Metre } from '../../theory/metre.ts';
import { BROAD, SUNG_IN_SIX } from './feet.ts';

const TUTTI = 'violins strings drive basses timpani arpeggios> brass strokes';
const BUILD = 'tune strings drive basses brass> roll sweep gather swell';

export const FORMS: Forms = {
  waysIn: [
    [intro(2, 0.3, 'harp strings')],
    [intro(2, 0.34, 'ostinato basses')],
    [intro(4, 0.3, 'tease strings harp>')],
    [intro(1, 0.3, 'strings sweep')],
  ],
  statements: [
    [theme(8, 0.32, 'tune harp strings>')],
    [theme(8, 0.3, 'tune ostinato'), theme(8, 0.48, 'tune counter harp ostinato basses')],
    [theme(8, 0.3, 'tune harp'), theme(8, 0.5, 'handed counter strings ostinato> basses')],
    [
      theme(8, 0.3, 'tune harp strings>'),
      theme(8, 0.48, 'tune counter> strings ostinato basses', { as: 'recoloured' }),
    ],
  ],
  middles: [
    [contrast(8, 0.56, 'tune counter strings ostinato basses')],
    [contrast(4, 0.52, 'handed counter harp basses')],
    [contrast(8, 0.3, 'tune strings counter> harp>', 'Stillness')],
    [contrast(6, 0.58, 'tune counter ostinato basses strings>', { as: 'development', name: 'Development' })],
  ],
  returns: [
    [link(4, 0.78, BUILD), theme(8, 0.95, `tune counter ${TUTTI}`, 'Climax')],
    [
      link(4, 0.78, `${BUILD} breath`),
      theme(8, 0.95, `descant counter ${TUTTI}`, { as: 'recoloured', name: 'Climax' }),
    ],
    [
      link(2, 0.78, BUILD),
      theme(8, 0.95, `tune counter ${TUTTI}`, 'Climax'),
      theme(4, 0.26, 'tune harp', 'Echo'),
    ],
    [link(4, 0.78, BUILD), theme(10, 0.95, `tune counter ${TUTTI}`, { as: 'pedal', name: 'Climax' })],
    [theme(8, 0.95, `tune counter ${TUTTI}`, { as: 'recoloured', name: 'Climax' })],
  ],
  waysOut: [
    [ending(3, 0.3, 'tune harp strings basses')],
    [ending(4, 0.28, 'tune strings basses cascade', { hold: 2 })],
    [ending(3, 0.72, 'tune strings basses brass timpani finish', { as: 'tag' })],
    [ending(4, 0.74, 'tune violins strings drive basses brass timpani finish breath', { hold: 2 })],
    [ending(5, 0.3, 'tune counter harp strings> basses>')],
  ],
  episodes: [
    [theme(8, 0.38, 'tune harp strings> basses'), contrast(8, 0.62, 'tune counter strings ostinato basses')],
    [theme(8, 0.58, 'handed counter harp ostinato basses'), contrast(4, 0.3, 'tune strings', 'Stillness')],
    [
      theme(8, 0.32, 'tune ostinato counter>'),
      contrast(8, 0.68, 'tune strings drive basses timpani> sweep', {
        as: 'development',
        name: 'Development',
      }),
    ],
    [
      theme(8, 0.6, 'ornaments counter strings harp basses', { as: 'recoloured' }),
      contrast(6, 0.44, 'handed harp basses'),
    ],
  ],
  alone: theme(8, 0.7, 'tune violins> counter> strings harp ostinato> basses timpani>'),
  button: 'tune strings harp basses brass timpani',
};

export interface Gait {
  name: string;
  metre: Metre;
  feet: Feet;
  /** On the rungs of `openChords`. */
  harp: Halves;
  arpeggios: Figure;
  /** On a close triad: the ostinato, and what it becomes on the way to the climax. */
  ostinato: Halves;
  drives: Figure[];
  timpani: Figure[];
  drums: Battery;
}

export const MARCHING: Gait = {
  name: 'Broad, in four',
  metre: FOUR_FOUR,
  feet: BROAD,
  harp: {
    starts: ['0 - 1 2', '0 1 2 -', '0 1 - 2', '0 1 3 2', '0 1 2 3'],
    ends: ['4 - - -', '4 - 3 -', '- 4 3 -', '4 - - 3', '4 3 2 -', '4 3 2 1'],
  },
  arpeggios: '0 1 2 3 4 3 2 1 0 1 2 3 4 3 2 1',
  ostinato: {
    starts: [
      '>0 - - - 2 - 0 -',
      '>0 - 0 - 2 - >0 -',
      '>0 - 2 - 1 - 2 -',
      '>0 - 0 0 2 - 0 -',
      '>0 - 0 - 2 - 0 0',
    ],
    ends: [
      '>1 - - - 2 - - -',
      '0 - 2 - >0 - 1 -',
      '>0 - 2 - 1 - 2 -',
      '>1 - 0 0 2 - 0 -',
      '>1 - 0 - 2 - 0 0',
    ],
  },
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
      'X... ..x. x... ..o.',
      'X... x... x... x...',
      'X..o ..x. x... ....',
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
  feet: SUNG_IN_SIX,
  harp: { starts: ['0 - 1', '0 2 -', '0 1 2'], ends: ['3 - -', '3 4 -', '3 - 2', '- 3 2', '3 2 1'] },
  arpeggios: '0 1 2 3 4 3 2 1 2 3 4 3',
  ostinato: {
    starts: ['>02 - . . 02 -', '>0 - 1 - 2 -', '>0 - - 0 2 -', '>0 - 0 0 2 -'],
    ends: ['>02 - . . 02 -', '>2 - 0 - 1 -', '>1 - - 0 2 -', '>1 - 0 - 0 0'],
  },
  drives: ['>02 0 0 >12 0 0', '>02 - 0 0 0 - >12 - 0 0 0 -', '>0 1 2 1 2 1 >0 1 2 1 2 1'],
  timpani: ['>0 - - . . . | 0 - - . . ,0', '>0 - ,0 0 - - | 0 - - . . .'],
  drums: {
    treads: [
      'X..... x.....',
      'X...o. x.....',
      'X..... x...o.',
      'X...o. x...o.',
      'X.o.o. x.....',
      'X..... x.o.o.',
      'X...oo x...o.',
    ],
    answers: ['...... ....x.', '...... ..o.x.', '....x. ......', '..o... ..o...', '...... ....oo'],
    pickups: ['', '...... ....ox', '...... x.oox.', '...... ..oox.'],
  },
};

/** Two octaves in which each soloist sings. */
export const SOLOISTS = { flute: [63, 87], oboe: [60, 84], clarinet: [58, 82], horn: [54, 77] } as const;
