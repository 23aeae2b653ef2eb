import { Key as TonalKey, Note, Scale } from 'tonal';
import { mod } from '../arithmetic.ts';
import type { Pitch, PitchClass } from '../units.ts';

/** From dark to bright. */
export const MODES = ['minor', 'dorian', 'mixolydian', 'major', 'lydian'] as const;
export type Mode = (typeof MODES)[number];

export interface Key {
  tonic: PitchClass;
  mode: Mode;
}

const SCALES = Object.fromEntries(MODES.map((mode) => [mode, Scale.get(`C ${mode}`).notes.map(Note.chroma)]));

/** The spelling of each tonic that has the fewest sharps or flats. */
const MAJOR_TONICS = 'C Db D Eb E F F# G Ab A Bb B'.split(' ');
const MINOR_TONICS = 'C C# D Eb E F F# G G# A Bb B'.split(' ');

/** Seven ascending steps, in semitones above the tonic. */
export function scaleOf(mode: Mode): readonly number[] {
  return SCALES[mode];
}

export function isMinor(mode: Mode): boolean {
  return scaleOf(mode)[2] === 3;
}

function tonicSpelling({ tonic, mode }: Key): string {
  return (isMinor(mode) ? MINOR_TONICS : MAJOR_TONICS)[tonic];
}

function engraved(spelling: string): string {
  return spelling.replace('#', '♯').replace(/(?<=.)b/, '♭');
}

export function tonicName(key: Key): string {
  return engraved(tonicSpelling(key));
}

export function modeName(mode: Mode): string {
  return mode === 'major' || mode === 'minor' ? mode : mode[0].toUpperCase() + mode.slice(1);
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

const INTERVALS_ABOVE_TONIC = '1P 2m 2M 3m 3M 4P 4A 5P 6m 6M 7m 7M'.split(' ');

/** A note's name as it is spelled in a key. */
export function noteName(note: PitchClass, key: Key): string {
  const interval = INTERVALS_ABOVE_TONIC[(note - key.tonic + 12) % 12];
  return engraved(Note.simplify(Note.transpose(tonicSpelling(key), interval)));
}

/** "F♯4". Middle C is C4. */
export function pitchName(pitch: Pitch, key: Key): string {
  return noteName(pitch % 12, key) + String(Math.floor(pitch / 12) - 1);
}

/** The semitones from a mode's tonic up to that of the major scale which has its notes. */
const TO_MAJOR: Record<Mode, number> = { minor: 3, dorian: 10, mixolydian: 5, major: 0, lydian: 7 };

/** The major or minor key whose scale has so many more sharps than another's. */
export function relatedKey({ tonic, mode }: Key, sharps: number, toMinor: boolean): Key {
  return {
    tonic: mod(tonic + TO_MAJOR[mode] + 7 * sharps - (toMinor ? 3 : 0), 12),
    mode: toMinor ? 'minor' : 'major',
  };
}

export function isSameKey(a: Key, b: Key): boolean {
  return a.tonic === b.tonic && a.mode === b.mode;
}
