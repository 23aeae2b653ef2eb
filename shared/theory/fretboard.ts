import { cheapest, mod, sum } from '../arithmetic.ts';
import type { Pitch } from '../units.ts';
import { tonesOf, type Chord } from './chords.ts';
import { isMinor, type Key } from './keys.ts';

/** A guitar's open strings, from the lowest. */
export const STRINGS: readonly Pitch[] = [40, 45, 50, 55, 59, 64];

/** A fret for each string that sounds, counted from the capo. The strings that are left out are the lowest. */
export type Shape = readonly number[];

/** The tonics whose chords lie well on open strings, from the best. */
const OPEN_KEYS = { major: [7, 0, 2, 9, 4], minor: [4, 9, 2, 11] };

/** The lowest fret at which a capo turns a key into one of those. */
export function capoFor({ tonic, mode }: Key): number {
  return Math.min(...OPEN_KEYS[isMinor(mode) ? 'minor' : 'major'].map((open) => mod(tonic - open, 12)));
}

/** The fingers that a shape takes. One can bar its lowest fret if no string has to ring open. */
export function fingersFor(shape: Shape): number {
  const lowest = Math.min(...shape);
  return shape.filter((fret) => fret > lowest).length + Number(lowest > 0);
}

export function pitchesOf(shape: Shape, capo: number): Pitch[] {
  return shape.map((fret, at) => STRINGS[STRINGS.length - shape.length + at] + capo + fret);
}

const SHAPES = new Map<string, Shape>();

/** The easiest way to hold a chord on four strings or more: within four frets, under four fingers, and low on the neck. */
export function shapeOf(chord: Chord, capo: number): Shape {
  const [tones, bass] = [tonesOf(chord).map((tone) => mod(tone - capo, 12)), mod(chord.bass - capo, 12)];
  const name = String([bass, tones]);
  if (!SHAPES.has(name))
    SHAPES.set(
      name,
      cheapest(shapesOn([...tones, bass]), (shape) => effort(shape, tones, bass)),
    );
  return SHAPES.get(name)!;
}

function shapesOn(tones: readonly number[]): Shape[] {
  const shapes: Shape[] = [];
  // Two notes do not go far round six strings.
  const isPowerChord = new Set(tones).size < 3;
  for (let position = 1; position <= 10; position++) {
    const frets = [...(position <= 2 ? [0] : []), position, position + 1, position + 2, position + 3];
    let held: Shape[] = [[]];
    for (const open of STRINGS.toReversed()) {
      const fitting = frets.filter((fret) => tones.includes((open + fret) % 12));
      held = held.flatMap((shape) => fitting.map((fret) => [fret, ...shape]));
      shapes.push(
        ...held.filter((shape) => shape.length >= (isPowerChord ? 2 : 4) && fingersFor(shape) <= 4),
      );
    }
  }
  const isPlain = (shape: Shape): boolean => new Set(pitchesOf(shape, 0)).size === shape.length;
  return isPowerChord ? shapes.filter(isPlain) : shapes;
}

function effort(shape: Shape, tones: readonly number[], bass: number): number {
  const pitches = pitchesOf(shape, 0);
  const lacks = (tone: number): boolean => !pitches.some((pitch) => pitch % 12 === tone);
  // The fifth is missed least, and then an added tone.
  const missing = sum(tones.map((tone, role) => (lacks(tone) ? ([30, 30, 3][role] ?? 5) : 0)));
  const faults = pitches.filter(
    (pitch, at) => at > 0 && pitch - pitches[at - 1] < (pitch < 50 ? 4 : 2),
  ).length;
  return (
    missing +
    (pitches[0] % 12 === bass ? 0 : 9) +
    4 * faults +
    4 * (pitches.length - new Set(pitches).size) +
    // An open string inside what would be a barre is awkward.
    (shape.includes(0) && shape[0] === 1 && shape.at(-1) === 1 ? 3 : 0) +
    (Math.max(...shape) - Math.min(...shape.filter(Boolean)) === 3 ? 4 : 0) +
    1.2 * Math.max(...shape) +
    0.4 * fingersFor(shape) -
    1.3 * shape.length
  );
}
