import { endOf, overlap, spanAt, type ChordSpan } from '../../music/score.ts';
import { tonesOf } from '../../theory/chords.ts';
import { pitchesOf, shapeOf } from '../../theory/fretboard.ts';
import { barLength } from '../../theory/metre.ts';
import { EIGHTH, type Pitch, type Ticks } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import { hitsOf, type Figure, type Stroke } from './figures.ts';
import type { Voicings } from './voicing.ts';

/** The strings of each chord's shape, less the top one or two where they would sound above the tune. */
export function guitarChords({ chords, melody }: SheetSection, capo: number): Voicings {
  return chords.map((chord) => {
    const pitches = pitchesOf(shapeOf(chord, capo), capo);
    const ceiling = Math.min(...melody.filter((note) => overlap(note, chord)).map(({ pitch }) => pitch));
    return pitches.filter((pitch, string) => string < 4 || pitch <= ceiling);
  });
}

/** From one string to the next in a strum. */
const RAKE: Ticks = 9;
const [THUMB, OTHER_BASS, DOWN, UP] = [0, 1, 8, 9];

/** The strings that a figure's digit sounds, in turn. 2 to 4 are the fingers, on the three highest. */
function stringsOf(digit: number, pitches: readonly Pitch[]): Pitch[] {
  if (digit === DOWN) return [...pitches];
  if (digit === UP) return pitches.slice(-3).toReversed();
  if (digit === THUMB) return [pitches[0]];
  return [
    digit === OTHER_BASS
      ? pitches[pitches.length === 6 ? 2 : 1]
      : pitches[Math.max(0, pitches.length + digit - 5)],
  ];
}

/**
 * A right hand. In its figures 0 is the thumb on the bass and 1 on the other bass string, 2 to 4 are fingers, 8 is
 * a strum down and 9 one up. Only a strum with an accent, or on a new chord, takes in the lowest strings.
 * A string rings until it is struck again, the chord changes, or a rest damps it.
 */
export function plucked(section: SheetSection, voicings: Voicings, figure: Figure): Stroke[] {
  const bar = barLength(section.metre);
  const bars = figure.split('|').map((each) => hitsOf(each, bar));
  const strokes: Stroke[] = [];
  for (let index = 0; index < section.bars; index++) {
    const hits = bars[index % bars.length];
    for (const [at, hit] of hits.entries()) {
      const tick = section.tick + index * bar + hit.tick;
      const chord = spanAt(section.chords, tick);
      const pitches = voicings[section.chords.indexOf(chord)];
      const isDamped = endOf(hit) < (hits[at + 1]?.tick ?? bar);
      const end = isDamped ? Math.min(tick + hit.length, endOf(chord)) : endOf(chord);

      // The hand leaves early for a change of chord.
      if (hit.voices.includes(UP) && endOf(chord) - tick < EIGHTH) continue;
      const digits = tick === chord.tick && hit.voices.includes(OTHER_BASS) ? [THUMB] : hit.voices;
      for (const digit of digits) {
        for (const [string, pitch] of stringsOf(
          digit,
          digit === DOWN && hit.accent <= 0 && tick > chord.tick ? pitches.slice(-4) : pitches,
        ).entries()) {
          const start = tick + string * RAKE;
          const weight = digit === DOWN ? -9 : digit === UP ? -4 : digit === THUMB ? 4 : 0;
          strokes.push({ tick: start, length: end - start, pitch, accent: hit.accent + weight });
        }
      }
    }
  }
  return [...strokes, ...section.chords.flatMap((chord, at) => pinch(chord, voicings[at], strokes))];
}

/** A chord's bass and its third, or what stands for that, are plucked at its start if the figure has missed them. */
function pinch(chord: ChordSpan, pitches: readonly Pitch[], strokes: readonly Stroke[]): Stroke[] {
  const { tick, length } = chord;
  const heard = strokes
    .filter((each) => each.tick >= tick && each.tick < endOf(chord))
    .map(({ pitch }) => pitch % 12);
  const third = pitches.findLast((pitch) => pitch % 12 === tonesOf(chord)[1]) ?? pitches[0];
  return [...new Set([pitches[0], third])]
    .filter((pitch) => !heard.includes(pitch % 12))
    .map((pitch) => ({ tick, length, pitch }));
}
