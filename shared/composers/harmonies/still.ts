// Most chords last two bars and share notes with the next, and no leading note pulls them on.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';

const major = vocabulary({
  openings: 'I I | IV IV | vi vi | I/3 I/3 | I IV/5 | I iii | Isus2 I | ii ii',
  onwards: 'IV IV | vi vi | ii ii | iii iii | Vsus4 Vsus4 | I I | vi IV | IV Vsus2 | I/3 IV',
  departures: 'IV IV | vi vi | ii ii | iii iii | IV I/3 | vi iii | Vsus2 Vsus2 | IV vi | bVII IV',
  closes: 'IV I | ii I | Vsus4 I | vi I | iii I',
  turns: 'IV IV | Vsus4 Vsus4 | ii IV | vi IV | vi Vsus4 | ii ii',
  vamps: 'I iii | I IV/5 | IV I/3 | vi IV',
  climbs: 'ii ii IV IV | vi vi Vsus4 Vsus4 | I/3 I/3 IV IV',
  codas: 'IV IV | vi IV | bVII IV/3 | IV iv',
});

const minor = vocabulary({
  openings: 'i i | bVI bVI | iv iv | i/3 i/3 | i iv/5 | i v | Isus2 i | bIII bIII',
  onwards: `bVI bVI | iv iv | bIII bIII | v v | bVIIsus2 bVIIsus2 | i i | bVI iv | bIII bVIIsus2
    | bVI bIII`,
  departures: `bVI bVI | iv iv | bIII bIII | v v | bVI bIII | iv i/3 | bVIIsus2 bVIIsus2 | bVI v | IV bVI`,
  closes: 'bVI i | iv i | v i | bVIIsus2 i | bIII i',
  turns: 'bVI bVI | i v | iv iv | bVI bVIIsus2 | iv v | bIII iv | Vsus4 Vsus4',
  vamps: 'i v | i bVI | i iv/5 | bVI iv',
  climbs: 'iv iv bVI bVI | bVI bVI bVIIsus2 bVIIsus2 | i/3 i/3 iv iv',
  codas: 'bVI iv | iv iv | bVI bVI | IV iv',
});

const dorian = vocabulary({
  openings: 'i i | i IV/5 | bIII bIII | i v | IV IV | Isus2 i',
  onwards: 'IV IV | bIII bIII | v v | bVII bVII | i i | bIII IV | ii ii',
  departures: 'IV IV | bIII bIII | v v | bVII IV | ii ii | bVII bVII | bVI bIII',
  closes: 'IV i | bVII i | v i | bIII i',
  turns: 'IV IV | bIII IV | v v | bVII bVII',
  vamps: 'i v | i IV/5 | bIII IV',
  climbs: 'bIII bIII IV IV | ii ii bIII bIII',
  codas: 'IV IV | bIII IV',
});

const lydian = vocabulary({
  openings: 'I I | I II | vi vi | I iii | II II | Isus2 I',
  onwards: 'II II | iii iii | vi vi | Vsus2 Vsus2 | I I | vi II | vii vii',
  departures: 'vi vi | iii iii | II II | vi iii | Vsus2 Vsus2 | vii vii | vii iii',
  closes: 'II I | iii I | vi I | Vsus2 I',
  turns: 'II II | vi II | iii II | Vsus2 Vsus2',
  vamps: 'I iii | I II | vi II',
  climbs: 'vi vi II II | iii iii Vsus2 Vsus2',
  codas: 'II II | vi II',
});

export const STILL: Vocabularies = { major, minor, dorian, lydian };
