// Broad chords a third apart, pedals, and suspended dominants.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';
import { CHURCH_MODES } from './modes.ts';

const major = vocabulary({
  openings: `I V/3 | I IV/5 | I iii | vi IV | I I/3 | I vi | I I | I IV | I V | IV I/3 | I bVII
    | I Vsus4`,
  onwards: `vi IV | I V | IV Vsus4,V | IV V | IV/3 V | IV,ii V | vi V | vi iii | ii Vsus4,V | bVI bVII
    | I/3 IV`,
  departures: `IV I/3 | vi IV | vi iii | ii I/3 | IV V | vi V/3 | iii IV | IV vi | III vi | bVII IV
    | bVI bIII`,
  closes: 'Vsus4,V I | I/5,V I | IV,iv I | IV,V I | bVI,bVII I | IV/3,iv/3 I | ii,V I | IV I | vi,V I',
  turns: 'IV V | ii Vsus4,V | bVI bVII | IV Vsus4,V | vi V | I/5 V | I/3,IV V',
  vamps: 'I IV/5 | vi IV | I Vsus4 | I bVI',
  climbs: 'ii I/3 IV V | IV V bVI bVII | vi V/3 I,IV Vsus4,V | I/5 Vsus4 I/5 V',
  codas: 'IV iv | bVI bVII | vi IV | IV/5 Vsus4',
});

const minor = vocabulary({
  openings: `i bVI | i i/3 | i bIII | i bVI/3 | i v | i iv | bVI bVII | i i | i bVII | i iv/5 | i v/3
    | bVI i`,
  onwards: `bIII bVII | iv V | bVII IV | bVI bIII | bVI V | i v | iv Vsus4,V | bVI bVII | iv/3 V
    | bIII iv | iv i/5,V`,
  departures: `iv i/3 | bVI bIII | bVI bVII | iv v | bIII bVII | bVI iv | bIII bVI | iv i/5 | IV bVI
    | bII bVI`,
  closes: 'iv,v i | iv,V i | bVI,bVII i | Vsus4,V i | bII,V i | bVII i | bVI,V i | i/5,V i | bVI,iv i',
  turns: 'bVI Vsus4,V | iv V | bVI V | bVI bVII | iv Vsus4,V | i/5 V | bII V',
  vamps: 'i bVI/3 | i iv/5 | i Vsus4 | i bVI,bVII',
  climbs: 'iv v bVI bVII | i/3 iv Vsus4 V | bVI bVII Vsus4 V | i/5 Vsus4 i/5 V',
  codas: 'bVI iv | iv V | bVI bVII | iv bII',
});

export const EPIC: Vocabularies = { ...CHURCH_MODES, major, minor };
