import { mean } from '../arithmetic.ts';
import { INSTRUMENTS, type Instrument } from '../music/instruments.ts';
import { withoutOverlaps } from '../music/overlaps.ts';
import { noteParts, tuneOf, type Control, type Note, type NotePart, type Score } from '../music/score.ts';
import type { Pitch } from '../units.ts';
import { BASS, clefFor, GUITAR, LOW_BASS, PERCUSSION, TREBLE, type Clef } from './clefs.ts';
import { isForFoot } from './drums.ts';
import { betweenHands } from './hands.ts';
import type { Measures } from './measures.ts';
import { quantised, quantisedStrokes } from './quantise.ts';
import { chordsOf, struckTogether, type Struck } from './strikes.ts';
import { clipped, evened, inVoices, together, type Voice } from './voices.ts';

export interface Staff {
  clef: Clef;
  /** One, or an upper and a lower. */
  voices: Voice[];
}

/** What one musician reads. */
export interface Player {
  name: string;
  instrument: Instrument;
  staves: Staff[];
  controls: Control[];
  /** Its notes sound for longer than they are written. */
  rings?: boolean;
}

/** These go by General MIDI's programs. */
const isKeyboard = ({ program, drums }: Instrument): boolean => !drums && program < 8;
const isHarp = ({ program }: Instrument): boolean => program === 46;
const isGuitar = ({ program }: Instrument): boolean => program >= 24 && program < 32;
const isBass = ({ program }: Instrument): boolean => (program >= 32 && program < 38) || program === 43;

function isLine({ role }: NotePart): boolean {
  return role === 'melody' || role === 'counter' || role === 'bass';
}

function strikesOf(notes: readonly Note[], measures: Measures, isStrummed = false): Struck[] {
  return struckTogether(
    withoutOverlaps(notes).map((note) => measures.placed(note)),
    isStrummed,
  );
}

function kitStaff(notes: readonly Struck[], measures: Measures): Staff {
  const limbs = [false, true].map((isFoot) => notes.filter(({ pitch }) => isForFoot(pitch) === isFoot));
  return { clef: PERCUSSION, voices: limbs.map((strokes) => quantisedStrokes(strokes, measures)) };
}

/** In a band, a single line on a piano or a harp keeps to one staff if it fits. */
function needsTwoStaves(part: NotePart, isAlone: boolean): boolean {
  const instrument = INSTRUMENTS[part.instrument];
  const isWide = part.notes.some(({ pitch }) => pitch < 53) && part.notes.some(({ pitch }) => pitch > 67);
  if (isKeyboard(instrument) || isHarp(instrument)) return isAlone || isWide || !isLine(part);
  return isWide && part.role === 'harmony' && !isGuitar(instrument);
}

function playerOf(part: NotePart, measures: Measures, isAlone: boolean): Player {
  const instrument = INSTRUMENTS[part.instrument];
  const player = { name: part.name, instrument, controls: part.controls };
  const notes = strikesOf(part.notes, measures, isGuitar(instrument));
  if (instrument.drums) return { ...player, staves: [kitStaff(notes, measures)] };

  const own = isGuitar(instrument) ? GUITAR : isBass(instrument) ? LOW_BASS : clefFor(notes);
  const lines = needsTwoStaves(part, isAlone) ? betweenHands(notes, measures) : [notes];
  const mayRing =
    (isGuitar(instrument) || isHarp(instrument)) && part.role !== 'melody' && part.role !== 'bass';
  let rings = false;
  const staves = lines.map((line, index) => {
    const written = quantised(line, measures);
    const clef = lines.length > 1 ? [TREBLE, BASS][index] : own;
    if (!mayRing) return { clef, voices: inVoices(written, measures) };
    const voice = clipped(written).map((note) => ({ ...note, staccato: false }));
    rings ||= voice.some(({ length }, i) => length < written[i].length);
    return { clef, voices: [evened(voice)] };
  });
  return { ...player, staves, rings };
}

/** A tune, perhaps a second line, and an accompaniment, all on one piano, are one pianist's. */
function pianistOf(parts: readonly NotePart[], measures: Measures): Player | undefined {
  const [tunes, seconds, others] = [['melody'], ['counter'], ['harmony', 'arpeggio', 'bass']].map((roles) =>
    parts.filter(({ role }) => roles.includes(role)),
  );
  const instrument = INSTRUMENTS[parts[0].instrument];
  const isSolo = isKeyboard(instrument) && parts.every((part) => part.instrument === parts[0].instrument);
  if (!isSolo || tunes.length !== 1 || others.length !== 1 || parts.length !== 2 + seconds.length)
    return undefined;
  if (seconds.length > 1 || [...tunes, ...seconds].some((part) => needsTwoStaves(part, false)))
    return undefined;

  const written = ({ notes }: NotePart): Struck[] => quantised(strikesOf(notes, measures), measures);
  const right = [...tunes, ...seconds].map(written);
  const staves = [
    {
      clef: TREBLE,
      voices:
        right.length > 1
          ? together(evened(right[0]), evened(right[1]), measures)
          : inVoices(right[0], measures),
    },
    { clef: BASS, voices: inVoices(written(others[0]), measures) },
  ];
  const pedalled = [...others, ...tunes, ...seconds].find(({ controls }) => controls.length > 0);
  return { name: instrument.name, instrument, staves, controls: pedalled?.controls ?? [] };
}

/** A section whose tune lies above this, on the whole, is written an octave lower in a lead sheet. */
const HIGHEST_TUNE: Pitch = 80;

function onTheStaff(tune: readonly Struck[], measures: Measures): Struck[] {
  return [...Map.groupBy(tune, ({ tick }) => measures.at(tick).section).values()].flatMap((notes) =>
    mean(notes.map(({ pitch }) => pitch)) > HIGHEST_TUNE
      ? notes.map((note) => ({ ...note, pitch: note.pitch - 12 }))
      : notes,
  );
}

/** The tune alone, on one staff. */
export function singerOf(score: Score, measures: Measures): Player {
  const lead = noteParts(score).find(
    ({ role, instrument }) => role === 'melody' && !INSTRUMENTS[instrument].drums,
  );
  // Played notes that were meant as one chord each count as the tune, until they are on the grid.
  const tops = chordsOf(quantised(strikesOf(tuneOf(score), measures), measures)).map(
    (chord) => chord[chord.length - 1],
  );
  const voice = onTheStaff(clipped(tops), measures);
  const staves = [{ clef: clefFor(voice), voices: [voice] }];
  return { name: 'Melody', instrument: INSTRUMENTS[lead?.instrument ?? 'piano'], staves, controls: [] };
}

export function playersOf(parts: readonly NotePart[], measures: Measures): Player[] {
  const pianist = pianistOf(parts, measures);
  return pianist ? [pianist] : parts.map((part) => playerOf(part, measures, parts.length === 1));
}
