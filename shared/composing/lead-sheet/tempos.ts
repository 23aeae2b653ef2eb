import { clamp } from '../../arithmetic.ts';
import type { Tempo } from '../../music/score.ts';
import { barLength, beatLength } from '../../theory/metre.ts';
import type { Normalized, Ticks } from '../../units.ts';
import type { SheetSection } from './lead-sheet.ts';

/** How much a style bends time, as shares of its tempo. */
export interface Rubato {
  /** Taken at the end of each section; half as much at the end of a phrase. */
  cadence: Normalized;
  /** Taken by the last chord. */
  ending: Normalized;
  /** Given to the middle of each phrase, and more where there is more energy. */
  push?: Normalized;
}

/** The share by which the tempo is up or down, so far into a section. */
function bend(
  section: SheetSection,
  at: Ticks,
  { cadence, ending, push = 0 }: Rubato,
  isLast: boolean,
): number {
  const [bar, beat] = [barLength(section.metre), beatLength(section.metre)];
  if (section.role === 'ending') {
    const lastChord = section.chords[section.chords.length - 1].tick - section.tick;
    return lastChord > 0 ? -ending * clamp(at / lastChord) ** 1.5 : -ending / 2;
  }
  const barsDone = Math.floor(at / bar) + 1;
  // What is left over after the last four bars belongs to the phrase before.
  const phrases = Math.max(1, Math.floor(section.bars / 4));
  const start = 4 * bar * Math.min(phrases - 1, Math.floor(at / (4 * bar)));
  const length = start === 4 * bar * (phrases - 1) ? section.length - start : 4 * bar;
  const along = (at - start) / length;
  const closing = isLast ? Math.max(cadence, ending / 2) : cadence;
  const holding = barsDone === section.bars ? closing : at + bar >= start + length ? cadence / 2 : 0;
  const surge = section.role === 'link' ? at / section.length : Math.sin(Math.PI * along) ** 2;
  return push * surge * (0.4 + section.energy) - holding * (((at % bar) + beat) / bar) ** 2;
}

/** A tempo for each beat on which it changes. The first is always `bpm`. */
export function temposOf(sections: readonly SheetSection[], bpm: number, rubato?: Rubato): Tempo[] {
  const tempos: Tempo[] = [{ tick: 0, bpm }];
  for (const [index, section] of rubato ? sections.entries() : []) {
    const next = sections.at(index + 1);
    // With no coda to slow down in, the theme's last bar does that.
    const isLast = next?.role === 'ending' && next.chords.length === 1;
    for (
      let at = index ? 0 : beatLength(section.metre);
      at < section.length;
      at += beatLength(section.metre)
    ) {
      const now = Math.round(bpm * (1 + bend(section, at, rubato!, isLast)) * 10) / 10;
      if (now !== tempos[tempos.length - 1].bpm) tempos.push({ tick: section.tick + at, bpm: now });
    }
  }
  return tempos;
}
