import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import { bassRungs, walked, withKick } from '../composing/arranging/bass.ts';
import { replies } from '../composing/arranging/counter-line.ts';
import { chooseGroove, DRUM, drummer, type Beats, type Kit } from '../composing/arranging/drums.ts';
import { accompanist, comped, type Figure } from '../composing/arranging/figures.ts';
import { asWritten, ornamented } from '../composing/arranging/variation.ts';
import { closeChords } from '../composing/arranging/voicing.ts';
import { contrast, ending, intro, theme, type Form } from '../composing/lead-sheet/form.ts';
import { MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Harmony } from '../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../composing/lead-sheet/rhythms.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import type { Colours } from '../theory/chords.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import type { Register } from '../theory/register.ts';
import { EIGHTH, SIXTEENTH } from '../units.ts';
import type { Composer } from './composer.ts';

export const LOFI_TEMPO = [68, 92] as const;

// prettier-ignore
export const LOFI_BEATS: Beats = {
  backbeat: '.... x... .... x...',
  kicks: ['X... .... ..x. ....', 'X... .... x.x. ....', 'X... ...o ..x. ....', 'X... ..x. ..x. ....', 'X..o .... ..x. ....', 'X.x. .... ..x. ....', 'X... ...o x.x. ....', 'X..o .... x.x. ....', 'X... ...o .ox. ....', 'X..o ...o ..x. ....'],
  pushes: ['.... .... .... ....', '.... .... .... ...o', '.... .... .... ..x.', '.... .... .... .o..', '.... .... ...o ....', '.... .o.. .... ....'],
  hats: ['x.o. x.o. x.o. x.o.', 'x.o. x.oo x.o. x.o.', 'x.o. x.o. x.oo x.oo', 'x.oo x.o. x.oo x.o.', 'x.oo x.oo x.oo x.oo', 'xoxo xoxo xoxo xoxo'],
  openHats: ['', '.... .... .... ..x.', '.... ..x. .... ....', '.... .... ..x. ....'],
  ghosts: ['', '.... .... .o.. ....', '.... .... .... ...o', '.... ...o .... ....', '.... ...o .o.. ....'],
  shakes: ['..x. ..x. ..x. ..x.', '..xo ..xo ..xo ..xo', '.ox. .ox. .ox. .ox.'],
  fills: ['s...', 's..s', 's.ss', 'k.s. s.k.', 's.kk', 'k..k s...'],
};

// prettier-ignore
const FORMS: Form[] = [
  [intro(2, 0.5, 'held low tease'), theme(8, 0.55, 'tune keys bass beat'), contrast(8, 0.72, 'tune busyKeys bass ride'), theme(8, 0.62, 'ornaments replies keys bass full'), ending(3, 0.42, 'tune held low rim')],
  [intro(2, 0.55, 'keys rim'), theme(8, 0.6, 'tune keys bass beat'), contrast(4, 0.45, 'tune held low', 'Break'), theme(8, 0.72, 'ornaments replies busyKeys bass full'), ending(3, 0.42, 'tune held low rim')],
  [intro(2, 0.5, 'keys tease'), theme(8, 0.48, 'tune held low rim'), theme(8, 0.65, 'ornaments replies keys bass beat'), contrast(8, 0.75, 'tune busyKeys bass ride'), theme(4, 0.6, 'tune replies keys bass full'), ending(3, 0.4, 'tune held low')],
  [intro(2, 0.6, 'keys bass beat'), theme(8, 0.6, 'tune keys bass beat'), contrast(8, 0.45, 'tune replies held low hats'), theme(8, 0.75, 'ornaments busyKeys bass full'), theme(4, 0.48, 'tune replies held low rim', 'Echo'), ending(3, 0.4, 'tune held low')],
];

// Written as triads. `COLOURS` gives each the seventh and ninth that its key allows.
const MAJOR: Harmony = {
  themes: [
    'ii V I vi ii V9sus4 iv6,bVII9 I',
    'IV iii ii V9sus4 IV iii,vi ii,V I',
    'I vi ii V I vi ii,V I',
    'IV III7 vi v7,I7 IV III7 ii,V I',
    'I IV iii,vi V9sus4 I IV ii,V I',
    'I iii IV iv6 iii vi ii,V9sus4 I',
    'ii iii IV V9sus4 ii iii IV,iv6 I',
    'I II9 ii V9sus4 I II9 ii,V I',
  ],
  contrasts: [
    'IV I ii vi IV iii ii V9sus4',
    'vi iii IV I vi iii ii V',
    'IV V iii vi ii iii IV V9sus4,V',
    'IV iv6 iii VI7 ii iii IV V9sus4',
    'v7,I7 IV iv7,bVII9 iii vi II9 ii V9sus4,V',
  ],
  vamps: ['IV iii', 'ii V9sus4', 'I IV', 'vi ii,V'],
  codas: ['ii V9sus4', 'IV iv6', 'iii,vi ii,V'],
};

const MINOR: Harmony = {
  themes: [
    'i iv bVI V7 i iv ii7b5,V7 i',
    'iv v i bVII iv v bVI,v i',
    'i bVI iv v i bVI iv,V7 i',
    'iv bVII bIII bVI ii7b5 V7sus4 bVI,V7 i',
    'bVI v i bIII bVI v iv,v i',
    'i bIII bVI V7sus4 i bIII iv,v i',
    'i v iv V7sus4 i v bVI,bVII i',
    'bVI V7 i bvii7,bIII7 bVI V7 iv,V7 i',
  ],
  contrasts: [
    'iv i iv i bVI bIII iv v',
    'bVI bIII iv i bVI bIII iv V7sus4',
    'iv bVII bIII bVI iv i ii7b5 V7',
    'bIII bVI iv bVII bIII bVI bIImaj7 V7sus4,V7',
  ],
  vamps: ['i iv', 'bVI v', 'iv v', 'i V7sus4'],
  codas: ['iv v', 'bVI ii7b5,V7', 'iv bIImaj7'],
};

const DORIAN_SOUL: Harmony = {
  themes: [
    'i IV i v i IV bIII,v i',
    'i ii bIII IV i ii bIII,ii i',
    'bIII ii i IV bIII ii v,bVII i',
    'i v bVII IV i v bIII,IV i',
  ],
  contrasts: ['bIII IV v i bIII IV bVII v', 'bVII bIII ii v bVII bIII IV V7sus4'],
  vamps: ['i IV', 'i ii'],
  codas: ['bIII ii', 'i IV'],
};

const COLOURS: Colours = { M: ['maj9', '9', 'maj7', '7'], m: ['m9', 'm7'] };

// prettier-ignore
const RHYTHMS: Rhythms = {
  openings: ['..x- x--x', '.xx- x-x-', 'x--x -xx-', '..xx -xx-', '.x-x x-x-', 'x-xx -x--', '.xxx -xx-', 'xx-x -xx-', '..xx xxx-', '.xxx x-xx', '.... x-xx x-x- x---', '..x- x-x- --xx x---', 'x--x --x- x-x- x---', '..xx x-x- x--- x---', 'x-x- --xx x-x- x---'],
  answers: ['x--- ....', 'x-x- --..', 'xx-- -...', 'x--x --..', 'x--- ..xx', 'xxx- -...', '.xx- --..', 'x--- -..x', 'x-xx --..'],
  flows: ['.xx- x-x-', 'x--x -xx-', '..xx x-x-', 'x-xx -xx-', '.xxx -xx-', 'x-xx x-xx', '.xxx xxx-', '..x- x-xx x-x- x---', 'x--- x-x- --xx x---'],
  halfCloses: ['x--- ....', 'x-x- -...', 'xx-- -...', 'x--- ..xx', 'x--x --..'],
  fullCloses: ['x--- -...', 'xx-- --..', 'x-x- --..'],
  pushed: 0.55,
};

/** From sparse to busy. */
// prettier-ignore
const COMPING: Figure[] = [
  '0123 - - - - - ,123 -', '0123 - - ,0123 - - - -', '0123 - - - - ,123 - - | 0123 - - - - - - .',
  '01 23 - - - - ,123 - | 0123 - - ,123 - - - -', '0123 - . ,123 - . ,0123 -', '0123 - - - - - ,123 - - - . ,0123 - - - -',
  '0123 - - ,123 . . 0123 - - - - - ,123 - . .', '0 1 23 - - ,2 ,13 - | 0123 - - ,3 ,2 - ,123 -',
];

function write(decide: Decider, features: Features): Arrangement {
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['vibraphone', 'piano', 'flute', 'jazzGuitar']);
  const sheet = writeLeadSheet(decide, features, {
    metre: FOUR_FOUR,
    tempo: LOFI_TEMPO,
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN_SOUL },
    colours: COLOURS,
    plans: [PERIOD, SONG, RHYMED_PERIOD, SENTENCE],
    rhythms: RHYTHMS,
    gestures: MOTIF_GESTURES,
    idiom: { semitoneSteps: 0.9, repeats: 0.9, leaps: 0.7 },
    range: [63, 86],
  });

  const groove = chooseGroove(decide, LOFI_BEATS);
  const drums = drummer(groove);
  const beat: Kit = {
    kick: DRUM.kick,
    backbeat: DRUM.snare,
    hats: DRUM.hat,
    openHat: DRUM.openHat,
    ghost: DRUM.snare,
    fill: true,
  };
  const keys = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [50, 72], 4),
    lands: ['0123', SIXTEENTH / 2],
  });
  const bass = accompanist({ hand: walked, voice: (section) => bassRungs(section, [29, 43]), lands: ['0'] });
  const second: Register = [62, 83];

  return arrange(decide, sheet, {
    feel: {
      swing: Math.round(decide.between('swing', decide.stream('swing'), [40, 75])) / 100,
      swingUnit: SIXTEENTH,
      looseness: 1,
    },
    rubato: { cadence: 0, ending: 0.12 },
    // prettier-ignore
    players: [
      { name: 'Melody', role: 'melody', instrument: lead, touch: { velocity: 78, gate: 0.95, sings: true }, mix: { level: 0, pan: 0.1, reverb: 0.45 },
        plays: { tune: asWritten, ornaments: ornamented } },
      { name: 'Replies', role: 'counter', instrument: lead === 'jazzGuitar' ? 'vibraphone' : 'nylonGuitar', touch: { velocity: 72 }, mix: { level: -7, pan: 0.45, reverb: 0.55 },
        plays: { tease: asWritten, replies: (section) => replies(section, second, EIGHTH) } },
      { name: 'Keys', role: 'harmony', instrument: 'tines', touch: { velocity: 62 }, mix: { level: -2.5, pan: -0.2, reverb: 0.35 },
        plays: { held: keys('0123'), keys: keys(decide.byDetail('texture', COMPING.slice(0, 5))), busyKeys: keys(decide.any('secondTexture', COMPING.slice(4))) } },
      { name: 'Bass', role: 'bass', instrument: chooseInstrument(decide, 'Bass', 'hueStrength', ['uprightBass', 'electricBass']), touch: { velocity: 84 }, mix: { level: -3, reverb: 0.03 },
        plays: { low: bass('0'), bass: bass(withKick(groove, decide.any('bass', ['0', '001', '010', '002']))) } },
      { name: 'Drums', role: 'drums', instrument: chooseInstrument(decide, 'Drums', 'colourfulness', ['jazzKit', 'standardKit', 'machineKit']), touch: { velocity: 76 }, mix: { level: -6, reverb: 0.15 },
        plays: {
          hats: drums({ hats: DRUM.hat, fill: true }),
          rim: drums({ kick: DRUM.kick, backbeat: DRUM.rim, hats: DRUM.hat }),
          beat: drums(beat),
          ride: drums({ ...beat, hats: DRUM.ride, openHat: undefined }),
          full: drums({ ...beat, shake: DRUM.shaker }),
        } },
    ],
  });
}

export const lofi: Composer = {
  id: 'lofi',
  name: 'Lo-fi',
  description: 'Swung drums, soft ninth chords on electric piano, and a relaxed bass',
  version: 1,
  write,
};
