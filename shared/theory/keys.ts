import { Key as TonalKey, Note, Scale } from 'tonal';
import { mod } from '../arithmetic.ts';
import type { Pitch, PitchClass } from '../units.ts';

/** Those in which the composers write, from dark to bright. */
export const MODES = ['minor', 'dorian', 'mixolydian', 'major', 'lydian'] as const;
export type ComposersMode = (typeof MODES)[number];

/** Those that a track can be put in, from the commonest. */
export const ALL_MODES = [
  'major',
  'minor',
  'harmonic minor',
  'dorian',
  'phrygian',
  'lydian',
  'mixolydian',
  'locrian',
] as const;
export type Mode = (typeof ALL_MODES)[number];

export interface Key {
  tonic: PitchClass;
  mode: Mode;
}

const SCALES = Object.fromEntries(
  ALL_MODES.map((mode) => [mode, Scale.get(`C ${mode}`).notes.map(Note.chroma)]),
);

/** The spelling of each tonic that has the fewest sharps or flats. */
const MAJOR_TONICS = 'C Db D Eb E F F# G Ab A Bb B'.split(' ');
const MINOR_TONICS = 'C C# D Eb E F F# G G# A Bb B'.split(' ');
const DARKEST_TONICS = 'C C# D D# E F F# G G# A A# B'.split(' ');

/** Seven ascending steps, in semitones above the tonic. */
export function scaleOf(mode: Mode): readonly number[] {
  return SCALES[mode];
}

export function isMinor(mode: Mode): boolean {
  return scaleOf(mode)[2] === 3;
}

function tonicSpelling({ tonic, mode }: Key): string {
  if (mode === 'phrygian' || mode === 'locrian') return DARKEST_TONICS[tonic];
  return (isMinor(mode) ? MINOR_TONICS : MAJOR_TONICS)[tonic];
}

function engraved(spelling: string): string {
  return spelling.replace('#', '♯').replace(/(?<=.)b/, '♭');
}

export function tonicName(key: Key): string {
  return engraved(tonicSpelling(key));
}

export function modeName(mode: Mode): string {
  return mode === 'major' || mode.endsWith('minor') ? mode : mode[0].toUpperCase() + mode.slice(1);
}

/** "E♭ major", "D Dorian". */
export function keyName(key: Key): string {
  return `${tonicName(key)} ${modeName(key.mode)}`;
}

/** Sharps, or flats as a negative count. A modal key is signed as the major or minor key of its tonic. */
export function signatureOf(key: Key): { sharps: number; minor: boolean } {
  const minor = isMinor(key.mode);
  return { sharps: (minor ? TonalKey.minorKey : TonalKey.majorKey)(tonicSpelling(key)).alteration, minor };
}

/** The sharps that a mode has more than the major key of its tonic. The harmonic minor's seventh is an accidental. */
const SHARPS_FROM_MAJOR: Record<Mode, number> = {
  lydian: 1,
  major: 0,
  mixolydian: -1,
  dorian: -2,
  minor: -3,
  'harmonic minor': -3,
  phrygian: -4,
  locrian: -5,
};

/** The sharps, or flats as a negative count, of the key's own scale: none for D Dorian. */
export function modeSignatureOf(key: Key): number {
  return TonalKey.majorKey(tonicSpelling(key)).alteration + SHARPS_FROM_MAJOR[key.mode];
}

const INTERVALS_ABOVE_TONIC = '1P 2m 2M 3m 3M 4P 4A 5P 6m 6M 7m 7M'.split(' ');

/** A note by its interval from the tonic, in plain letters: "Cb" in E flat minor, and "F##" in G sharp minor. */
export function spelt(note: PitchClass, key: Key): string {
  const above = mod(note - key.tonic, 12);
  const interval = above === 6 && key.mode === 'locrian' ? '5d' : INTERVALS_ABOVE_TONIC[above];
  return Note.transpose(tonicSpelling(key), interval);
}

/** A note of the scale keeps its letter, as C♭ does in E♭ minor, unless that would take two signs. */
function plainlySpelt(note: PitchClass, key: Key): string {
  const spelling = spelt(note, key);
  const isOwn = spelling.length <= 2 && scaleOf(key.mode).includes(mod(note - key.tonic, 12));
  return isOwn ? spelling : Note.simplify(spelling);
}

/** A note's name as it is spelled in a key. */
export function noteName(note: PitchClass, key: Key): string {
  return engraved(plainlySpelt(note, key));
}

/** "F♯4". Middle C is C4, and the key below it may be C♭4. */
export function pitchName(pitch: Pitch, key: Key): string {
  const spelling = plainlySpelt(pitch % 12, key);
  return engraved(spelling) + String(Math.floor((pitch - Note.get(spelling).alt) / 12) - 1);
}

/** The major or minor key whose scale has so many more sharps than another's. */
export function relatedKey({ tonic, mode }: Key, sharps: number, toMinor: boolean): Key {
  return {
    tonic: mod(tonic + 7 * (SHARPS_FROM_MAJOR[mode] + sharps) - (toMinor ? 3 : 0), 12),
    mode: toMinor ? 'minor' : 'major',
  };
}

export function isSameKey(a: Key, b: Key): boolean {
  return a.tonic === b.tonic && a.mode === b.mode;
}
