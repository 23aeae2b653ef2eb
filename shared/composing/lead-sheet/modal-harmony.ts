import type { Harmony } from './progressions.ts';

// Each mode lives on the one chord that tells it from major or minor, so styles can share these.

/** Minor with a major IV. */
export const DORIAN: Harmony = {
  themes: [
    'i IV i v i IV bIII,bVII i',
    'i bIII bVII IV i bIII IV,bVII i',
    'i i7/7 IV/3 bVII i bIII IV,v i',
    'i bVII IV v i bVII bIII,IV i',
    'i v bVII IV i v IV,bVII i',
  ],
  contrasts: [
    'IV i IV i bIII bVII IV v',
    'bIII IV v i bIII IV bVII bVII',
    'bVII IV/3 v i bVII bIII IV Vsus4',
    'bVI bVII bIII i bVI bVII IV Vsus4,V',
  ],
  vamps: ['i IV', 'i bVII', 'i IV/5'],
  codas: ['i IV', 'bIII IV', 'IV bVII'],
};

/** Major with a flat VII. */
export const MIXOLYDIAN: Harmony = {
  themes: [
    'I bVII IV v I bVII IV,bVII I',
    'I IV I bVII I IV ii,bVII I',
    'I v IV bVII I v IV,bVII I',
    'I I/3 IV bVII I vi IV,bVII I',
    'I bVII/3 IV/3 Vsus4 I bVII ii,IV I',
  ],
  contrasts: [
    'IV I/3 ii I IV vi bVII bVII',
    'vi IV I v vi IV bVII Vsus4',
    'ii vi bVII IV ii vi bVII Vsus4',
    'IV bVII bIII IV ii v bVI bVII',
  ],
  vamps: ['I bVII', 'I v', 'I IV/5'],
  codas: ['bVII IV', 'I bVII', 'IV bVII'],
};

/** Major with a major II. */
export const LYDIAN: Harmony = {
  themes: [
    'I II7/7 I V I II7/7 vi,V I',
    'I II iii V I II vi,V I',
    'I II vii iii I II vi7,V I',
    'I V/3 vi II I V/3 II,V I',
    'I iii II V I iii II,V I',
  ],
  contrasts: [
    'vi V I II vi iii II V',
    'iii vi II V iii vi II Vsus2',
    'V II/3 iii vii vi iii II V',
    'vi vii I II iii vi II7 Vsus4,V',
  ],
  vamps: ['I II7/7', 'I II', 'I V/3'],
  codas: ['I II7/7', 'vi II', 'II V'],
};
