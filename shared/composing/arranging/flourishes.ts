import { lerp } from '../../arithmetic.ts';
import { endOf, type Span } from '../../music/score.ts';
import { tonesOf } from '../../theory/chords.ts';
import { barLength } from '../../theory/metre.ts';
import { pitchesIn, type Register } from '../../theory/register.ts';
import { QUARTER, SIXTEENTH, type Pitch, type Ticks } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import { inBars, type Stroke } from './figures.ts';

/**
 * One note, struck twice as often in each half of the time that is left, and ever louder.
 * It stops short for `breath`.
 */
export function roll(
  { tick, length }: Span,
  pitch: Pitch,
  [slowest, fastest]: readonly [Ticks, Ticks],
  breath: Ticks = 0,
): Stroke[] {
  const strokes: Stroke[] = [];
  for (let at = 0; at < length - breath;) {
    const step = Math.max(fastest, slowest / 2 ** Math.floor(Math.log2(length / (length - at))));
    strokes.push({ tick: tick + at, length: step, pitch, accent: lerp(-30, 6, at / length) });
    at += step;
  }
  return strokes;
}

/** A run up the chord through the section's last two beats, into whatever follows. */
export function sweep(section: SheetSection, register: Register): Stroke[] {
  const chord = section.chords[section.chords.length - 1];
  const step = SIXTEENTH / 2;
  const pitches = tonesOf(chord)
    .flatMap((tone) => pitchesIn(tone, register))
    .sort((a, b) => a - b)
    .slice((-2 * QUARTER) / step);
  return pitches.map((pitch, index) => ({
    tick: endOf(section) - (pitches.length - index) * step,
    length: step,
    pitch,
    accent: index - 6,
  }));
}

/** One note under each chord, on its bass, for a texture that has little pitch of its own. */
export function bed(register: Register): (section: SheetSection) => Stroke[] {
  return ({ chords }) =>
    chords.map(({ tick, length, bass }) => ({ tick, length, pitch: pitchesIn(bass, register)[0] }));
}

/** Silences the end of a section, so that the next one lands harder. */
export function withBreath<T extends Span>(
  way: (section: SheetSection) => readonly T[],
  breath: Ticks,
): (section: SheetSection) => T[] {
  return (section) => inBars(section, way(section), 0, section.bars - breath / barLength(section.metre));
}
