// Bright, quick changes, and the flat sixth and seventh of a fanfare.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';
import { CHURCH_MODES } from './modes.ts';
import { SONG } from './song.ts';

const major = vocabulary({
  openings: `I V | I IV | I vi | I iii | I bVII | I I | I,V vi | I IV,V | IV V | I,IV V | I V/3 | I ii
    | IV,V I`,
  onwards: `IV V | vi IV | ii V | iii vi | IV,II V | vi V | bVI bVII | IV Vsus4,V | I V | vi,IV V
    | II V`,
  departures: `IV I | vi IV | IV V | ii vi | vi iii | IV I/3 | ii IV | iii vi | vi V | III vi | bVII IV
    | bVI bVII`,
  closes: 'IV,V I | bVI,bVII I | ii,V I | II,V I | IV,iv I | vi,V I | bVII,V I | I/5,V I',
  turns: 'IV V | ii V | bVI bVII | II Vsus4,V | bVII V | vi,IV V | I/3,IV V',
  vamps: 'I IV,V | I bVII | bVI,bVII Vsus4,V | IV V',
  climbs: 'ii iii IV V | IV V bVI bVII | vi V/3 I,II Vsus4,V | I/3 IV II/3 V',
  codas: 'IV bVI,bVII | ii V | bVI bVII | IV Vsus4,V',
});

/** A song's, with firmer cadences. */
const minor = {
  ...SONG.minor,
  ...vocabulary({
    closes: 'bVI,bVII i | bVI,V i | iv,V i | iv,bVII i | ii7b5,V i | bII,V i | bVII,V i | bIII,V i',
    vamps: 'i bVI,bVII | i V | bVI bVII | i,bVII bVI,V',
    codas: 'bVI bVII | iv V | iv bVI,bVII | bII V',
  }),
};

export const ARCADE: Vocabularies = { ...CHURCH_MODES, major, minor };
