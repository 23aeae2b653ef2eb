import { mod } from '../arithmetic.ts';
import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement, type Way } from '../composing/arranging/arrangement.ts';
import { counterLine } from '../composing/arranging/counter-line.ts';
import { swelling } from '../composing/arranging/expression.ts';
import { accompanist, broken, comped, sustained, type Figure } from '../composing/arranging/figures.ts';
import { roll, sweep } from '../composing/arranging/flourishes.ts';
import { asWritten, ornamented, softer, transposed } from '../composing/arranging/variation.ts';
import { bassLine, closeChords, openChords, spread } from '../composing/arranging/voicing.ts';
import { contrast, ending, intro, link, theme, type Form } from '../composing/lead-sheet/form.ts';
import { MOTIF_GESTURES, OPEN_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE } from '../composing/lead-sheet/phrase-plan.ts';
import type { Harmony } from '../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../composing/lead-sheet/rhythms.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { FOUR_FOUR, SIX_EIGHT, type Metre } from '../theory/metre.ts';
import { SIXTEENTH } from '../units.ts';
import type { Composer } from './composer.ts';

const CLIMAX = 'tune violins counter strings drive basses timpani arpeggios';

// prettier-ignore
const FORMS: Form[] = [
  [intro(2, 0.45, 'harp strings'), theme(8, 0.42, 'tune harp basses'), contrast(8, 0.62, 'tune counter strings ostinato basses'), link(2, 0.75, 'strings drive basses roll sweep'), theme(8, 0.95, CLIMAX, 'Climax'), ending(3, 0.4, 'tune harp strings basses')],
  [intro(2, 0.48, 'ostinato basses'), theme(8, 0.45, 'tune ostinato basses'), theme(8, 0.58, 'ornaments counter harp ostinato basses'), contrast(8, 0.74, 'tune strings drive basses roll sweep'), theme(8, 0.95, CLIMAX, 'Climax'), ending(3, 0.45, 'tune harp strings basses')],
  [intro(2, 0.45, 'tease strings basses'), theme(8, 0.42, 'tune harp strings'), contrast(8, 0.66, 'tune counter ostinato basses roll sweep'), theme(8, 0.95, CLIMAX, 'Climax'), theme(4, 0.36, 'tune harp', 'Echo'), ending(3, 0.34, 'tune harp strings basses')],
  [intro(4, 0.45, 'tease harp basses'), theme(8, 0.42, 'tune harp strings'), theme(8, 0.55, 'ornaments counter ostinato basses'), contrast(8, 0.68, 'tune counter strings ostinato basses'), link(4, 0.78, 'strings drive basses roll sweep'), theme(8, 0.95, CLIMAX, 'Climax'), theme(4, 0.4, 'tune harp strings', 'Echo'), ending(4, 0.36, 'tune harp strings basses')],
];

const MAJOR: Harmony = {
  themes: [
    'I V/3 vi IV I/3 IV Vsus4,V I',
    'I IV/5 I V vi IV I/5,V I',
    'I iii IV Vsus4,V I iii IV,iv I',
    'vi IV I V vi IV Vsus4,V I',
    'I II/3 IV/3 V I vi bVI,bVII I',
    'I I/3 IV V vi iii IV,V I',
    'I vi IV,ii V I bVII IV/3,iv/3 I',
  ],
  contrasts: [
    'IV I/3 V vi IV I/3 ii Vsus4,V',
    'vi V/3 I IV ii I/3 IV V',
    'ii I/3 IV V vi V/3 IV Vsus4,V',
    'vi IV I III vi IV bVI bVII',
    'bVI bIII bVII IV bVI bVII Vsus4 V',
  ],
  vamps: ['I IV/5', 'vi IV', 'I Vsus4', 'I bVI'],
  codas: ['IV iv', 'bVI bVII', 'vi IV', 'IV/5 Vsus4'],
};

const MINOR: Harmony = {
  themes: [
    'i bVI bIII bVII i bVI iv,v i',
    'i i/3 iv V i bVI iv,V i',
    'i bIII bVII IV i bIII bVI,bVII i',
    'i bVI/3 iv/5 V/3 i bVI Vsus4,V i',
    'i v bVI bIII iv i/5 Vsus4,V i',
    'i iv bVI V i iv bII,V i',
    'bVI bVII i v bVI iv bVII i',
  ],
  contrasts: [
    'iv i/3 bVI bVII iv i/3 bVI Vsus4,V',
    'bVI bIII iv i bVI bIII iv V',
    'iv v bVI bVII bIII iv bVI Vsus4,V',
    'bIII bVII iv bVI bIII bII bVI V',
  ],
  vamps: ['i bVI/3', 'i iv/5', 'i Vsus4', 'i bVI,bVII'],
  codas: ['bVI iv', 'iv V', 'bVI bVII', 'i bII'],
};

interface Gait {
  name: string;
  metre: Metre;
  rhythms: Rhythms;
  /** On the rungs of `openChords`. */
  harp: Figure[];
  arpeggios: Figure;
  /** On a close triad: the ostinato, and what it becomes on the way to the climax. */
  ostinatos: Figure[];
  drives: Figure[];
  timpani: Figure[];
}

// prettier-ignore
const BROAD: Gait = {
  name: 'Broad, in four',
  metre: FOUR_FOUR,
  rhythms: {
    openings: ['x--- x--x', 'x--- --xx', 'x--x x---', 'x-x- x---', 'x--- x-x-', 'x-x- x--x', 'x--x x-x-', 'x--- -xxx', 'xxx- --x-', 'x-- --- x-- xxx', 'x-- xxx x-- ---', '..x- x-xx', 'x-xx x-x-', 'x--x xxx-'],
    answers: ['x--- ---.', 'x--- x--.', 'x-x- ---.', 'x--- -.x-', 'x--- -.xx', 'xxx- ---.', 'x--x x--.'],
    flows: ['x--- x-x-', 'x--x x---', 'x-x- x-x-', 'x--x x--x', 'x--- xxx-', 'x--x x-x-', 'x-x- x-xx', 'x-xx x-x-'],
    halfCloses: ['x--- --..', 'x--- x-..', 'x--- -.x-', 'x-x- -.xx'],
    fullCloses: ['x--- ---.', 'x--- --..', 'x-x- ---.'],
  },
  harp: ['0 1 2 3 4 - - -', '0 1 3 2 4 - 3 -', '0 1 2 3 4 3 2 1', '0 2 3 1 3 4 2 3'],
  arpeggios: '0 1 2 3 4 3 2 1 0 1 2 3 4 3 2 1',
  ostinatos: ['>0 0 2 >0 0 2 >0 1', '>0 2 1 2 >0 2 1 2', '>02 ,02 ,02 >02 ,02 ,02 >02 ,02', '>0 1 2 >0 1 2 >1 2', '>0 - 0 0 2 - 0 0 >1 - 0 0 2 - 0 0'],
  drives: ['>02 0 0 >02 0 0 >12 0', '>02 - 0 0 >02 - 0 0 >02 - 0 0 >12 - 0 0', '>0 2 1 2 >0 2 1 2 >0 2 1 2 >0 2 1 2', '>02 0 0 >02 0 0 >02 0 0 >12 1 1'],
  timpani: ['>0 - - - . . . . | 0 - - - . . ,0 ,0', '>0 - - 0 - - . . | 0 - - - . . 0 -', '>0 - . . | 0 - . ,0'],
};

// prettier-ignore
const RIDING: Gait = {
  name: 'Riding, in six-eight',
  metre: SIX_EIGHT,
  rhythms: {
    openings: ['x-- x-x', 'x-x x--', 'x-- -xx', 'x-- xxx', 'xxx x--', 'x-x x-x', 'x--xx- x-----', 'x----- x--xx-', 'x-x xxx', '.xx x-x'],
    answers: ['x-- ---', 'x-- --.', 'x-- x-.', 'x-- -.x', 'x-x x-.', 'xxx x-.'],
    flows: ['x-- x--', 'x-- x-x', 'x-x x--', 'x-x x-x', 'x-- xxx', 'xxx x-x'],
    halfCloses: ['x-- --.', 'x-- x-.', 'x-- -.x'],
    fullCloses: ['x-- --.', 'x-- -..'],
  },
  harp: ['0 1 2 3 - -', '0 1 3 4 3 -', '0 1 2 3 2 1', '0 2 3 4 3 2'],
  arpeggios: '0 1 2 3 4 3 2 1 2 3 4 3',
  ostinatos: ['>0 0 0 >2 0 0', '>0 1 2 >0 1 2', '>02 . 02 >02 . 02', '>0 2 1 >2 0 1'],
  drives: ['>02 0 0 >12 0 0', '>02 - 0 0 0 - >12 - 0 0 0 -', '>0 1 2 1 2 1 >0 1 2 1 2 1'],
  timpani: ['>0 - - . . . | 0 - - . . ,0', '>0 - ,0 0 - - | 0 - - . . .'],
};

/** Two octaves in which each soloist sings. */
const SOLOISTS = { flute: [65, 89], oboe: [62, 86], clarinet: [60, 84], horn: [57, 77] } as const;

function write(decide: Decider, features: Features): Arrangement {
  const gait = decide.weighted(
    'metre',
    decide.read('symmetry'),
    [
      [RIDING, 1],
      [BROAD, 2],
    ],
    ({ name }) => name,
  );
  const soloist = chooseInstrument(decide, 'Soloist', 'warmth', ['flute', 'oboe', 'clarinet', 'horn']);
  const sheet = writeLeadSheet(decide, features, {
    ...gait,
    tempo: [72, 112],
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN, mixolydian: MIXOLYDIAN, lydian: LYDIAN },
    plans: [PERIOD, SENTENCE, RHYMED_PERIOD],
    gestures: [...OPEN_GESTURES, ...MOTIF_GESTURES],
    idiom: { semitoneSteps: 0, repeats: 1.4, leaps: 0.8 },
    range: SOLOISTS[soloist],
  });

  // Horns lie inside the orchestra, and a woodwind above it.
  const isLow = soloist === 'horn';
  const strings = accompanist({
    hand: sustained,
    voice: (section) =>
      isLow ? closeChords(section, [67, 84], 3, 'around') : spread(closeChords(section, [55, 74], 3)),
    lands: ['012'],
  });
  const ostinato = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [48, 65], 3),
    lands: ['02'],
  });
  const harp = accompanist({
    hand: broken,
    voice: (section) => openChords(isLow ? { ...section, melody: [] } : section, [40, 53]),
    lands: ['01234', SIXTEENTH],
  });
  const basses = accompanist({
    hand: sustained,
    voice: (section) => bassLine(section, [31, 44]).map((pitch) => [pitch, pitch + 12]),
    lands: ['01'],
  });
  const timpani = accompanist({
    hand: comped,
    voice: (section) => bassLine(section, [40, 52]).map((pitch) => [pitch]),
    lands: ['0'],
  });
  const timpaniRoll: Way = (section) => {
    const last = section.chords[section.chords.length - 1];
    return roll(last, 40 + mod(last.bass - 40, 12), [SIXTEENTH, SIXTEENTH / 2]);
  };

  return arrange(decide, sheet, {
    feel: { looseness: 0.4 },
    rubato: { cadence: 0.07, ending: 0.25 },
    // prettier-ignore
    players: [
      { name: 'Melody', role: 'melody', instrument: soloist, touch: { velocity: 84, gate: 0.97, sings: true }, mix: { level: 0, pan: 0.05, reverb: 0.6 },
        plays: { tune: asWritten, ornaments: ornamented } },
      { name: 'Violins', role: 'counter', instrument: 'strings', touch: { velocity: 84, sings: true }, mix: { level: -2.5, pan: -0.35, reverb: 0.7 },
        plays: { violins: ({ melody }) => transposed(melody, melody.some(({ pitch }) => pitch > 84) ? 0 : 12) } },
      { name: 'Counter-line', role: 'counter', instrument: isLow ? 'oboe' : decide.any('counter', ['cello', 'horn'] as const), touch: { velocity: 76, sings: true }, mix: { level: -5.5, pan: 0.35, reverb: 0.6 },
        plays: { counter: (section) => counterLine(section, isLow ? [69, 84] : [52, 69]), tease: ({ melody }) => transposed(melody, isLow ? 12 : -12) } },
      { name: 'Strings', role: 'harmony', instrument: 'slowStrings', touch: { velocity: 72 }, mix: { level: -7.5, pan: -0.15, reverb: 0.7 },
        plays: { strings: strings() }, controls: swelling(4, 0.16) },
      { name: 'Ostinato', role: 'arpeggio', instrument: chooseInstrument(decide, 'Ostinato', 'colourfulness', ['strings', 'pizzicato']), touch: { velocity: 80, gate: 0.8 }, mix: { level: -6.5, pan: 0.25, reverb: 0.45 },
        plays: { ostinato: ostinato(decide.byDetail('texture', gait.ostinatos)), drive: ostinato(decide.any('secondTexture', gait.drives)) } },
      { name: 'Harp', role: 'arpeggio', instrument: 'harp', touch: { velocity: 78 }, mix: { level: -6, pan: -0.45, reverb: 0.6 },
        plays: { harp: harp(decide.byDetail('arpeggio', gait.harp)), arpeggios: softer(harp(gait.arpeggios), 22), sweep: (section) => sweep(section, [55, 91]) } },
      { name: 'Basses', role: 'bass', instrument: 'strings', touch: { velocity: 78 }, mix: { level: -7.5, pan: 0.2, reverb: 0.4 },
        plays: { basses: basses() } },
      { name: 'Timpani', role: 'bass', instrument: 'timpani', touch: { velocity: 84 }, mix: { level: -7.5, reverb: 0.6 },
        plays: { roll: timpaniRoll, timpani: timpani(decide.any('kick', gait.timpani)) } },
    ],
  });
}

export const cinematic: Composer = {
  id: 'cinematic',
  name: 'Cinematic',
  description: 'A soloist over strings and harp, building to one climax',
  version: 1,
  write,
};
