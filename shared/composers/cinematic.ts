import { mod } from '../arithmetic.ts';
import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement, type Way } from '../composing/arranging/arrangement.ts';
import { bassRungs } from '../composing/arranging/bass.ts';
import { counterLine } from '../composing/arranging/counter-line.ts';
import { swelling } from '../composing/arranging/expression.ts';
import { accompanist, broken, comped, sustained } from '../composing/arranging/figures.ts';
import { roll, sweep } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { cymbalSwell, orchestralDrums } from '../composing/arranging/orchestral-drums.ts';
import { asWritten, ornamented, softer, transposed } from '../composing/arranging/variation.ts';
import { bassLine, closeChords, openChords, spread } from '../composing/arranging/voicing.ts';
import { MOTIF_GESTURES, OPEN_GESTURES } from '../composing/lead-sheet/gestures.ts';
import { writeLeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { DORIAN, LYDIAN, MIXOLYDIAN } from '../composing/lead-sheet/modal-harmony.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { PERIOD, RHYMED_PERIOD, SENTENCE } from '../composing/lead-sheet/phrase-plan.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { SIXTEENTH } from '../units.ts';
import type { Composer } from './composer.ts';
import { produce } from './productions/cinematic.ts';
import { BROAD, FORMS, MAJOR, MINOR, RIDING, SOLOISTS } from './tables/cinematic.ts';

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
  const brass = accompanist({
    hand: sustained,
    voice: (section) => bassRungs(section, [38, 50]).map(([root, fifth]) => [root, fifth]),
    lands: ['01'],
  });
  const timpaniRoll: Way = (section) => {
    const last = section.chords[section.chords.length - 1];
    return roll(last, 40 + mod(last.bass - 40, 12), [SIXTEENTH, SIXTEENTH / 2]);
  };

  const { production, parts } = produce(
    chooseLook(decide, ['Less vibrato', 'More vibrato']),
    isLow || soloist === 'clarinet',
  );

  return arrange(decide, sheet, {
    production,
    feel: { looseness: 0.4 },
    rubato: { cadence: 0.07, ending: 0.25 },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: soloist,
        touch: { velocity: 84, gate: 0.97, sings: true },
        ...parts.soloist,
        plays: { tune: asWritten, ornaments: ornamented },
      },
      {
        name: 'Violins',
        role: 'counter',
        instrument: 'strings',
        touch: { velocity: 84, sings: true },
        ...parts.violins,
        plays: {
          violins: ({ melody }) => transposed(melody, melody.some(({ pitch }) => pitch > 84) ? 0 : 12),
        },
      },
      {
        name: 'Counter-line',
        role: 'counter',
        instrument: isLow ? 'oboe' : decide.any('counter', ['cello', 'horn'] as const),
        touch: { velocity: 76, sings: true },
        ...parts.counter,
        plays: {
          counter: (section) => counterLine(section, isLow ? [69, 84] : [52, 69]),
          tease: ({ melody }) => transposed(melody, isLow ? 12 : -12),
        },
      },
      {
        name: 'Strings',
        role: 'harmony',
        instrument: 'slowStrings',
        touch: { velocity: 72 },
        ...parts.strings,
        plays: { strings: strings() },
        controls: swelling(4, 0.16),
      },
      {
        name: 'Ostinato',
        role: 'arpeggio',
        instrument: chooseInstrument(decide, 'Ostinato', 'colourfulness', ['strings', 'pizzicato']),
        touch: { velocity: 80, gate: 0.8 },
        ...parts.ostinato,
        plays: {
          ostinato: ostinato(decide.byDetail('texture', gait.ostinatos)),
          drive: ostinato(decide.any('secondTexture', gait.drives)),
        },
      },
      {
        name: 'Harp',
        role: 'arpeggio',
        instrument: 'harp',
        touch: { velocity: 78 },
        ...parts.harp,
        plays: {
          harp: harp(decide.byDetail('arpeggio', gait.harp)),
          arpeggios: softer(harp(gait.arpeggios), 22),
          sweep: (section) => sweep(section, [55, 91]),
        },
      },
      {
        name: 'Basses',
        role: 'bass',
        instrument: 'strings',
        touch: { velocity: 78 },
        ...parts.basses,
        plays: { basses: basses() },
      },
      {
        name: 'Timpani',
        role: 'bass',
        instrument: 'timpani',
        touch: { velocity: 84 },
        ...parts.timpani,
        plays: { roll: timpaniRoll, timpani: timpani(decide.any('kick', gait.timpani)) },
      },
      {
        name: 'Low brass',
        role: 'harmony',
        instrument: 'trombone',
        touch: { velocity: 74 },
        ...parts.brass,
        plays: { brass: brass() },
      },
      {
        name: 'Percussion',
        role: 'drums',
        instrument: 'orchestraKit',
        touch: { velocity: 84 },
        ...parts.percussion,
        plays: { swell: cymbalSwell, ...orchestralDrums(decide, gait.drums) },
      },
    ],
  });
}

export const cinematic: Composer = {
  id: 'cinematic',
  name: 'Cinematic',
  description: 'A soloist over strings and harp, building to one climax',
  version: 2,
  explainsSince: 1,
  write,
};
