import { contrast, ending, intro, link, theme, type Forms } from '../../composing/lead-sheet/form.ts';
import { FOUR_FOUR, THREE_FOUR } from '../../theory/metre.ts';
import { SPARSE, SPARSE_IN_THREE } from './feet.ts';

export const FORMS: Forms = {
  waysIn: [
    [intro(2, 0.42, 'pad low')],
    [intro(2, 0.42, 'pad drops')],
    [intro(1, 0.42, 'pad haze')],
    [intro(3, 0.42, 'pad tease low>')],
  ],
  statements: [
    [theme(8, 0.48, 'tune pad low drops', { as: 'pedal' })],
    [theme(8, 0.46, 'tune pad low> drops'), theme(4, 0.52, 'tune shimmer pad low')],
    [theme(8, 0.46, 'tune pad low drops'), theme(4, 0.4, 'tune haze drops', { as: 'pedal' })],
    [theme(8, 0.44, 'tune pad drops', { as: 'pedal' }), theme(6, 0.54, 'tune replies pad low')],
  ],
  middles: [
    [contrast(4, 0.58, 'pad low haze ripples', 'Drift')],
    [contrast(6, 0.58, 'tune pad low haze ripples>', 'Drift')],
    [contrast(6, 0.36, 'tune haze drops', 'Stillness')],
    [contrast(5, 0.5, 'tune shimmer pad low ripples', { as: 'vamp', name: 'Drift' })],
    [contrast(8, 0.4, 'tune replies pad haze>', 'Stillness')],
  ],
  returns: [
    [theme(8, 0.78, 'tune pad low haze ripples drops', { as: 'raised', name: 'Bloom' })],
    [theme(8, 0.76, 'tune replies pad low haze ripples', { as: 'raised', name: 'Bloom' })],
    [
      link(2, 0.66, 'pad low haze ripples drops', 'Swell'),
      theme(8, 0.8, 'tune shimmer pad low haze ripples', { as: 'raised', name: 'Bloom' }),
    ],
    [theme(9, 0.76, 'tune shimmer pad low haze ripples', { as: 'recoloured', name: 'Bloom' })],
  ],
  waysOut: [
    [ending(3, 0.38, 'tune pad low drops', { hold: 2 })],
    [ending(2, 0.4, 'tune pad low haze', { hold: 1 })],
    [ending(4, 0.38, 'tune pad low drops', { hold: 2 })],
    [ending(4, 0.4, 'tune pad low ripples', { hold: 3 })],
  ],
  episodes: [
    [
      theme(8, 0.5, 'tune pad low drops', { as: 'pedal' }),
      contrast(6, 0.6, 'tune pad low haze ripples', 'Drift'),
    ],
    [
      theme(8, 0.58, 'tune replies pad low haze'),
      contrast(4, 0.36, 'tease haze drops', { as: 'vamp', name: 'Stillness' }),
    ],
    [
      theme(8, 0.42, 'tune pad drops'),
      contrast(8, 0.62, 'tune pad low haze> ripples', { as: 'development', name: 'Drift' }),
    ],
    [
      theme(8, 0.6, 'tune shimmer pad low ripples', { as: 'recoloured' }),
      contrast(4, 0.42, 'tune pad low', 'Stillness'),
    ],
  ],
  alone: theme(8, 0.6, 'tune pad low drops haze>'),
  button: 'tune pad low haze',
};

export const WIDE = { name: 'Slow, in four', metre: FOUR_FOUR, feet: SPARSE } as const;
export const ROCKING = { name: 'Slow, in three', metre: THREE_FOUR, feet: SPARSE_IN_THREE } as const;

/** The eighths after which each voice comes round, from sparse to busy. No two of a set share a factor. */
export const DROPS: readonly (readonly number[])[] = [
  [11, 13],
  [9, 14],
  [7, 11],
  [7, 9],
  [9, 11, 13],
  [5, 11],
  [7, 10, 13],
  [5, 7],
  [5, 9, 13],
  [5, 7, 11],
];
export const RIPPLES: readonly (readonly number[])[] = [
  [5, 7, 9, 11],
  [4, 7, 9, 11],
  [4, 5, 7, 9],
  [3, 5, 7, 8],
  [3, 4, 5, 7],
];
