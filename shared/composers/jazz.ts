import type { Decider } from '../calibration/decider.ts';
import type { Stream } from '../calibration/streams.ts';
import type { Band, Tuning } from '../composing/arranging/arrangement.ts';
import { bassRungs, walked } from '../composing/arranging/bass.ts';
import { inTurn } from '../composing/arranging/choose-figures.ts';
import { yielding, type Way } from '../composing/arranging/cues.ts';
import { chooseGroove, DRUM, drummer, type Kit } from '../composing/arranging/drums.ts';
import {
  accompanist,
  anticipated,
  comped,
  type Figure,
  type Stroke,
} from '../composing/arranging/figures.ts';
import { cascade } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { replies } from '../composing/arranging/replies.ts';
import { asWritten, ornamented, transposed, withApproaches } from '../composing/arranging/variation.ts';
import { closeChords, type Voicings } from '../composing/arranging/voicing.ts';
import { walking } from '../composing/arranging/walking-bass.ts';
import { MOTIF_GESTURES } from '../composing/lead-sheet/gestures.ts';
import type { SheetSection } from '../composing/lead-sheet/lead-sheet.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import type { InstrumentId } from '../music/instruments.ts';
import { isInKey } from '../edits/pitches.ts';
import { endOf, overlap, spanAt, type ChordSpan } from '../music/score.ts';
import { rubs, tonesOf } from '../theory/chords.ts';
import { barLength } from '../theory/metre.ts';
import { EIGHTH, QUARTER, SIXTEENTH } from '../units.ts';
import { composerOf, type Cast, type Composer } from './composer.ts';
import { STANDARDS } from './harmonies/standards.ts';
import { produce } from './productions/jazz.ts';
import { BOSSA, COLOURS, FORMS, SWING, WALTZ, type Groove } from './tables/jazz.ts';
import { SUNG_PLANS } from './tables/plans.ts';

function cast(decide: Decider): Cast {
  const groove = decide.weighted(
    'metre',
    decide.read('symmetry'),
    [
      [BOSSA, 3],
      [SWING, 5],
      [WALTZ, 2],
    ],
    ({ name }) => name,
  );
  const lead = chooseInstrument(decide, 'Lead', 'warmth', ['vibraphone', 'grand', 'grand', 'softKeys']);
  return {
    style: {
      ...groove,
      forms: FORMS,
      harmonies: STANDARDS,
      colours: COLOURS,
      plans: SUNG_PLANS,
      gestures: MOTIF_GESTURES,
      idiom: { semitoneSteps: 0.1, repeats: 1, leaps: 0.7 },
      range: [63, 89],
      isSquare: true,
      rubato: { cadence: 0, ending: 0.1 },
      ring: 2.5,
    },
    band: (tuning) => band(decide, groove, lead, tuning),
  };
}

/** Locked hands: the left plays a chord with each of the tune's longer notes, and with the first over each chord. */
const blocks: Way = (section) => {
  const { chords, melody } = section;
  const voicings = altered(section, closeChords(section, [53, 76], 3));
  const under = melody.map((note) => spanAt(chords, note.tick + Math.min(EIGHTH, note.length - 1)));
  return melody.flatMap((note, at) => {
    if (note.tick < section.tick || (note.length < QUARTER && under[at] === under[at - 1])) return [];
    const length = Math.min(note.length, endOf(under[at]) - note.tick);
    return [...new Set(voicings[chords.indexOf(under[at])])].map((pitch) => ({
      tick: note.tick,
      length,
      pitch,
    }));
  });
};

/**
 * A dominant that has no ninth in its key gets a flat thirteenth for its fifth, unless the tune is on that fifth.
 * Under a tune that has both, it has neither.
 */
function altered({ chords, melody, key }: SheetSection, voicings: Voicings): Voicings {
  return voicings.map((pitches, at) => {
    const chord = chords[at];
    const fifth = tonesOf(chord)[2];
    const isFree = !melody.some((note) => overlap(note, chord) > 0 && rubs(note.pitch, fifth + 1));
    const isFlattened = melody.some(
      (note) => overlap(note, chord) > 0 && note.pitch % 12 === (fifth + 1) % 12,
    );
    const other = pitches.find((pitch) => pitch % 12 !== fifth)!;
    return pitches.map((pitch) => {
      if (chord.quality !== '7' || pitch % 12 !== fifth) return pitch;
      return isFree && isInKey(pitch + 1, key) ? pitch + 1 : isFlattened ? other : pitch;
    });
  });
}

/** Under a bar in which the tune runs, only the first chord of each harmony is struck. */
function sparing({ melody, chords, metre }: SheetSection, strokes: readonly Stroke[]): Stroke[] {
  const barOf = ({ tick }: Stroke): number => Math.floor(tick / barLength(metre));
  const chordOf = ({ tick }: Stroke): ChordSpan => spanAt(chords, tick + EIGHTH);
  const notes = Map.groupBy(melody, barOf);
  return strokes.filter(
    (stroke) =>
      (notes.get(barOf(stroke))?.length ?? 0) < 5 ||
      !strokes.some((other) => other.tick < stroke.tick && chordOf(other) === chordOf(stroke)),
  );
}

function band(decide: Decider, groove: Groove, lead: InstrumentId, { bpm }: Tuning): Band {
  const leftHand = accompanist({
    hand: anticipated,
    voice: (section) => altered(section, closeChords(section, [lead === 'vibraphone' ? 53 : 50, 69], 3)),
    lands: ['012', SIXTEENTH / 2],
  });
  const held = accompanist({
    hand: comped,
    voice: (section) => altered(section, closeChords(section, [53, 72], 4)),
    lands: ['0123', SIXTEENTH / 2],
  });
  const voice = (section: SheetSection): Voicings => bassRungs(section, [31, 43]);
  const bass = accompanist({ hand: walked, voice, lands: ['0'] });
  const walk = accompanist({ hand: (section) => walking(section, [29, 52]), voice, lands: ['0'] });
  const { comping, two, lively, beats, isSwung } = groove;
  const fills: Way = (section) => replies(section, [64, 86], EIGHTH);
  // Two figures take turns, two bars each, and a fill has the floor.
  const comp = (stream: Stream, figures: readonly Figure[]): Way => {
    const first = inTurn(decide, stream, [...figures.keys()]);
    const twoBars = (at: number): Figure => figures[at % figures.length].replace(/^[^|]*$/, '$& | $&');
    const hand = leftHand((section) => `${twoBars(first(section))} | ${twoBars(first(section) + 1)}`);
    return yielding(
      (section) => (isSwung ? sparing(section, hand(section)) : hand(section)),
      'replies',
      fills,
    );
  };
  const drums = drummer(chooseGroove(decide, beats));
  const time: Kit = { kick: DRUM.kick, backbeat: isSwung ? DRUM.pedalHat : DRUM.rim, ghost: DRUM.snare };
  const { production, parts } = produce(chooseLook(decide, ['A close trio', 'A trio across the stage']));

  return {
    production,
    // At a fast tempo the eighths even out.
    feel: { swing: isSwung ? (bpm < 160 ? 1 : 0.55) : 0, swingUnit: EIGHTH, looseness: 0.9 },
    calmer: { comp: 'light', busy: 'light', walk: 'two', ride: 'brushes', ornaments: 'tune', octaves: '' },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: lead,
        touch: { velocity: 80, gate: 0.92, sings: true, leansOffBeat: isSwung },
        ...parts.lead,
        plays: {
          tune: asWritten,
          ornaments: ornamented,
          solo: withApproaches,
          octaves: ({ melody }) =>
            transposed(melody.every(({ pitch }) => pitch >= 70) ? melody : [], -12, -14),
        },
      },
      {
        name: 'Fills',
        role: 'counter',
        instrument: lead,
        touch: { velocity: 68, gate: 0.9 },
        ...parts.fills,
        plays: {
          replies: fills,
          cascade: (section) => cascade(section, [72, 89], EIGHTH),
        },
        marks: [60, 74],
      },
      {
        name: 'Comping',
        role: 'harmony',
        instrument: lead,
        touch: { velocity: 64, gate: 0.9, isVoiced: true },
        ...parts.comping,
        plays: {
          held: held('0123'),
          light: comp('contrastTexture', comping.slice(0, 4)),
          comp: comp('texture', comping.slice(1, -1)),
          busy: comp('secondTexture', comping.slice(-3)),
          blocks,
        },
      },
      {
        name: 'Bass',
        role: 'bass',
        instrument: 'uprightBass',
        touch: { velocity: 88, gate: 0.94 },
        ...parts.bass,
        plays: {
          two: bass(inTurn(decide, 'bass', two)),
          walk: lively ? bass(inTurn(decide, 'contrastBass', lively)) : walk(),
          pedal: bass(groove === WALTZ ? '0 - 0 - 0 -' : '0 - - 0 - - 0 -'),
        },
      },
      {
        name: 'Drums',
        role: 'drums',
        instrument: 'brushKit',
        touch: { velocity: 76 },
        ...parts.drums,
        plays: {
          time: drums({ backbeat: time.backbeat, ghost: DRUM.snare, shake: DRUM.swirl, kick: DRUM.kick }),
          brushes: drums({ ...time, hats: DRUM.snare, shake: DRUM.swirl, fill: true }),
          ride: drums({ ...time, hats: DRUM.ride, fill: true }),
        },
      },
    ],
  };
}

export const jazz: Composer = composerOf({
  id: 'jazz',
  name: 'Jazz',
  description: 'A trio in swing, waltz or bossa, with a walking bass, brushes and a solo',
  version: 1,
  cast,
});
