import { Interval } from 'tonal';
import { cheapest, mean, mod } from '../arithmetic.ts';
import { endOf, type ChordSpan } from '../music/score.ts';
import type { Chord } from '../theory/chords.ts';
import { isMinor, modeSignatureOf, type Key } from '../theory/keys.ts';
import { intervalsOf, type Quality } from '../theory/qualities.ts';
import type { Pitch, PitchClass } from '../units.ts';
import { indexAt, type Measures } from './measures.ts';
import { chordsOf, type Struck } from './strikes.ts';
import type { Voice } from './voices.ts';

/** A note's name as its place on the line of fifths: C is 0, G is 1, B♭ is -2 and F♯ is 6. */
export type Fifths = number;

export interface Spelt {
  step: string;
  /** Sharps, or flats as a negative count. */
  alter: number;
}

export function nameOf(fifths: Fifths): Spelt {
  return { step: 'FCGDAEB'[mod(fifths + 1, 7)], alter: Math.floor((fifths + 1) / 7) };
}

/** The sharps or flats that a signature gives a letter. */
export function alterIn(sharps: number, step: string): number {
  return Math.ceil((sharps - 'FCGDAEB'.indexOf(step)) / 7) + 0;
}

/** The octave of a letter, which for C♭ and B♯ is not that of its sound. */
export function octaveOf(pitch: Pitch, { alter }: Spelt): number {
  return Math.floor((pitch - alter) / 12) - 1;
}

/** The name of a pitch class that is nearest to a place on the line. Of two as near, the sharper. */
function nearest(pitch: Pitch, centre: number): Fifths {
  const fifths = mod(7 * pitch, 12);
  return fifths + 12 * Math.round((centre - fifths) / 12);
}

const TONES = new Map<Quality, Fifths[]>();

/** A chord's tones, by their distance from its root. */
function tonesAbove(quality: Quality): Fifths[] {
  if (!TONES.has(quality))
    TONES.set(
      quality,
      intervalsOf(quality)!.map((name) => Interval.get(name).coord[0]!),
    );
  return TONES.get(quality)!;
}

const SHARPS = new WeakMap<Key, number>();

/** A key's signature. Each note asks, and working it out is slow. */
export function sharpsOf(key: Key): number {
  if (!SHARPS.has(key)) SHARPS.set(key, modeSignatureOf(key));
  return SHARPS.get(key)!;
}

/** A scale's seven notes lie within three fifths of this. */
function centreOf(key: Key): Fifths {
  return sharpsOf(key) + 2;
}

/** Its root is spelt so that the chord lies nearest the key: A♭ major and G♯ diminished, both in C. */
function rootOf({ root, quality }: Chord, key: Key): Fifths {
  const centre = centreOf(key);
  const plain = nearest(root, centre);
  if (Math.abs(plain - centre) <= 3) return plain;
  return readable(nearest(root, centre - mean(tonesAbove(quality).slice(0, 3))));
}

function inChord(pitch: Pitch, chord: Chord, key: Key): Fifths | undefined {
  const root = rootOf(chord, key);
  const above = tonesAbove(chord.quality).find((tone) => mod(7 * (root + tone) - pitch, 12) === 0);
  return above === undefined ? undefined : root + above;
}

/** The same note with one sign at most, unless it is a leading note, such as F double sharp in G♯ minor or over D♯. */
function readable(fifths: Fifths, leading?: Fifths): Fifths {
  const { alter } = nameOf(fifths);
  return Math.abs(alter) < 2 || (alter === 2 && fifths === leading) ? fifths : nearest(7 * fifths, 2);
}

export function chordSpelling(chord: Chord, key: Key): { root: Spelt; bass: Spelt } {
  const named = (pitch: PitchClass): Spelt =>
    nameOf(readable(inChord(pitch, chord, key) ?? nearest(pitch, centreOf(key))));
  return { root: named(chord.root), bass: named(chord.bass) };
}

/** By the chord, or else the key, or else the way that the line goes: a sharp leads up, and a flat down. */
function spell(pitch: Pitch, key: Key, chord: Chord | undefined, next: Pitch | undefined): Fifths {
  const tone = chord && inChord(pitch, chord, key);
  if (tone !== undefined) return readable(tone, rootOf(chord!, key) + 4);
  const centre = centreOf(key);
  const plain = nearest(pitch, centre);
  if (Math.abs(plain - centre) <= 3) return plain;
  const tonic = nearest(key.tonic, centre);
  const raised = nearest(pitch, tonic + 4);
  if (isMinor(key.mode) && (raised === tonic + 5 || raised === tonic + 3)) return readable(raised, tonic + 5);
  // The raised fourth keeps its name on the way down too.
  if (raised === tonic + 6 && !isMinor(key.mode)) return readable(raised);
  if (next !== undefined && Math.abs(next - pitch) === 1)
    return readable(nearest(pitch, centre + 6 * (next - pitch)));
  // With nothing to lead to, it stays close to the chord, or to the tonic.
  return readable(nearest(pitch, mean([centre, chord ? rootOf(chord, key) : tonic]) + 0.25));
}

/** The name of each note of a voice. `chords` ascend, in the page's ticks. */
export function spellingOf(
  voice: Voice,
  chords: readonly ChordSpan[],
  measures: Measures,
): Map<Struck, Spelt> {
  const names = new Map<Struck, Spelt>();
  // From the end, so that a note which is repeated knows where it leads in the end.
  let following: { pitch: Pitch; next?: Pitch }[] = [];
  for (const notes of chordsOf(voice).reverse()) {
    const { tick } = notes[0];
    const begun = chords[indexAt(chords, tick)];
    const chord = begun && tick < endOf(begun) ? begun : undefined;
    const after = following;
    following = notes.map((note) => {
      const { pitch } = note;
      const closest = after.length > 0 ? cheapest(after, (each) => Math.abs(each.pitch - pitch)) : undefined;
      const next = closest?.pitch === pitch ? closest.next : closest?.pitch;
      names.set(note, nameOf(spell(pitch, measures.at(tick).section.key, chord, next)));
      return { pitch, next };
    });
  }
  return names;
}
