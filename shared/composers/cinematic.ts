import { mod } from '../arithmetic.ts';
import type { Decider } from '../calibration/decider.ts';
import type { Band } from '../composing/arranging/arrangement.ts';
import { bassRungs } from '../composing/arranging/bass.ts';
import { assembled, inTurn } from '../composing/arranging/choose-figures.ts';
import { counterLine } from '../composing/arranging/counter-line.ts';
import { wordsOf, type Way } from '../composing/arranging/cues.ts';
import { DRUM } from '../composing/arranging/drums.ts';
import { swelling } from '../composing/arranging/expression.ts';
import {
  accompanist,
  broken,
  comped,
  inBars,
  sustained,
  type Stroke,
} from '../composing/arranging/figures.ts';
import { cascade, roll, sweep } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { cymbalSwell, orchestralDrums } from '../composing/arranging/orchestral-drums.ts';
import { replies, withReplies } from '../composing/arranging/replies.ts';
import { asWritten, ornamented, softer, transposed } from '../composing/arranging/variation.ts';
import { bassLine, closeChords, openChords, spread } from '../composing/arranging/voicing.ts';
import { MOTIF_GESTURES, OPEN_GESTURES } from '../composing/lead-sheet/gestures.ts';
import type { SheetSection } from '../composing/lead-sheet/lead-sheet.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import type { InstrumentId } from '../music/instruments.ts';
import type { Register } from '../theory/register.ts';
import { EIGHTH, QUARTER, SIXTEENTH } from '../units.ts';
import { composerOf, type Cast, type Composer } from './composer.ts';
import { EPIC } from './harmonies/epic.ts';
import { produce } from './productions/cinematic.ts';
import { FORMS, MARCHING, RIDING, SOLOISTS, type Gait } from './tables/cinematic.ts';
import { HOOK_PLANS, SUNG_PLANS } from './tables/plans.ts';

function cast(decide: Decider): Cast {
  const gait = decide.weighted(
    'metre',
    decide.read('symmetry'),
    [
      [RIDING, 1],
      [MARCHING, 2],
    ],
    ({ name }) => name,
  );
  const soloist = chooseInstrument(decide, 'Soloist', 'warmth', ['flute', 'oboe', 'clarinet', 'horn']);
  return {
    style: {
      ...gait,
      tempo: [72, 112],
      forms: FORMS,
      harmonies: EPIC,
      plans: { ...SUNG_PLANS, contrast: HOOK_PLANS.contrast },
      gestures: [...OPEN_GESTURES, ...MOTIF_GESTURES],
      idiom: { semitoneSteps: 0, repeats: 1.4, leaps: 0.8 },
      range: SOLOISTS[soloist],
      rubato: { cadence: 0.08, ending: 0.25, push: 0.02 },
      loops: true,
      isDoubledAbove: true,
      ring: 3,
    },
    band: () => band(decide, gait, soloist),
  };
}

/** An octave up, unless that would be shrill. */
function onViolins({ melody }: SheetSection): Stroke[] {
  return transposed(melody, melody.some(({ pitch }) => pitch > 82) ? 0 : 12);
}

const timpaniRoll: Way = (section) => {
  const last = section.chords[section.chords.length - 1];
  return roll(last, 40 + mod(last.bass - 40, 12), [SIXTEENTH, SIXTEENTH / 2]);
};

function band(decide: Decider, gait: Gait, soloist: InstrumentId): Band {
  // Horns lie inside the orchestra, and a woodwind above it.
  const isLow = soloist === 'horn';
  const counter: Way = (section) => {
    // Over a horn the oboe has a soft descant, until the violins take the tune above it.
    const isHanded = ['handed', 'violins'].some((word) => wordsOf(section).includes(word));
    const under = isLow && isHanded ? { ...section, melody: onViolins(section) } : section;
    const register: Register = !isLow ? [52, 69] : isHanded ? [60, 74] : [69, 84];
    return withReplies(
      softer((each) => counterLine(each, register, isLow && !isHanded), isLow ? 10 : 0)(under),
      replies(under, register, EIGHTH),
    );
  };
  const strings = accompanist({
    hand: sustained,
    voice: (section) => {
      // Under the violins, and clear of the ostinato and the brass.
      if (wordsOf(section).includes('violins'))
        return closeChords({ ...section, melody: onViolins(section) }, [58, 79], 3);
      if (isLow && wordsOf(section).includes('handed'))
        return closeChords({ ...section, melody: onViolins(section) }, [55, 74], 3);
      return isLow ? closeChords(section, [67, 84], 3, 'around') : spread(closeChords(section, [55, 74], 3));
    },
    lands: ['012'],
  });
  const ostinato = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [48, 65], 3),
    lands: ['02'],
  });
  const drive = ostinato(inTurn(decide, 'secondTexture', gait.drives));
  const harp = accompanist({
    hand: broken,
    voice: (section) =>
      isLow
        ? openChords({ ...section, melody: transposed(section.melody, 5) }, [36, 48])
        : openChords(section, [40, 53]),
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
  const { production, parts } = produce(
    chooseLook(decide, ['Less vibrato', 'More vibrato']),
    isLow || soloist === 'clarinet',
  );

  return {
    production,
    feel: { looseness: 0.4 },
    dynamics: 1.15,
    calmer: {
      drive: 'harp',
      ostinato: 'harp',
      arpeggios: '',
      timpani: '',
      strokes: '',
      brass: '',
      finish: '',
      ornaments: 'tune',
    },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: soloist,
        touch: { velocity: 84, gate: 0.97, sings: true },
        ...parts.soloist,
        plays: {
          tune: asWritten,
          ornaments: ornamented,
          // Against the violins, who have the tune.
          descant: (section) =>
            counterLine({ ...section, melody: onViolins(section) }, isLow ? [60, 74] : [65, 79]),
        },
      },
      {
        name: 'Violins',
        role: 'melody',
        instrument: 'strings',
        touch: { velocity: 84, sings: true },
        ...parts.violins,
        plays: {
          handed: ({ melody }) => transposed(melody, isLow ? 12 : 0),
          violins: onViolins,
        },
      },
      {
        name: 'Counter-line',
        role: 'counter',
        instrument: isLow ? 'oboe' : decide.any('counter', ['cello', 'horn'] as const),
        touch: { velocity: 76, sings: true },
        ...parts.counter,
        plays: {
          counter,
          tease: ({ melody }) => transposed(melody, isLow ? 12 : -12),
        },
        marks: isLow ? [69, 81] : [53, 67],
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
          ostinato: ostinato(assembled(decide, ['texture', 'textureTail'], gait.ostinato)),
          // It stops where the theme arrives.
          drive: (section) =>
            inBars(section, drive(section), 0, section.role === 'theme' ? section.bars - 0.75 : section.bars),
        },
      },
      {
        name: 'Harp',
        role: 'arpeggio',
        instrument: 'harp',
        touch: { velocity: 78 },
        ...parts.harp,
        plays: {
          harp: harp(assembled(decide, ['arpeggio', 'secondTextureTail'], gait.harp)),
          arpeggios: softer(harp(gait.arpeggios), 22),
          sweep: (section) => sweep(section, [55, 84]),
          cascade: (section) => [...harp('0')(section), ...cascade(section, [64, 88], EIGHTH)],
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
        plays: {
          swell: cymbalSwell,
          finish: ({ chords }) =>
            [DRUM.kick, DRUM.crash].map((pitch) => ({
              tick: chords[chords.length - 1].tick,
              length: QUARTER,
              pitch,
            })),
          ...orchestralDrums(decide, gait.drums),
        },
      },
    ],
  };
}

export const cinematic: Composer = composerOf({
  id: 'cinematic',
  name: 'Cinematic',
  description: 'A soloist over strings and harp, building to one climax',
  version: 3,
  cast,
});
