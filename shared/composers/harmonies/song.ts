// The chords of folk and pop songs, most of them in root position.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';
import { CHURCH_MODES } from './modes.ts';

const major = vocabulary({
  openings: `I V | I IV | I vi | I iii | I V/3 | I I | I ii | I,V vi | I,IV I | I I,IV | IV I | vi IV
    | I IV,V | I I/3`,
  onwards: `vi IV | IV V | I V | ii V | vi V | IV,I V | vi iii | IV Vsus4,V | vi,IV V | I/3 IV | ii IV
    | II V`,
  departures: `IV I | vi IV | IV V | ii vi | vi iii | IV I/3 | ii IV | iii vi | vi V | III vi | bVII IV
    | bVI bVII`,
  closes: 'IV,V I | ii,V I | IV I | V I | vi,V I | IV,iv I | I/5,V I | ii,IV I | Vsus4,V I',
  turns: 'IV V | ii V | IV Vsus4,V | vi V | II V | ii IV | I/3,IV V | bVII V',
  vamps: 'I IV | I Vsus4 | I IV/5 | vi IV | I IV,V',
  climbs: 'ii I/3 IV V | vi V/3 I,IV Vsus4,V | IV V vi V | iii IV Vsus4 V',
  codas: 'IV V | IV iv | ii IV | vi IV | IV/5 Vsus4',
});

const minor = vocabulary({
  openings: `i bVI | i bVII | i iv | i bIII | i v | i i | i,bVII bVI | i,iv i | i i,bVII | bVI i | iv i
    | i bVI,bVII | i v/3`,
  onwards: `bIII bVII | bVI bVII | bVI V | iv v | iv V | bVII bIII | i v | bVI,bIII bVII | iv bVII
    | bVI iv | bIII iv,v`,
  departures: `bVI bIII | iv i | bVI bVII | bIII bVII | iv bVII | bVI iv | bIII bVI | bVII bIII | iv v
    | IV bVI | bII bVI`,
  closes: 'bVI,bVII i | iv,v i | iv,V i | bVI,V i | bVII i | iv,bVII i | bIII,bVII i | v i | bVI,v i',
  turns: 'bVI bVII | iv V | bVI V | iv v | iv Vsus4,V | bIII bVII | iv bVII | i/3,iv V',
  vamps: 'i bVI | i bVII | i iv | i v | i bVI,bVII',
  climbs: 'iv v bVI bVII | bVI bVII Vsus4 V | i/3 iv Vsus4 V | bVI bIII iv V',
  codas: 'bVI bVII | iv v | bVI iv | iv V',
});

export const SONG: Vocabularies = { ...CHURCH_MODES, major, minor };
