// Loops of four bars, which often start away from home and are turned the second time round.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';
import { CHURCH_MODES } from './modes.ts';

const major = vocabulary({
  openings: `vi IV | IV I | I V | IV V | I iii | IV vi | I ii | ii IV | vi V | I vi | IV IV,V | vi iii
    | I I,V`,
  onwards: 'I V | vi V | vi IV | vi iii | V ii | IV V | I iii | ii V | IV I | I,iii vi | IV Vsus4',
  departures: 'IV I/3 | vi V | ii vi | IV vi | vi IV | ii iii | IV V | III vi | bVII IV',
  closes: 'V I | IV I | Vsus4 I | IV,V I | ii,V I | vi,V I | ii I',
  turns: 'IV V | I V | ii Vsus4 | vi V | I/3 IV | ii IV | vi IV,V',
  vamps: 'vi IV | I Vsus4 | IV V | IV vi',
  climbs: 'ii iii IV V | IV V vi V | vi IV Vsus4 V | IV IV Vsus4 V',
  codas: 'IV V | IV iv | vi IV | ii Vsus4',
});

const minor = vocabulary({
  openings: `i bVI | i bVII | bVI iv | i bIII | iv bVI | i v | bVI bVII | i i | iv i | i iv | bVI i
    | i i,bVII | iv v`,
  onwards: `bIII bVII | bVI bVII | i bVII | v bVI | bVI iv | i bIII | iv v | bVI v | bIII iv
    | iv bVI,bVII | i v`,
  departures: 'bVI bIII | iv i | bIII bVII | bVI bVII | iv bVI | bVI i | bIII iv | iv bVII | IV bVI',
  closes: 'bVII i | bVI,v i | iv,v i | v i | bVI,bVII i | iv i | bIII,bVII i',
  turns: 'bVI bVII | iv v | bIII bVII | bVI v | iv bVII | bVI Vsus4,V | i bVII',
  vamps: 'i bVI | i bVII | i v | iv bVI',
  climbs: 'iv v bVI bVII | bVI bVII Vsus4 V | bVI bVI bVII bVII | i/3 iv bVI bVII',
  codas: 'bVI bVII | iv v | bVI iv | iv bVII',
});

export const LOOPS: Vocabularies = { major, minor, dorian: CHURCH_MODES.dorian };
