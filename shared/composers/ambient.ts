// prettier-ignore
import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import { counterLine, replies } from '../composing/arranging/counter-line.ts';
import { pedalled, swelling } from '../composing/arranging/expression.ts';
import { accompanist, comped, sustained, type Figure } from '../composing/arranging/figures.ts';
import { asWritten } from '../composing/arranging/variation.ts';
import { bassLine, closeChords, spread } from '../composing/arranging/voicing.ts';
import { contrast, ending, intro, theme, type Form } from '../composing/lead-sheet/form.ts';
import { OPEN_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Harmony } from '../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../composing/lead-sheet/rhythms.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { FOUR_FOUR, THREE_FOUR, type Metre } from '../theory/metre.ts';
import { EIGHTH, QUARTER } from '../units.ts';
import type { Composer } from './composer.ts';

const FORMS: Form[] = [
  [
    intro(2, 0.5, 'pad tease'),
    theme(8, 0.5, 'tune pad low'),
    contrast(4, 0.75, 'tune pad low haze ripples', 'Drift'),
    theme(4, 0.55, 'tune replies pad low'),
    ending(3, 0.38, 'tune pad low'),
  ],
  [
    intro(2, 0.5, 'pad drops'),
    theme(8, 0.48, 'tune pad drops'),
    contrast(4, 0.62, 'tune pad low haze', 'Drift'),
    theme(8, 0.75, 'tune replies pad low haze ripples'),
    ending(3, 0.38, 'tune pad low'),
  ],
  [
    intro(2, 0.5, 'pad low tease'),
    theme(8, 0.5, 'tune replies pad low'),
    contrast(8, 0.78, 'tune pad low haze ripples', 'Drift'),
    theme(8, 0.5, 'tune pad low drops'),
    ending(3, 0.36, 'tune pad low haze'),
  ],
  [
    intro(2, 0.5, 'pad ripples'),
    theme(8, 0.52, 'tune pad low ripples'),
    contrast(8, 0.45, 'tune replies pad haze', 'Stillness'),
    theme(4, 0.72, 'tune pad low haze ripples'),
    ending(4, 0.38, 'tune pad low drops'),
  ],
];

// Neighbouring chords share two notes or more, and no leading note pulls them on.
const MAJOR: Harmony = {
  themes: [
    'I I IV IV vi vi IV I',
    'I iii vi IV I iii IV I',
    'I IV/5 I Vsus4 vi IV ii I',
    'IV I/3 IV vi IV I/3 Vsus4 I',
    'I vi I IV I vi Vsus4 I',
    'I I/3 IV Vsus2 I I/3 IV I',
    'vi IV I Vsus4 vi IV IV I',
  ],
  contrasts: [
    'IV IV I/3 I/3 ii vi IV Vsus4',
    'vi vi iii iii IV I/3 ii IV',
    'ii vi IV I vi II/3 IV Vsus4',
    'bVII IV/3 I vi bVII IV/3 ii Vsus4',
  ],
  vamps: ['I IV/5', 'I I', 'IV Vsus4', 'vi IV'],
  codas: ['IV iv', 'vi IV', 'bVII IV/3', 'bVI iv'],
};

const MINOR: Harmony = {
  themes: [
    'i i bVI bVI iv iv bVI i',
    'i bIII bVI iv i bIII iv i',
    'i iv/5 i bVII bVI iv v i',
    'bVI i bVI bIII bVI i bVIIsus2 i',
    'i v bVI bIII i v iv i',
    'i bVI/3 i Vsus4 i bVI iv i',
    'iv i bVI bVIIsus2 iv i bVI i',
  ],
  contrasts: [
    'bVI bVI bIII bIII iv i bVI bVIIsus2',
    'iv iv i/3 i/3 bVI bIII iv Vsus4',
    'bIII v bVI iv bIII bVII IV/3 bVI',
    'bVI bIII/3 iv bII bVI bIII iv Vsus4',
  ],
  vamps: ['i bVI', 'i i', 'i iv/5', 'bVI bVIIsus2'],
  codas: ['bVI iv', 'IV iv', 'bVI bIImaj7', 'IV/3 bVI'],
};

interface Pace {
  name: string;
  metre: Metre;
  rhythms: Rhythms;
  /** Figures on a close chord: a few notes that fall like drops, and a steady ripple. */
  drops: Figure[];
  ripples: Figure[];
}

// prettier-ignore
const WIDE: Pace = {
  name: 'Slow, in four',
  metre: FOUR_FOUR,
  rhythms: {
    openings: ['x--- x-x-', 'x-x- x---', '..x- x-x-', 'x--x x---', 'x--- -xx-', 'xx-- x---', '..xx x---', 'x-x- --x-', 'x-xx x---', '.xx- x-x-', 'x--- xxx-', 'xxx- --x-'],
    answers: ['x--- ----', 'x--- --..', 'x-x- ----', 'x--- x---', 'xx-- ----', 'x--- -.x-'],
    flows: ['x--- x---', 'x--- --x-', 'x--- x-x-', '..x- x-x-', 'x-x- x---', 'x--x x---', 'x-x- x-x-', 'x-xx x---'],
    halfCloses: ['x--- ----', 'x--- --..', 'x-x- --..'],
    fullCloses: ['x--- ----', 'x-x- ----'],
  },
  drops: ['. . 1 - - 3 - - | . 2 - - - - ,1 -', '0 - - 2 - - ,3 - | . . ,1 - - - - -', '. 0 2 - - - - - | . . . ,3 1 - - -'],
  ripples: ['0 1 2 3 - ,2 ,1 -', '0 2 ,1 3 ,2 - ,1 ,2', '0 ,1 3 0 ,1 3 ,2 ,1', '0 1 2 ,3 - - ,3 2 1 ,2 - -'],
};

// prettier-ignore
const ROCKING: Pace = {
  name: 'Slow, in three',
  metre: THREE_FOUR,
  rhythms: {
    openings: ['x- x- x-', 'x- -x x-', 'xx x- --', '.. xx x-', 'x- xx --', 'x- -- xx', '.x x- x-', 'x- xx x-', 'xx -- x-'],
    answers: ['x- -- --', 'x- x- --', 'x- -- ..', 'xx -- --', 'x- -. x-'],
    flows: ['x- -- x-', 'x- x- --', '.. x- x-', 'x- x- x-', 'x- -x x-', 'x- -- xx'],
    halfCloses: ['x- -- --', 'x- -- ..', 'x- x- --'],
    fullCloses: ['x- -- --', 'x- x- --'],
  },
  drops: ['. . 13 - - - | . . ,02 - - -', '. 1 - 3 - - | . . ,2 - - -', '0 - - ,2 - - | . . . ,3 ,1 -'],
  ripples: ['0 1 2 3 - ,1', '0 2 ,1 3 ,2 ,1', '0 ,1 3 - ,2 -'],
};

function write(decide: Decider, features: Features): Arrangement {
  const pace = decide.weighted(
    'metre',
    decide.read('symmetry'),
    [
      [ROCKING, 1],
      [WIDE, 2],
    ],
    ({ name }) => name,
  );
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['celesta', 'vibraphone', 'piano', 'tines']);
  const sheet = writeLeadSheet(decide, features, {
    ...pace,
    tempo: [54, 78],
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN, mixolydian: MIXOLYDIAN, lydian: LYDIAN },
    colours: { M: ['add9'], m: ['m7'] },
    plans: [PERIOD, SONG, RHYMED_PERIOD, SENTENCE],
    gestures: OPEN_GESTURES,
    idiom: { semitoneSteps: 0.5, repeats: 2.2, leaps: 0.9 },
    range: [65, 89],
  });

  const pad = accompanist({
    hand: sustained,
    voice: (section) => spread(closeChords(section, [53, 72], 4)),
    lands: ['0123'],
  });
  const low = accompanist({
    hand: sustained,
    voice: (section) => bassLine(section, [34, 47]).map((pitch) => [pitch]),
    lands: ['0'],
  });
  const high = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [72, 90], 4, 'around'),
    lands: ['13', QUARTER],
  });
  const harp = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [52, 74], 4),
    lands: ['0123', EIGHTH],
  });

  return arrange(decide, sheet, {
    feel: { looseness: 1 },
    rubato: { cadence: 0.06, ending: 0.15 },
    // prettier-ignore
    players: [
      { name: 'Melody', role: 'melody', instrument: lead, touch: { velocity: 84, sings: true }, mix: { level: 0, pan: 0.1, reverb: 0.9 },
        plays: { tune: asWritten }, controls: pedalled },
      { name: 'Harp', role: 'arpeggio', instrument: 'harp', touch: { velocity: 70 }, mix: { level: -6, pan: -0.4, reverb: 0.9 },
        plays: { tease: asWritten, replies: (section) => replies(section, [62, 88], EIGHTH), drops: high(decide.any('texture', pace.drops)), ripples: harp(decide.byDetail('arpeggio', pace.ripples)) } },
      { name: 'Haze', role: 'counter', instrument: chooseInstrument(decide, 'Haze', 'hueStrength', ['slowStrings', 'choir']), touch: { velocity: 72 }, mix: { level: -7.5, pan: 0.4, reverb: 1 },
        plays: { haze: (section) => counterLine(section, [57, 74]) }, controls: swelling(2, 0.25) },
      { name: 'Pad', role: 'harmony', instrument: chooseInstrument(decide, 'Pad', 'colourfulness', ['warmPad', 'synthStrings', 'haloPad']), touch: { velocity: 72 }, mix: { level: -2.5, reverb: 0.9 },
        plays: { pad: pad() }, controls: swelling(4, 0.24) },
      { name: 'Low pad', role: 'bass', instrument: 'warmPad', touch: { velocity: 78 }, mix: { level: -6, reverb: 0.4 },
        plays: { low: low() }, controls: swelling(4, 0.15) },
    ],
  });
}

export const ambient: Composer = {
  id: 'ambient',
  name: 'Ambient',
  description: 'Slow pads that swell under a sparse bell or piano line',
  version: 1,
  write,
};
