import { clamp, lerp, mean, times } from '../../arithmetic.ts';
import { endOf, type Control, type Note, type Span, type Tempo } from '../../music/score.ts';
import { barLength, beatLength, stressAt } from '../../theory/metre.ts';
import { EIGHTH, SIXTEENTH, type Normalized, type Ticks } from '../../units.ts';
import type { LeadSheet, SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Stroke } from './figures.ts';

/** How a part is played. */
export interface Touch {
  /** At middling energy. */
  velocity: number;
  /** The share of its written length that a note sounds. */
  gate?: Normalized;
  /** A singing line leans into its high notes. */
  sings?: boolean;
  /** Every note has just that velocity. */
  isEven?: boolean;
}

/** The last bars of a section lean towards the energy of the next, and an ending dies away. */
function energyAt(tick: Ticks, section: SheetSection, next: SheetSection | undefined): number {
  if (!next) return section.energy - (0.15 * (tick - section.tick)) / section.length;
  const approach = section.role === 'link' ? section.length : 2 * barLength(section.metre);
  return lerp(section.energy, next.energy, 0.6 * clamp(1 - (endOf(section) - tick) / approach));
}

/** Gives strokes their velocities, from the section's energy, a swell over each four bars, and the beat. */
export function played(
  strokes: readonly Stroke[],
  touch: Touch,
  section: SheetSection,
  next: SheetSection | undefined,
  dynamicRange: number,
): Note[] {
  if (touch.isEven)
    return strokes.map(({ tick, length, pitch }) => ({ tick, length, pitch, velocity: touch.velocity }));
  const phrase = 4 * barLength(section.metre);
  const usualPitch = mean(strokes.map(({ pitch }) => pitch));
  return strokes.map(({ tick, length, pitch, accent = 0 }) => {
    const swell = Math.sin(Math.PI * (((tick - section.tick) % phrase) / phrase) ** 1.2) - 0.6;
    const velocity =
      touch.velocity +
      dynamicRange * (energyAt(tick, section, next) - 0.6 + 0.2 * swell) +
      2.5 * (stressAt(tick - section.tick, section.metre) - 1) +
      (touch.sings ? 0.9 * (pitch - usualPitch) : 0) +
      accent;
    // A long note is only lifted before the next, however short the touch.
    const lift = Math.round(Math.min(length, 4 * SIXTEENTH) * (1 - (touch.gate ?? 1)));
    return { tick, length: length - lift, pitch, velocity: Math.round(clamp(velocity, 12, 124)) };
  });
}

/** Legato pedalling: up as each chord sounds, and down again just after. */
export function pedalled({ chords }: SheetSection): Control[] {
  return chords.flatMap((chord): Control[] => [
    { tick: chord.tick + SIXTEENTH / 2, kind: 'pedal', value: 1 },
    { tick: endOf(chord), kind: 'pedal', value: 0 },
  ]);
}

function shaped({ tick, length }: Span, step: Ticks, valueAt: (at: Ticks) => Normalized): Control[] {
  const controls = times(length / step, (index): Control => ({
    tick: tick + index * step,
    kind: 'expression',
    value: Math.round(100 * valueAt(index * step)) / 100,
  }));
  return controls.filter(({ value }, index) => value !== controls[index - 1]?.value);
}

/**
 * Held notes cannot change their velocity, so they breathe by expression:
 * in and out over so many bars, and away at the end.
 */
export function swelling(bars: number, depth: Normalized): (section: SheetSection) => Control[] {
  return (section) => {
    const breath = Math.min(section.length, bars * barLength(section.metre));
    return shaped(section, EIGHTH, (at) => {
      if (section.role === 'link') return lerp(1 - depth, 1, at / section.length);
      if (section.role === 'ending')
        return (
          1 -
          depth +
          depth * Math.sin(Math.PI * (at / section.length) ** 0.6) -
          0.2 * (at / section.length) ** 3
        );
      return 1 - depth * Math.cos((Math.PI * at) / breath) ** 2;
    });
  };
}

/** How much a style bends time, as shares of its tempo. */
export interface Rubato {
  /** Taken at the end of each section; half as much at the end of a phrase. */
  cadence: Normalized;
  /** Taken by the last chord. */
  ending: Normalized;
}

export function temposOf({ bpm, sections }: LeadSheet, rubato: Rubato): Tempo[] {
  const tempos: Tempo[] = [];
  for (const section of sections) {
    const bar = barLength(section.metre);
    const beat = beatLength(section.metre);
    const lastChord = section.chords[section.chords.length - 1].tick - section.tick;
    for (let at = 0; at < section.length; at += beat) {
      const barsDone = Math.floor(at / bar) + 1;
      const weight = barsDone === section.bars ? 1 : barsDone % 4 === 0 ? 0.5 : 0;
      const slowing =
        section.role === 'ending'
          ? rubato.ending * clamp(at / lastChord) ** 1.5
          : rubato.cadence * weight * (((at % bar) + beat) / bar) ** 2;
      const now = Math.round(bpm * (1 - slowing) * 10) / 10;
      if (now !== tempos.at(-1)?.bpm) tempos.push({ tick: section.tick + at, bpm: now });
    }
  }
  return tempos;
}
