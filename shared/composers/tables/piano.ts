import type { Halves } from '../../composing/arranging/choose-figures.ts';
import type { Figure } from '../../composing/arranging/figures.ts';
import { contrast, ending, intro, link, theme, type Forms } from '../../composing/lead-sheet/form.ts';
import type { Feet } from '../../composing/tune/motifs.ts';
import { FOUR_FOUR, SIX_EIGHT, THREE_FOUR, type Metre } from '../../theory/metre.ts';
import { SUNG_IN_FOUR, SUNG_IN_SIX, SUNG_IN_THREE } from './feet.ts';

export const FORMS: Forms = {
  waysIn: [
    [intro(1, 0.3, 'calm')],
    [intro(2, 0.3, 'calm')],
    [intro(2, 0.3, 'tune held', { as: 'turnaround' })],
    [intro(4, 0.3, 'tune calm')],
  ],
  statements: [
    [theme(8, 0.3, 'tune answers> calm')],
    [theme(8, 0.26, 'tune calm'), theme(8, 0.46, 'ornaments answers moving')],
    [theme(8, 0.26, 'tune calm'), theme(8, 0.48, 'tune thirds moving', { as: 'recoloured' })],
  ],
  middles: [
    [contrast(8, 0.55, 'tune thirds> other')],
    [contrast(6, 0.5, 'tune answers other')],
    [contrast(4, 0.5, 'tune other')],
    [
      contrast(8, 0.2, 'tune held'),
      contrast(4, 0.55, 'tune thirds other', { as: 'development', name: 'Development' }),
    ],
    [contrast(9, 0.55, 'tune answers thirds> other')],
  ],
  returns: [
    [
      link(2, 0.75, 'tune octaves grand'),
      theme(8, 0.92, 'tune octaves grand', { as: 'raised', name: 'Climax' }),
    ],
    [theme(8, 0.88, 'tune octaves moving', { as: 'recoloured', name: 'Climax' })],
    [
      link(4, 0.75, 'tune octaves> grand'),
      theme(8, 0.92, 'tune octaves grand', { as: 'recoloured', name: 'Climax' }),
      theme(4, 0.2, 'tune held', 'Echo'),
    ],
    [
      contrast(6, 0.92, 'tune octaves grand', { as: 'development', name: 'Climax' }),
      theme(8, 0.24, 'ornaments answers held', { as: 'recoloured' }),
    ],
    [theme(10, 0.88, 'tune octaves grand', { as: 'raised', name: 'Climax' })],
  ],
  waysOut: [
    [ending(3, 0.26, 'tune calm')],
    [ending(4, 0.26, 'tune calm cascade', { hold: 2 })],
    [ending(3, 0.24, 'tune thirds held', { as: 'tag' })],
    [ending(5, 0.28, 'tune answers calm')],
  ],
  episodes: [
    [theme(8, 0.36, 'tune answers calm'), contrast(8, 0.6, 'tune thirds other')],
    [theme(8, 0.55, 'tune thirds moving'), contrast(4, 0.25, 'tune held')],
    [
      theme(8, 0.24, 'tune held'),
      contrast(8, 0.66, 'tune octaves> moving', { as: 'development', name: 'Development' }),
    ],
    [theme(8, 0.5, 'ornaments answers moving', { as: 'recoloured' }), contrast(6, 0.4, 'tune calm')],
  ],
  alone: theme(8, 0.6, 'tune thirds> calm'),
  button: 'tune calm',
};

export interface Dance {
  name: string;
  metre: Metre;
  tempo: readonly [number, number];
  feet: Feet;
  /** The left hand, in eighths on the rungs of `openChords`. Each list runs from sparse to busy. */
  calm: Halves;
  moving: Halves;
  /** For the climax. The first is too quick for a fast piece. */
  grand: readonly Figure[];
}

export const SONG_WITHOUT_WORDS: Dance = {
  name: 'A song in four',
  metre: FOUR_FOUR,
  tempo: [66, 108],
  feet: SUNG_IN_FOUR,
  calm: {
    starts: ['0 - - 1', '0 - 12 -', '0 - 1 -', '0 1 2 -', '0 1 - 2', '0 - 1 2', '0 1 3 2'],
    ends: ['23 - - -', '3 - 2 -', '- - 3 -', '3 - - 1', '- 23 - -', '3 2 1 -', '- 3 2 1', '3 1 2 1'],
  },
  moving: {
    starts: ['0 - 123 -', '0 23 - 23', '0 1 2 3', '0 1 3 1', '0 2 1 3', '0 1 23 1'],
    ends: ['4 3 2 1', '2 1 3 1', '4 2 3 1', '34 1 23 1', '123 - 123 -'],
  },
  grand: [
    '>0 1 2 3 4 3 2 1 0 1 2 3 4 3 2 1',
    '>0 1 2 3 4 3 2 3 4 3 2 1',
    '>02 123 123 123 >02 123 123 123',
    '>02 1 2 34 - 3 2 1',
  ],
};

export const WALTZ: Dance = {
  name: 'A waltz',
  metre: THREE_FOUR,
  tempo: [78, 132],
  feet: SUNG_IN_THREE,
  calm: {
    starts: ['0 - 123 -', '0 - 1 -', '0 - - 1', '0 1 2 -', '0 1 - 2', '0 - 1 2', '0 1 3 2'],
    ends: ['- -', '23 -', '3 -', '- 3', '3 1'],
  },
  moving: { starts: ['0 - 123 -', '0 1 2 3', '0 1 3 1', '0 1 23 1'], ends: ['123 -', '2 1', '4 3', '34 1'] },
  grand: ['>0 1 2 3 4 3 2 1 2', '>02 1 2 3 4 3', '>02 - 123 123 123 123'],
};

export const BARCAROLLE: Dance = {
  name: 'A lilt in six-eight',
  metre: SIX_EIGHT,
  tempo: [70, 116],
  feet: SUNG_IN_SIX,
  calm: {
    starts: ['0 - - - 1 -', '0 - 1 - - -', '0 - - - 23 -', '0 - 1 - 2 -', '0 - - 1 2 -', '0 - 1 2 1 -'],
    ends: ['23 - - - - -', '3 - - - 1 -', '3 - 2 - - -', '- - 3 - 2 -', '3 - 2 - 1 -'],
  },
  moving: { starts: ['0 23 23', '0 1 2', '0 1 3', '0 2 1'], ends: ['1 23 23', '3 2 1', '4 3 1', '4 2 3'] },
  grand: ['>0 1 2 3 4 3 2 1 2 3 2 1', '>02 123 123 >02 123 123', '>02 1 2 34 2 1'],
};
