import { clamp, lerp, mean, mod, times } from '../../arithmetic.ts';
import { endOf, type Control, type Note, type Span } from '../../music/score.ts';
import { barLength, stressAt } from '../../theory/metre.ts';
import { EIGHTH, SIXTEENTH, type Normalized, type Ticks } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Stroke } from './figures.ts';

/** How a part is played. */
export interface Touch {
  /** At middling energy. */
  velocity: number;
  /** The share of its written length that a note sounds. */
  gate?: Normalized;
  /** A singing line leans into its high notes. */
  sings?: boolean;
  /** It stresses the notes between the beats, as a jazz player does. */
  leansOffBeat?: boolean;
  /** In a chord the bass is firm, and each voice above it lighter. */
  isVoiced?: boolean;
  /** Every note has just that velocity. */
  isEven?: boolean;
}

/** A build grows throughout, the last bars of other sections lean towards the next, and an ending dies away. */
function energyAt(tick: Ticks, section: SheetSection, next: SheetSection | undefined): number {
  const along = clamp((tick - section.tick) / section.length);
  if (!next) return section.energy - (section.energy < 0.7 ? 0.15 * along : 0);
  if (section.role === 'link')
    return lerp(section.energy - 0.2, Math.max(section.energy, next.energy - 0.12), along ** 0.8);
  if (next.role === 'link') return section.energy;
  return lerp(
    section.energy,
    next.energy,
    0.4 * clamp(1 - (endOf(section) - tick) / (2 * barLength(section.metre))),
  );
}

/** What each of the notes that are struck together gains or loses, from the lowest up. */
const VOICING = [3, -5, -2, -6, -3, -4];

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
  const chords = touch.isVoiced ? Map.groupBy(strokes, ({ tick }) => tick) : undefined;
  return strokes.map(({ tick, length, pitch, accent = 0 }) => {
    const chord = chords?.get(tick) ?? [];
    const voicing =
      chord.length > 1 ? (VOICING[chord.filter((other) => other.pitch < pitch).length] ?? 0) : 0;
    const swell =
      section.role === 'link'
        ? 0
        : Math.sin(Math.PI * (mod(tick - section.tick, phrase) / phrase) ** 1.2) - 0.6;
    const velocity =
      touch.velocity +
      dynamicRange * (energyAt(tick, section, next) - 0.6 + 0.2 * swell) +
      (touch.leansOffBeat ? -1.5 : 2.5) * (stressAt(tick - section.tick, section.metre) - 1) +
      (touch.sings ? 0.9 * (pitch - usualPitch) : 0) +
      voicing +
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
