// Each mode lives on the one chord that tells it from major or minor, so styles can share these.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';

/** Minor with a major IV. */
const dorian = vocabulary({
  openings: 'i IV | i bIII | i bVII | i v | i IV/5 | i ii | i,bVII IV/3 | i i,IV',
  onwards: 'i v | bVII IV | bIII IV | IV v | bIII bVII | IV/3 bVII | v IV | bIII,IV v',
  departures: 'IV i | bIII IV | bVII IV | v bIII | bIII bVII | IV v | bVII bIII | bVI bVII | bVI bIII',
  closes: 'bIII,bVII i | IV,bVII i | IV,v i | bIII,IV i | bVII,IV i | v,bVII i',
  turns: 'IV v | bIII bVII | IV bVII | bIII IV | bVII Vsus4 | v IV',
  vamps: 'i IV | i bVII | i IV/5 | i v',
  climbs: 'bIII IV v bVII | i/3 IV Vsus4 V | ii bIII IV bVII',
  codas: 'bIII IV | IV bVII | bVII IV | v IV',
});

/** Major with a flat VII. */
const mixolydian = vocabulary({
  openings: 'I bVII | I IV | I v | I I/3 | I IV/5 | I,bVII IV/3 | I ii | I I,bVII',
  onwards: 'IV v | I bVII | IV bVII | bVII IV | IV/3 Vsus4 | ii bVII | vi bVII | IV,ii v',
  departures: 'IV I/3 | ii IV | vi IV | bVII IV | ii vi | v ii | IV v | bIII IV | bVI bVII',
  closes: 'IV,bVII I | ii,bVII I | bVII,IV I | v,IV I | vi,bVII I | ii,IV I',
  turns: 'IV bVII | bVII Vsus4 | ii bVII | vi bVII | bVII IV | IV v',
  vamps: 'I bVII | I v | I IV/5 | bVII IV',
  climbs: 'ii I/3 IV bVII | IV v vi bVII | vi bVII Vsus4 V',
  codas: 'bVII IV | IV bVII | v IV | ii bVII',
});

/** Major with a major II. */
const lydian = vocabulary({
  openings: 'I II | I iii | I II/5 | I V | I vi | I,II iii | I V/3 | I I,II',
  onwards: 'iii V | I V | vi II | V II | iii II | vi,II V | vii iii | I II',
  departures: 'vi V | iii vi | V II | vi iii | iii II | V I | vi II | vii iii | vi vii',
  closes: 'vi,V I | II,V I | iii,II I | vi,II I | V,II I | iii,V I',
  turns: 'II V | vi II | iii II | II Vsus4,V | vi V | I II',
  vamps: 'I II | I V/3 | vi II | I iii',
  climbs: 'I II iii V | vi vii I II | iii II/3 Vsus4 V',
  codas: 'vi II | II V | iii II | V II',
});

export const CHURCH_MODES: Omit<Vocabularies, 'major' | 'minor'> = { dorian, mixolydian, lydian };
