// Bass lines that move by step, applied dominants, and cadences that are prepared.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';
import { CHURCH_MODES } from './modes.ts';

const major = vocabulary({
  openings: `I V/3 | I vi | I IV/5 | I iii | I I/3 | I ii7/7 | I,V/3 vi | I I,Imaj7/7 | I IV | I,I/3 IV
    | I III7/5 | I ii/3 | I/3 IV | I I,V`,
  onwards: `vi,IV V | ii/3 V | IV V | I,vi Vsus4,V | IV,II7/3 V | vi iii | vi,II7 V | I/3,IV V
    | IV/3 V | ii7 V7 | vi IV | I ii,V | V/3,I ii,V | IV,I/3 ii,V`,
  departures: `IV I/3 | ii vi | vi iii | vi IV | ii I/3 | IV,V iii,vi | I7 IV | III7 vi | IV/3 I/5
    | VI7 ii | iv I/3 | bVI bIII`,
  closes: `IV,V7 I | ii7,V7 I | I/5,V7 I | vi,V7 I | ii/3,V7 I | IV,iv I | V7sus4,V7 I | IV/3,V7 I
    | I,V7 I | V7/3 I`,
  turns: `IV V | ii7 Vsus4,V | ii/3 V7 | vi,II7 V | I/5 V7 | IV,II7/3 V | vi Vsus4,V | I,IV V
    | V/3,I V`,
  vamps: 'I IV/5 | I Vsus4,V | I ii7/7 | vi IV | I iv/5',
  climbs: 'I/3 IV II7/3 V7 | I/5 V7sus4 I/5 V7 | vi IV ii7 V7 | iii IV Vsus4 V7',
  codas: 'IV iv | vi ii7,V7 | I7 IV/5 | IV V7sus4 | bVI iv | ii7 V7',
});

const minor = vocabulary({
  openings: `i V/3 | i bVII | i iv | i bVI | i i,i7/7 | i iv/5 | i v/3 | i bIII | i i/3 | i,v/3 bVI
    | i iv7 | i ii7b5 | bVI i/5 | i i,V`,
  onwards: `i,iv V | bVI V | bVII,bIII V | bIII bVII | bVI,iv Vsus4,V | bVII7 bIII | iv/3 V | iv V
    | bVI,iv V | i/3,iv V | V7 bVI | V,i iv,V | bVI bVII | i v`,
  departures: `iv i/3 | bVI bIII | iv bVII | bIII bVI | bVI iv | bVII bIII | iv,bVII bIII,bVI
    | bIII bVII/3 | I7 iv | bII bVI | IV/3 bVII`,
  closes: `iv,V7 i | i/5,V7 i | ii7b5,V7 i | bVI,V7 i | bVI,bVII i | Vsus4,V7 i | iv/3,V i
    | bII/3,V7 i | i,V7 i | bIII,V7 i`,
  turns: `iv V | bVI V | ii7b5 V7 | iv Vsus4,V | i/5 V7 | bVI,iv V | bII/3 V7 | i,iv V | bIII,iv V
    | Vsus4 V`,
  vamps: 'i iv/5 | i Vsus4,V | i bVI | i,bVI V | i v',
  climbs: 'i/3 iv II7/3 V7 | i/5 V7sus4 i/5 V7 | bVI iv ii7b5 V7 | bVI bIII/3 iv V7',
  codas: 'iv V7 | bVI iv | I7 iv/5 | bVI ii7b5,V7 | bII/3 V7',
});

export const ROMANTIC: Vocabularies = { ...CHURCH_MODES, major, minor };
