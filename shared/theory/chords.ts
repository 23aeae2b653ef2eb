import { Interval, RomanNumeral } from 'tonal';
import { mod } from '../arithmetic.ts';
import type { Pitch, PitchClass } from '../units.ts';
import { noteName, scaleOf, type Key } from './keys.ts';
import { QUALITIES, semitonesOf, type Quality } from './qualities.ts';

export { QUALITIES, type Quality };

export interface Chord {
  root: PitchClass;
  quality: Quality;
  bass: PitchClass;
}

/** Root, third (or what stands for it), fifth, then any added tones. */
export function tonesOf({ root, quality }: Chord): PitchClass[] {
  return semitonesOf(quality).map((semitones) => (root + semitones) % 12);
}

export function isChordTone(pitch: Pitch, chord: Chord): boolean {
  return tonesOf(chord).includes(pitch % 12);
}

/** The major and minor triads of a key. */
export function triadsOf({ tonic, mode }: Key): Chord[] {
  const scale = scaleOf(mode).map((step) => (tonic + step) % 12);
  return scale
    .flatMap((root) => (['M', 'm'] as const).map((quality) => ({ root, quality, bass: root })))
    .filter((chord) => tonesOf(chord).every((tone) => scale.includes(tone)));
}

/** A semitone apart, in any octave. */
export function rubs(a: Pitch, b: Pitch): boolean {
  const apart = mod(a - b, 12);
  return apart === 1 || apart === 11;
}

/** The semitones from a tonic up to each numeral, such as "bVII". Composers ask often, and parsing is slow. */
const STEPS = new Map<string, number>();

const NUMERAL = /^([b#]?)([IV]+|[iv]+)([^/]*)(?:\/([357]))?$/;

/**
 * Reads "V7", "bVII", "ii7b5" or "I/3" (the third in the bass). Numerals count from the major
 * scale in every mode, and lower case makes the chord minor.
 */
export function chordOf(numeral: string, key: Key): Chord {
  const [, accidental, step, suffix, inversion] = NUMERAL.exec(numeral) ?? [];
  const minor = step === step?.toLowerCase() && suffix !== 'dim';
  const quality = QUALITIES.find((known) => known === ((minor ? `m${suffix}` : suffix) || 'M'));
  if (!step || !quality) throw new RangeError(`Expected a numeral such as "ii7" or "V/3", got "${numeral}"`);
  const name = accidental + step.toUpperCase();
  if (!STEPS.has(name)) STEPS.set(name, Interval.semitones(RomanNumeral.get(name).interval!));
  const root = mod(key.tonic + STEPS.get(name)!, 12);
  const chord = { root, quality, bass: root };
  return inversion ? { ...chord, bass: tonesOf(chord)[(Number(inversion) - 1) / 2] } : chord;
}

/** "F♯m7", "D/A". */
export function chordName({ root, quality, bass }: Chord, key: Key): string {
  // A sign straight after the letter would be read as the root's.
  const kind = quality === 'M' ? '' : /^[b#]/.test(quality) ? `(${quality})` : quality;
  const name = noteName(root, key) + kind.replace(/69$/, '6/9').replaceAll('b', '♭').replaceAll('#', '♯');
  return bass === root ? name : `${name}/${noteName(bass, key)}`;
}

/**
 * The key's scale, bent to hold the chord:
 * a secondary dominant raises a step, a borrowed chord lowers one.
 */
export function scaleOver(chord: Chord, key: Key): number[] {
  const scale = [...scaleOf(key.mode)];
  for (const tone of tonesOf(chord)) {
    const step = mod(tone - key.tonic, 12);
    if (scale.includes(step)) continue;
    const isMajorThird = mod(tone - chord.root, 12) === 4;
    const neighbours = isMajorThird ? [step - 1, step + 1] : [step + 1, step - 1];
    const bent = neighbours.find((neighbour) => scale.includes(neighbour));
    if (bent !== undefined) scale[scale.indexOf(bent)] = step;
  }
  return scale;
}

/** The scale for a line over a chord. One that borrows the minor's sixth brings its third and seventh too. */
export function scaleFor(chord: Chord, key: Key): number[] {
  const scale = scaleOver(chord, key);
  const steps = tonesOf(chord).map((tone) => mod(tone - key.tonic, 12));
  if (scale[5] !== 8 || !steps.includes(8)) return scale;
  return scale.map((step) => ([4, 11].includes(step) && !steps.includes(step) ? step - 1 : step));
}

/** For each plain quality, the richer ones to try in its place, the favourite first. */
export type Colours = Partial<Record<Quality, readonly Quality[]>>;

/** The first richer chord that adds only notes of the key, and none that grinds against an inverted bass. */
export function coloured(chord: Chord, key: Key, colours: Colours): Chord {
  const plain = tonesOf(chord);
  const fits = (tone: PitchClass): boolean =>
    plain.includes(tone) ||
    (scaleOf(key.mode).includes(mod(tone - key.tonic, 12)) &&
      (chord.bass === chord.root || !rubs(tone, chord.bass)));
  const quality = colours[chord.quality]?.find((richer) =>
    tonesOf({ ...chord, quality: richer }).every(fits),
  );
  return quality ? { ...chord, quality } : chord;
}
