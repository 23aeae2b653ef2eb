import { cheapest } from '../arithmetic.ts';
import { INSTRUMENT_IDS, INSTRUMENTS, withinRange, type InstrumentId } from '../music/instruments.ts';
import type { Note } from '../music/score.ts';

/** What stands in for General MIDI's programs, from each of these up to the next. The likest comes first. */
const STAND_INS: Record<number, InstrumentId[]> = {
  0: ['grand'],
  4: ['tines', 'grand'],
  6: ['steelGuitar', 'harp'],
  7: ['glassKeys'],
  8: ['celesta', 'bell'],
  11: ['vibraphone', 'mallet'],
  12: ['marimba', 'mallet'],
  14: ['bell'],
  15: ['harp'],
  16: ['polysynth', 'square'],
  19: ['synthStrings'],
  21: ['clarinet', 'synthStrings'],
  24: ['nylonGuitar', 'harp'],
  25: ['steelGuitar', 'harp'],
  26: ['jazzGuitar', 'tines'],
  29: ['saw'],
  31: ['jazzGuitar', 'harp'],
  32: ['uprightBass', 'roundBass'],
  33: ['electricBass', 'roundBass'],
  38: ['synthBass', 'chipTriangle'],
  40: ['violin', 'strings'],
  42: ['cello', 'strings'],
  44: ['strings'],
  45: ['pizzicato', 'harp'],
  47: ['timpani'],
  48: ['strings'],
  50: ['synthStrings'],
  52: ['choir', 'haloPad'],
  55: ['strings'],
  56: ['horn', 'oboe'],
  57: ['trombone', 'horn'],
  59: ['horn', 'trombone'],
  62: ['polysynth', 'saw'],
  64: ['clarinet'],
  67: ['trombone'],
  68: ['oboe', 'clarinet'],
  70: ['cello', 'clarinet'],
  71: ['clarinet'],
  72: ['flute', 'clarinet'],
  80: ['square'],
  81: ['saw'],
  82: ['flute', 'square'],
  84: ['saw'],
  85: ['choir', 'saw'],
  86: ['saw'],
  88: ['warmPad'],
  90: ['polysynth', 'warmPad'],
  91: ['haloPad', 'warmPad'],
  96: ['glassPad'],
  104: ['steelGuitar', 'harp'],
  107: ['harp'],
  108: ['marimba', 'mallet'],
  109: ['oboe', 'clarinet'],
  110: ['violin', 'strings'],
  111: ['oboe'],
  112: ['bell'],
  113: ['marimba', 'mallet'],
  116: ['timpani'],
  119: ['riser'],
  120: ['air'],
};
const FIRST_PROGRAMS = Object.keys(STAND_INS).map(Number);
/** Halftone's own are signed with these programs for want of better, and are nothing like them. */
const UNLIKE: InstrumentId[] = ['drone', 'crackle', 'pluck'];

/** The SoundFont's come first, since a file was written for those sounds. The piano is an exception. */
function withProgram(program: number, isDrums: boolean): InstrumentId[] {
  const rank = (id: InstrumentId): number => (id === 'grand' ? 0 : INSTRUMENTS[id].voice ? 2 : 1);
  return INSTRUMENT_IDS.filter(
    (id) => INSTRUMENTS[id].program === program && Boolean(INSTRUMENTS[id].drums) === isDrums,
  ).sort((a, b) => rank(a) - rank(b));
}

export function outOfRange(notes: readonly Note[], instrument: InstrumentId): Note[] {
  return notes.filter(({ pitch }) => withinRange(pitch, instrument) !== pitch);
}

/** Of the instruments that are like a program and a part's name, the likest that reaches the most of its notes. */
export function nearestInstrument(program: number, notes: readonly Note[], name?: string): InstrumentId {
  const exact = withProgram(program, false);
  const candidates = [
    ...exact.filter((id) => name && INSTRUMENTS[id].name.toLowerCase().endsWith(name.toLowerCase())),
    ...exact.filter((id) => !UNLIKE.includes(id)),
    ...STAND_INS[FIRST_PROGRAMS.findLast((first) => first <= program)!],
    ...exact,
  ];
  return cheapest(candidates, (id) => outOfRange(notes, id).length);
}

/** Kits come in families of eight programs. */
export function nearestKit(program: number): InstrumentId {
  return withProgram(program, true)[0] ?? withProgram(program - (program % 8), true)[0] ?? 'standardKit';
}
