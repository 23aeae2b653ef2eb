import type { Style } from '../../composing/sheet/style.ts';

/** Periods, which ask and answer; sentences, which say it twice and then work on it; and songs that come round. */
export const SUNG_PLANS: Style['plans'] = {
  theme: ['abcHabdF', 'abcHabcF', 'abaHabdF', 'ababeedF', 'abaHccaF', 'aecHaedF', 'abcHcbaF'],
  contrast: ['ababccdH', 'abababcH', 'abcbabdH', 'aecbaedH'],
};

/** The hook, as often as it can be had. */
export const HOOK_PLANS: Style['plans'] = {
  theme: ['abababdF', 'abaHabcF', 'abcHabcF', 'aacHaadF', 'ababccaF', 'abaHccaF'],
  contrast: ['abababcH', 'abcbabcH', 'aacbaadH', 'ababccdH'],
};

/** Cells with silence between them. */
export const DRIFTING_PLANS: Style['plans'] = {
  theme: ['ab--ab-F', 'ab-ab-aF', 'abc-abcF', 'ab--abaF', 'aba-abaF', 'abab--aF'],
  contrast: ['ab--ab-H', 'ab--abaH', 'ab-ab--H'],
  development: 'a-a-a-aH',
};
