// Written as triads, to which a style adds the sevenths and ninths that the key allows.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';
import { CHURCH_MODES } from './modes.ts';

const major = vocabulary({
  openings: `ii V | IV iii | I vi | IV III7 | I IV | I iii | ii iii | I II9 | IV I | vi ii | I v7,I7
    | IV iv6 | ii V9sus4`,
  onwards: `I vi | ii V9sus4 | ii V | vi v7,I7 | iii,vi V9sus4 | IV iv6 | IV V9sus4 | iii vi | IV iii | iii VI7 | I IV`,
  departures: `IV iii | vi iii | ii vi | IV I | ii iii | iii vi | IV,V iii,vi | iii VI7 | v7,I7 IV
    | iv7,bVII9 iii | bVImaj7 V9sus4`,
  closes: `ii,V I | iv6,bVII9 I | ii,V9sus4 I | IV,iv6 I | IV,V9sus4 I | ii,bIImaj7 I | vi,V9sus4 I
    | iii,V9sus4 I | I,V9sus4 I`,
  turns: 'ii V9sus4 | ii V | IV V9sus4,V | iii,vi ii,V | vi V9sus4 | IV iv6 | I,vi ii,V',
  vamps: 'IV iii | ii V9sus4 | I IV | vi ii,V',
  climbs: 'ii iii IV V9sus4 | vi iii IV V9sus4 | iii IV V9sus4 V',
  codas: 'ii V9sus4 | IV iv6 | iii,vi ii,V | iv7 bVII9 | ii bIImaj7',
});

const minor = vocabulary({
  openings: `i iv | iv v | i bVI | iv bVII | bVI v | i bIII | i v | bVI V7 | i i | iv i | i bVII
    | ii7b5 V7`,
  onwards: `bVI V7 | i bVII | iv v | bIII bVI | i bIII | bVI V7sus4 | iv V7sus4 | i bvii7,bIII7
    | bVI v | ii7b5 V7 | iv bVII`,
  departures: `iv i | bVI bIII | iv bVII | bIII bVI | bVI v | bIII iv | bVI iv | I7 iv | bvii7,bIII7 bVI
    | bIImaj7 i`,
  closes: `ii7b5,V7 i | bVI,v i | iv,V7 i | bVI,V7 i | iv,v i | bVI,bVII i | iv,bIImaj7 i | bIII,v i
    | i,v i`,
  turns: 'iv v | iv V7sus4 | ii7b5 V7 | bVI V7 | bVI V7sus4,V7 | bIII,bVI v | i,bVI V7',
  vamps: 'i iv | bVI v | iv v | i V7sus4',
  climbs: 'iv v bVI bVII | bVI iv V7sus4 V7 | i iv bVI V7',
  codas: 'iv v | bVI ii7b5,V7 | iv bIImaj7 | bVI V7sus4',
});

export const SOUL: Vocabularies = { major, minor, dorian: CHURCH_MODES.dorian };
