import type { Decider } from '../calibration/decider.ts';
import { arrange, wordsOf, type Arrangement, type Way } from '../composing/arranging/arrangement.ts';
import { bassRungs, withKick } from '../composing/arranging/bass.ts';
import { chooseGroove, DRUM, drummer, type Beats, type Kit } from '../composing/arranging/drums.ts';
import { pumping, swelling } from '../composing/arranging/expression.ts';
import { accompanist, comped, inBars, sustained, type Figure } from '../composing/arranging/figures.ts';
import { roll, withBreath } from '../composing/arranging/flourishes.ts';
import { asWritten, ornamented, softer, transposed } from '../composing/arranging/variation.ts';
import { closeChords, spread, type Voicings } from '../composing/arranging/voicing.ts';
import { contrast, ending, intro, link, theme, type Form } from '../composing/lead-sheet/form.ts';
import { HOOK_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet, type SheetSection } from '../composing/lead-sheet/lead-sheet.ts';
import { DORIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { HOOK, SENTENCE, SONG } from '../composing/lead-sheet/phrase-plan.ts';
import type { Harmony } from '../composing/lead-sheet/progressions.ts';
import type { Rhythms } from '../composing/lead-sheet/rhythms.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import { EIGHTH, QUARTER, SIXTEENTH } from '../units.ts';
import type { Composer } from './composer.ts';

const BUILD = 'pad rise pulse roll';
const DROP = 'tune octave pump stabs rolling drop';

// prettier-ignore
const FORMS: Form[] = [
  [intro(2, 0.55, 'stabs offbeat kick'), theme(8, 0.6, 'tune stabs offbeat beat'), contrast(8, 0.4, 'tune pad arp low', 'Breakdown'), link(4, 0.78, BUILD), theme(8, 0.92, DROP, 'Drop'), theme(8, 0.86, 'tune pump arp rolling drop', 'Drop'), ending(3, 0.65, 'tune pad offbeat finish')],
  [intro(4, 0.5, 'tease pump kick'), theme(8, 0.6, 'tune pump offbeat beat'), contrast(8, 0.38, 'tune pad low', 'Breakdown'), link(4, 0.78, BUILD), theme(8, 0.92, DROP, 'Drop'), contrast(8, 0.8, 'tune pump arp offbeat drop', 'Lift'), theme(4, 0.88, DROP, 'Drop'), ending(3, 0.6, 'tune pad offbeat finish')],
  [intro(2, 0.5, 'pad arp'), theme(8, 0.48, 'tune pad arp hats'), theme(8, 0.66, 'ornaments stabs offbeat beat'), contrast(8, 0.4, 'tune pad low', 'Breakdown'), link(4, 0.78, BUILD), theme(8, 0.95, DROP, 'Drop'), ending(3, 0.6, 'tune pad arp low finish')],
  [intro(2, 0.6, 'tease offbeat beat'), theme(8, 0.62, 'tune arp offbeat beat'), contrast(4, 0.38, 'tune pad low', 'Breakdown'), link(4, 0.78, BUILD), theme(8, 0.92, DROP, 'Drop'), contrast(8, 0.45, 'tune pad arp low hats', 'Breakdown'), link(2, 0.82, BUILD), theme(8, 0.95, `${DROP} arp`, 'Drop'), ending(3, 0.6, 'tune pad offbeat finish')],
];

// Loops of four bars, turned home the second time round.
const MAJOR: Harmony = {
  themes: [
    'vi IV I V vi IV V I',
    'IV I vi V IV I V I',
    'I V vi IV I V IV I',
    'IV V vi iii IV V Vsus4 I',
    'I iii vi IV I iii IV I',
    'IV vi V ii IV vi V I',
    'I ii vi IV I ii IV,V I',
    'ii IV I V ii IV Vsus4,V I',
  ],
  contrasts: [
    'IV IV vi V IV I/3 ii V',
    'vi V IV IV vi I IV,iv V',
    'ii vi IV I ii iii IV Vsus4',
    'III vi IV I III vi IV Vsus4,V',
    'IV bVII vi V IV vi bVI bVII',
  ],
  vamps: ['vi IV', 'I Vsus4', 'IV V'],
  codas: ['IV V', 'IV iv', 'bVI bVII'],
};

const MINOR: Harmony = {
  themes: [
    'i bVI bIII bVII i bVI bVII i',
    'i bVII bVI bVII i bVII bVI,v i',
    'bVI iv i bVII bVI iv bVII i',
    'i bIII v bVI i bIII iv,v i',
    'iv bVI i bVII iv bVI v i',
    'i v bVI iv i v bVI,bVII i',
    'bVI bVII i bIII bVI bVII v i',
    'i i bVI iv i i bVI,bVII i',
  ],
  contrasts: [
    'bVI bVI i bVII bVI bIII iv v',
    'iv i bVI bVII iv i bVI V',
    'bIII bVII iv bVI bIII iv bVI bVII',
    'bVI bIII bVII iv bVI iv Vsus4 V',
  ],
  vamps: ['i bVI', 'i bVII', 'i v'],
  codas: ['bVI bVII', 'iv V', 'bVI Vsus4,V'],
};

// prettier-ignore
const RHYTHMS: Rhythms = {
  openings: ['x--x --x-', 'x--x -xx-', '.x-x -xx-', 'x--x --x- --x- x---', 'x--x --x- x--x --x-', 'x--x --x- -x-- x-x-', '..x- x--x --x- x---', 'x-xx -x-x', 'xx-x -xx-', 'x-x- x--x --x- x---', 'x--x --x- x-x- x---', '.xx- xx-x', 'x--x --x- --x- x-x-', 'x-x- -x-- x-x- x-x-', 'xxxx -xx-'],
  answers: ['x--x --..', 'x--x --x- ---- ....', 'x-x- -...', '.x-x --..', 'x--- ..xx', 'xx-x --..', 'x--x --x- ---- ..x-', 'x--- .xx-', 'x-xx -...'],
  flows: ['x--x --x-', 'x-x- x-xx', '.x-x -x-x', 'x--x --x- x--x --x-', 'x--x --x- --x- x---', 'x-xx -xx-', 'xx-x -xxx', 'x--x --x- x-x- x-x-'],
  halfCloses: ['x--- --..', 'x--x --..', 'x--- ..xx', 'x--x --x- ---- ....'],
  fullCloses: ['x--- -...', 'x--x --..', 'x--x --x- ---- ....'],
  pushed: 0.45,
};

// prettier-ignore
const FLOOR: Beats = {
  backbeat: '.... x... .... x...',
  kicks: ['X... X... X... X...'],
  pushes: ['', '.... .... .... ..o.', '.... .... .... ...o', '.... .... ...o ....'],
  hats: ['..x. ..x. ..x. ..x.', '..x. ..xo ..x. ..xo', 'o.x. o.x. o.x. o.x.', '..xo ..xo ..xo ..xo', '.ox. .ox. .ox. .oxo', 'o.xo o.xo o.xo o.xo', 'ooxo ooxo ooxo ooxo'],
  openHats: ['.... .... .... ..x.', '.... ..x. .... ..x.', '..x. .... ..x. ....', '..x. ..x. ..x. ..x.'],
  ghosts: ['', '...x ..x. .... ....', '.... ...x .x.. ....', '.... .... ..x. .x..', '...x .... ...x ....', '.... ..x. .x.. ...x', '.x.. .... .... ..x.'],
  shakes: ['xoxo xoxo xoxo xoxo', '.xo. .xo. .xo. .xo.', 'o.ox o.ox o.ox o.ox'],
  fills: ['k.ss', 'ssss', 'k.s. k.ss', 'kkss', '....', 'k..s ..s.'],
};

// prettier-ignore
const BREAK: Beats = {
  ...FLOOR,
  kicks: ['X... .... ..x. ....', 'X... ..x. ..x. ....', 'X.x. .... ..x. ....', 'X.x. .... ..xx ....', 'X..x ..x. ..x. ....'],
  hats: ['x.o. x.o. x.o. x.o.', 'x.x. x.xo x.x. x.xo', 'x.xo x.xo x.xo x.xo', 'xoxo xoxo xoxo xoxo'],
  ghosts: ['.... ...x .x.. ....', '.... ...x .... ...x', '.... .... .x.. ..x.', '.... ...x .x.. ...x'],
};

const OFFBEATS: Figure[] = [
  '. 0 . 0 . 0 . 0',
  '. 0 . 0 . 0 . 2',
  '. . 0 - . . 0 ,0 . . 0 - . . 0 ,2',
  '. 0 . 0 . 0 . 0 | . 0 . 0 . 2 . 1',
];
const ROLLING: Figure[] = [
  '. . 0 0 . . 0 0 . . 0 0 . . 0 2',
  '. ,0 >0 ,0 . ,0 >0 ,0 . ,0 >0 ,0 . ,0 >2 ,0',
  '. . 0 - . ,0 2 - . . 0 - . ,0 2 -',
  '. . 0 ,2 . . 0 - . ,0 0 - . . 2 ,0',
];
const STABS: Figure[] = [
  '. . . 012 . . 012 .',
  '>012 - . 012 - . 012 - . . 012 - . 012 - .',
  '. 012 . 012 . 012 . 012',
  '. . 012 . . 012 . . >012 - . 012 . . 012 .',
  '>012 . . 012 . . 012 . . 012 . . >012 . 012 .',
];
const ARPEGGIOS: Figure[] = [
  '>0 2 1 2 >0 2 1 2',
  '>2 0 1 >2 0 1 >2 0 1 >2 0 1 >2 0 >2 1',
  '>0 1 2 3 >0 1 2 3 >0 1 2 3 >0 1 2 3',
  '>0 0 2 >0 0 2 >0 0 3 >0 0 2 >0 1 2 1',
];

function write(decide: Decider, features: Features): Arrangement {
  const isBreak = decide.chance('beat', decide.read('detail'), 0.3, (yes) =>
    yes ? 'A broken beat' : 'Four on the floor',
  );
  const sheet = writeLeadSheet(decide, features, {
    metre: FOUR_FOUR,
    tempo: [108, 146],
    forms: FORMS,
    harmonies: { major: MAJOR, minor: MINOR, dorian: DORIAN },
    plans: [HOOK, SONG, SENTENCE],
    rhythms: RHYTHMS,
    gestures: HOOK_GESTURES,
    idiom: { semitoneSteps: 0.35, repeats: 0.6, leaps: 0.9 },
    range: [63, 87],
  });

  const groove = chooseGroove(decide, isBreak ? BREAK : FLOOR);
  const drums = drummer(groove);
  const beat: Kit = {
    kick: DRUM.kick,
    backbeat: isBreak ? DRUM.snare : DRUM.clap,
    hats: DRUM.hat,
    openHat: DRUM.openHat,
    ghost: isBreak ? DRUM.snare : DRUM.rim,
    fill: true,
  };
  const triads = (section: SheetSection): Voicings => closeChords(section, [52, 70], 3);
  const pad = accompanist({
    hand: sustained,
    voice: (section) => spread(closeChords(section, [53, 73], 4)),
    lands: ['0123'],
  })();
  const chords = accompanist({ hand: comped, voice: triads, lands: ['012'] });
  const arp = chords(decide.byDetail('arpeggio', ARPEGGIOS));
  const bass = accompanist({ hand: comped, voice: (section) => bassRungs(section, [31, 43]), lands: ['0'] });
  // The arpeggio climbs an octave halfway through the build.
  const rise: Way = (section) => [
    ...inBars(section, arp(section), 0, section.bars / 2),
    ...inBars(section, arp(section), section.bars / 2).map((stroke) => ({
      ...stroke,
      pitch: stroke.pitch + 12,
    })),
  ];

  return arrange(decide, sheet, {
    feel: { swing: decide.any('swing', [0, 0, 0.15, 0.3]), swingUnit: SIXTEENTH },
    // prettier-ignore
    players: [
      { name: 'Melody', role: 'melody', instrument: chooseInstrument(decide, 'Hook', 'warmth', ['saw', 'polysynth', 'glassKeys', 'marimba']), touch: { velocity: 92, gate: 0.78, sings: true }, mix: { level: 0, reverb: 0.45 },
        plays: { tune: asWritten, ornaments: ornamented } },
      { name: 'Hook double', role: 'counter', instrument: 'square', touch: { velocity: 76, gate: 0.6 }, mix: { level: -10, pan: 0.35, reverb: 0.6 },
        plays: { tease: softer(asWritten, -14), octave: ({ melody }) => transposed(melody, 12) } },
      { name: 'Stabs', role: 'harmony', instrument: chooseInstrument(decide, 'Stabs', 'hueStrength', ['piano', 'polysynth']), touch: { velocity: 88, gate: 0.8 }, mix: { level: -6.5, pan: -0.25, reverb: 0.35 },
        plays: { stabs: chords(decide.byDetail('texture', STABS)) } },
      { name: 'Arpeggio', role: 'arpeggio', instrument: 'saw', touch: { velocity: 78, gate: 0.5 }, mix: { level: -7, pan: 0.3, reverb: 0.5 },
        plays: { arp, rise: withBreath(rise, QUARTER) } },
      { name: 'Pad', role: 'harmony', instrument: 'synthStrings', touch: { velocity: 80 }, mix: { level: -6.5, reverb: 0.6 },
        plays: { pad: (section) => (section.role === 'link' ? withBreath(pad, QUARTER) : pad)(section), pump: pad },
        controls: (section) => (wordsOf(section).includes('pump') ? pumping(section) : swelling(4, 0.2)(section)) },
      { name: 'Bass', role: 'bass', instrument: decide.any('colour', ['synthBass', 'pluckedBass'] as const), touch: { velocity: 94, gate: 0.85 }, mix: { level: -3, reverb: 0 },
        plays: { low: softer(bass('0'), 14), pulse: softer(withBreath(bass('0 0 0 0'), 4 * QUARTER), 16), offbeat: bass(decide.any('bass', OFFBEATS)), rolling: bass(isBreak ? withKick(groove, '002') : decide.any('contrastBass', ROLLING)) } },
      { name: 'Drums', role: 'drums', instrument: chooseInstrument(decide, 'Drums', 'colourfulness', ['machineKit', 'electronicKit']), touch: { velocity: 92 }, mix: { level: -2.5, reverb: 0.1 },
        plays: {
          hats: drums({ ...beat, kick: undefined }),
          kick: drums({ kick: DRUM.kick, hats: DRUM.hat, fill: true }),
          beat: drums(beat),
          drop: drums({ ...beat, shake: DRUM.shaker, crash: DRUM.crash }),
          finish: drums({ kick: DRUM.kick, hats: DRUM.hat, crash: DRUM.crash, fill: true }),
          roll: (section) => roll(section, DRUM.snare, [section.bars > 2 ? QUARTER : EIGHTH, SIXTEENTH / 2], QUARTER),
        } },
    ],
  });
}

export const club: Composer = {
  id: 'club',
  name: 'Club',
  description: 'A hook over a dance beat, with a breakdown, a build and a drop',
  version: 1,
  write,
};
