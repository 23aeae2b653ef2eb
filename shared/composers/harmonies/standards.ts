// The changes of jazz standards: chains of two and five, turnarounds, and the back door.
import { vocabulary, type Vocabularies } from '../../composing/harmony/vocabulary.ts';
import { CHURCH_MODES } from './modes.ts';

const major = vocabulary({
  openings: `I vi | I,vi ii,V | ii V | I IV | I VI7 | I II7 | I iii,vi | I vii7b5,III7 | I v7,I7
    | IV iv7,bVII7 | I I | I ii,V | iii,VI7 ii,V`,
  onwards: `ii V | iii,vi ii,V | I vi | iii VI7 | vi II7 | IV iv6 | vi ii,V | I IV | IV,iii ii,V
    | I,vi ii,V | ii,V I,VI7 | iii vi`,
  departures: `IV iii,vi | vi ii | ii,V I | IV I | v7,I7 IV | iii,VI7 ii | vii7b5,III7 vi | vi II7
    | IV iv7,bVII7 | III7 VI7 | bVImaj7 bIImaj7`,
  closes: 'ii,V I | iv7,bVII7 I | II7,V I | ii,bII7 I | IV,V I | iii,V I | vi,V I | I,V I',
  turns: 'ii V | iii,vi ii,V | II7 ii,V | I,vi ii,V | iii,VI7 ii,V | vi,II7 ii,V | IV,iii ii,V',
  vamps: 'I,vi ii,V | iii,VI7 ii,V | I V9sus4 | ii V | I IV',
  climbs: 'ii iii IV V9sus4 | iii VI7 ii V | I/5 V9sus4 I/5 V',
  codas: 'ii V | iv7 bVII7 | ii bIImaj7 | iii,VI7 ii,V | bVImaj7 bIImaj7',
});

const minor = vocabulary({
  openings: `i iv | i ii7b5,V7 | iv bVII | i i | i bVI | i,i7/7 bVI | i I7 | ii7b5 V7 | i bvii7,bIII7
    | i v | i,bVI ii7b5,V7`,
  onwards: `ii7b5 V7 | bIII bVI | iv V7 | bVI V7 | iv,bVII bIII | i ii7b5,V7 | bVI7 V7 | iv bVII
    | i I7 | bVI ii7b5,V7`,
  departures: `iv bVII | bIII bVI | iv,bVII bIII | iv i | bVI iv | ii7b5,V7 i | I7 iv | bvii7,bIII7 bVI
    | bIImaj7 bVI | IV7 bVII`,
  closes: 'ii7b5,V7 i | bVI7,V7 i | iv,V7 i | iv,bII7 i | bVI,V7 i | bIII,V7 i | i,V7 i',
  turns: 'ii7b5 V7 | bVI7 V7 | iv V7 | i,bVI ii7b5,V7 | bIII,bVI ii7b5,V7 | iv ii7b5,V7',
  vamps: 'i iv | i,bVI ii7b5,V7 | i V7sus4 | i bVI7,V7',
  climbs: 'iv v bVI V7 | i iv ii7b5 V7 | i/5 V7sus4 i/5 V7',
  codas: 'ii7b5 V7 | bVI7 V7 | iv bIImaj7 | iv V7sus4',
});

export const STANDARDS: Vocabularies = { major, minor, dorian: CHURCH_MODES.dorian };
