// prettier-ignore
import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import { bassRungs, walked } from '../composing/arranging/bass.ts';
import { replies } from '../composing/arranging/counter-line.ts';
import { chooseGroove, DRUM, drummer, type Beats, type Kit } from '../composing/arranging/drums.ts';
import { accompanist, comped, type Figure } from '../composing/arranging/figures.ts';
import { roll } from '../composing/arranging/flourishes.ts';
import { asWritten, ornamented, softer, underVoice } from '../composing/arranging/variation.ts';
import { closeChords } from '../composing/arranging/voicing.ts';
import { contrast, ending, intro, link, theme, type Form } from '../composing/lead-sheet/form.ts';
import { HOOK_GESTURES, MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { PERIOD, ROUND, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Harmony } from '../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../composing/lead-sheet/rhythms.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import { EIGHTH, SIXTEENTH } from '../units.ts';
import type { Composer } from './composer.ts';

const FORMS: Form[] = [
  [
    intro(2, 0.6, 'arp run hats'),
    theme(8, 0.55, 'tune stabs bounce beat'),
    contrast(8, 0.85, 'tune thirds fastArp run chorus', 'Chorus'),
    theme(8, 0.62, 'ornaments blips arp bounce beat'),
    contrast(8, 0.92, 'tune thirds fastArp run chorus', 'Chorus'),
    theme(4, 0.8, 'tune thirds arp run chorus'),
    ending(3, 0.75, 'tune arp bounce finish'),
  ],
  [
    intro(4, 0.55, 'tease arp bounce hats'),
    theme(8, 0.55, 'tune arp bounce beat'),
    theme(8, 0.66, 'ornaments blips stabs run beat'),
    contrast(8, 0.9, 'tune thirds fastArp run chorus', 'Chorus'),
    theme(8, 0.8, 'tune thirds arp run chorus'),
    ending(3, 0.7, 'tune arp bounce finish'),
  ],
  [
    intro(2, 0.7, 'tease run beat'),
    theme(8, 0.58, 'tune stabs run beat'),
    contrast(8, 0.85, 'tune thirds fastArp bounce chorus', 'Chorus'),
    theme(8, 0.4, 'tune arp low hats', 'Quiet theme'),
    link(2, 0.7, 'fastArp run roll'),
    contrast(8, 0.92, 'ornaments thirds fastArp run chorus', 'Chorus'),
    theme(8, 0.82, 'tune blips arp run chorus'),
    ending(3, 0.7, 'tune stabs bounce finish'),
  ],
  [
    intro(2, 0.55, 'arp low'),
    theme(8, 0.48, 'tune arp low hats'),
    theme(8, 0.65, 'tune blips arp bounce beat'),
    link(2, 0.72, 'stabs run roll'),
    contrast(8, 0.92, 'tune thirds fastArp run chorus', 'Chorus'),
    theme(8, 0.78, 'ornaments stabs run chorus'),
    ending(3, 0.7, 'tune arp bounce finish'),
  ],
];

const MAJOR: Harmony = {
  themes: [
    'I I IV V I vi IV,V I',
    'I V vi IV I V IV,V I',
    'I bVII IV V I bVII bVI,bVII I',
    'I vi IV V I vi ii,V I',
    'I IV ii V I IV II,V I',
    'I iii vi V IV I/3 bVI,bVII I',
    'I V/3 IV/3 V I V/3 IV,V I',
    'I II IV V I II IV,iv I',
  ],
  contrasts: [
    'IV V I vi IV V I Vsus4,V',
    'IV V iii vi IV V vi V',
    'IV V/3 vi I IV III vi,II Vsus4,V',
    'vi IV V I vi IV bVII V',
    'bVI bVII I I bVI bVII Vsus4 V',
  ],
  vamps: ['I IV,V', 'I bVII', 'bVI,bVII Vsus4,V', 'IV V'],
  codas: ['IV bVI,bVII', 'ii V', 'bVI bVII', 'IV Vsus4,V'],
};

const MINOR: Harmony = {
  themes: [
    'i i bVI bVII i i bVI,bVII i',
    'i bVII bVI V i bVII bVI,V i',
    'i bVI bVII bIII i bVI iv,V i',
    'i iv bVII v i iv bVI,bVII i',
    'i bIII iv V i bIII bVI,V i',
    'i v bVI bVII i v iv,bVII i',
    'i bVI/3 bVII V/3 i bVI ii7b5,V i',
  ],
  contrasts: [
    'bVI bVII i i bVI bVII Vsus4 V',
    'bVI bVII v i iv bVII bIII V',
    'iv bVII bIII bVI iv i/3 bVI V',
    'bIII bVII i bVI bIII bVII bII V',
  ],
  vamps: ['i bVI,bVII', 'i V', 'bVI bVII', 'i,bVII bVI,V'],
  codas: ['bVI bVII', 'iv V', 'i bVI,bVII'],
};

// prettier-ignore
const RHYTHMS: Rhythms = {
  openings: ['x--x --x-', 'x--x x-x-', 'x-x- xx-x', 'xx-x -xx-', 'x-xx -xx-', '.xxx x-x-', 'x-xx x-xx', 'xxx- xxx-', 'xx-x xxx-', 'x--x --x- x-x- x---', 'x--- x-xx x-x- x---', 'x-xx x-x- x--- x---', 'x--- --xx x-x- x-x-', 'xxxx -xx-', 'xxxx x-xx'],
  answers: ['x--- -...', 'x-x- -...', 'x--x --..', 'xxx- -.xx', 'x--- .xxx', 'x-xx --..', 'xx-x --.x', 'x-x- x-..', 'x--- x-.x'],
  flows: ['x--x --x-', 'x-x- x-xx', 'x--x -xxx', 'x-xx x-x-', 'xx-x -xxx', 'x-xx xxx-', '.xxx xxxx', 'xxxx x-xx', 'x--- x-x- x-xx x-x-'],
  halfCloses: ['x--- --..', 'x--x --..', 'x-x- -.xx', 'x--- .xxx', 'xxx- -...'],
  fullCloses: ['x--- --..', 'x-x- --..', 'x-xx --..'],
  pushed: 0.4,
};

// prettier-ignore
const BEATS: Beats = {
  backbeat: '.... X... .... X...',
  kicks: ['X... .... x... ....', 'X... .... x.x. ....', 'X... ..x. x... ....', 'X.x. .... x.x. ....', 'X... ..x. ..x. ....', 'X..x .... x.x. ....', 'X... x... x... x...', 'X.x. ..x. x... ....'],
  pushes: ['', '.... .... .... ..x.', '.... .... ...x ....', '.... .... .... .x..', '.... ...x .... ....'],
  hats: ['..x. ..x. ..x. ..x.', 'x.x. x.x. x.x. x.x.', 'x.x. x.xo x.x. x.xo', 'x.xo x.xo x.xo x.xo', 'xox. xox. xox. xox.', 'xoxo xoxo xoxo xoxo'],
  openHats: ['', '.... .... .... ..x.', '.... ..x. .... ..x.', '..x. .... ..x. ....'],
  ghosts: ['', '.... .... .... ...x', '.... ...x .... ....', '.... .... .x.. ....'],
  shakes: ['.... x... .... x...', '..x. ..x. ..x. ..x.'],
  fills: ['ssss', 's.ss', 's.s. ssss', 'hhmm llss', 'ss.s s.ss', 'h.m. l.ss'],
};

const ARPEGGIOS: Figure[] = [
  '>0 1 2 1 3 1 2 1',
  '>0 2 1 2 >0 2 1 3',
  '>3 2 1 >3 2 1 >2 1',
  '>0 1 2 3 >0 1 2 3 >0 1 2 3 >0 1 2 3',
  '>0 1 2 1 >0 1 2 1 >0 1 2 1 >0 1 2 3',
];
const FAST_ARPEGGIOS: Figure[] = [
  '>0 1 2 3 2 1 >0 1 2 3 2 1 >0 1 2 3',
  '>3 2 1 0 >3 2 1 0 >3 2 1 0 >3 2 1 0',
  '>0 2 1 3 >0 2 1 3 >0 2 1 3 >0 2 1 3',
  '>0 1 2 >0 1 2 >0 1 2 >0 1 2 >0 1 2 3',
];
const STABS: Figure[] = [
  '. 12 . 12 . 12 . 12',
  '>12 . . 12 . . 12 .',
  '. . >12 . . 12 . ,12',
  '. 12 ,12 . . 12 ,12 .',
];
const BOUNCES: Figure[] = ['0 . 1 . 0 . 1 0', '0 - . 0 1 . 0 1', '0 . 2 0 . 0 2 1', '0 0 . 0 1 . 2 1'];
const RUNS: Figure[] = [
  '>0 0 0 0 >0 0 1 0',
  '>0 2 0 2 >0 2 0 2',
  '>0 0 2 0 >0 2 1 0',
  '>0 1 2 1 >0 1 2 1',
  '>0 - 0 0 2 - 0 0 >0 - 0 0 2 - 1 -',
];

function write(decide: Decider, features: Features): Arrangement {
  const sheet = writeLeadSheet(decide, features, {
    metre: FOUR_FOUR,
    tempo: [116, 168],
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN, mixolydian: MIXOLYDIAN, lydian: LYDIAN },
    plans: [PERIOD, SONG, ROUND, SENTENCE],
    rhythms: RHYTHMS,
    gestures: [...MOTIF_GESTURES, ...HOOK_GESTURES],
    idiom: { semitoneSteps: 0.1, repeats: 0.8, leaps: 0.75 },
    range: [65, 89],
  });

  const drums = drummer(chooseGroove(decide, BEATS));
  const beat: Kit = { kick: DRUM.kick, backbeat: DRUM.snare, hats: DRUM.hat, ghost: DRUM.snare, fill: true };
  const chords = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [50, 68], 3),
    lands: ['012', SIXTEENTH / 2],
  });
  const bass = accompanist({ hand: walked, voice: (section) => bassRungs(section, [33, 46]), lands: ['0'] });

  return arrange(decide, sheet, {
    // prettier-ignore
    players: [
      { name: 'Melody', role: 'melody', instrument: 'square', touch: { velocity: 92, gate: 0.86, sings: true }, mix: { level: 0, reverb: 0.18 },
        plays: { tune: asWritten, ornaments: ornamented } },
      { name: 'Second voice', role: 'counter', instrument: 'square', touch: { velocity: 88, gate: 0.8 }, mix: { level: -9, pan: 0.4, reverb: 0.25 },
        plays: { tease: softer(asWritten, 8), thirds: (section) => underVoice(section, 60), blips: softer((section) => replies(section, [72, 96], SIXTEENTH), 10) } },
      { name: 'Arpeggio', role: 'arpeggio', instrument: chooseInstrument(decide, 'Arpeggios', 'warmth', ['square', 'saw']), touch: { velocity: 76, gate: 0.65 }, mix: { level: -7, pan: -0.35, reverb: 0.15 },
        plays: { stabs: chords(decide.any('secondTexture', STABS)), arp: chords(decide.byDetail('texture', ARPEGGIOS)), fastArp: chords(decide.any('arpeggio', FAST_ARPEGGIOS)) } },
      { name: 'Bass', role: 'bass', instrument: chooseInstrument(decide, 'Bass', 'hueStrength', ['synthBass', 'square']), touch: { velocity: 90, gate: 0.8 }, mix: { level: -4.5, reverb: 0 },
        plays: { low: bass('0 - - 0'), bounce: bass(decide.any('bass', BOUNCES)), run: bass(decide.any('contrastBass', RUNS)) } },
      { name: 'Drums', role: 'drums', instrument: chooseInstrument(decide, 'Drums', 'colourfulness', ['machineKit', 'electronicKit']), touch: { velocity: 88 }, mix: { level: -5.5, reverb: 0.08 },
        plays: {
          hats: drums({ hats: DRUM.hat, fill: true }),
          beat: drums(beat),
          chorus: drums({ ...beat, openHat: DRUM.openHat, shake: DRUM.tambourine, crash: DRUM.crash }),
          finish: drums({ ...beat, crash: DRUM.crash }),
          roll: (section) => roll(section, DRUM.snare, [EIGHTH, SIXTEENTH]),
        } },
    ],
  });
}

export const chiptune: Composer = {
  id: 'chiptune',
  name: 'Chiptune',
  description: 'A square-wave lead, arpeggios, a running bass and a chorus that lifts',
  version: 1,
  write,
};
