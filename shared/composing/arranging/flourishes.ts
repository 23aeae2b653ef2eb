import { lerp, mod } from '../../arithmetic.ts';
import { endOf, overlap, spanAt, type Span } from '../../music/score.ts';
import { rubs, tonesOf } from '../../theory/chords.ts';
import { pitchesIn, type Register } from '../../theory/register.ts';
import { EIGHTH, QUARTER, SIXTEENTH, type Pitch, type Ticks } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Stroke } from './figures.ts';
import type { Voicings } from './voicing.ts';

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

/** The last chord, broken upwards through a register, and slowing as it goes. */
export function cascade(section: SheetSection, register: Register, step: Ticks): Stroke[] {
  const chord = section.chords[section.chords.length - 1];
  const pitches = tonesOf(chord)
    .slice(0, 3)
    .flatMap((tone) => pitchesIn(tone, register))
    .sort((a, b) => a - b);
  return pitches
    .map((pitch, at) => ({ pitch, tick: chord.tick + QUARTER + at * step, accent: -6 - 2 * at }))
    .filter(({ tick }) => tick < endOf(chord) - QUARTER)
    .map((stroke) => ({ ...stroke, length: endOf(chord) - stroke.tick }));
}

/**
 * Voices that each come round in their own time, counted in eighths from the start of the piece, as tape loops
 * of different lengths do. They meet in a new way in every bar.
 */
export function loops(section: SheetSection, voicings: Voicings, periods: readonly number[]): Stroke[] {
  return periods.flatMap((period, voice) => {
    const strokes: Stroke[] = [];
    const [every, first] = [period * EIGHTH, (2 * voice + 1) * EIGHTH];
    for (let tick = section.tick + mod(first - section.tick, every); tick < endOf(section); tick += every) {
      const chord = spanAt(section.chords, tick);
      const pitches = voicings[section.chords.indexOf(chord)];
      const stroke = {
        tick,
        length: Math.min(every, endOf(chord) - tick),
        pitch: pitches[voice % pitches.length],
      };
      const isInTheWay = section.melody.some(
        (note) => note.tick === tick || (overlap(note, stroke) && rubs(note.pitch, stroke.pitch)),
      );
      if (!isInTheWay) strokes.push({ ...stroke, accent: -4 * voice });
    }
    return strokes;
  });
}
