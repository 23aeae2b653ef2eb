import { times } from '../../arithmetic.ts';
import type { Decider } from '../../calibration/decider.ts';
import { endOf } from '../../music/score.ts';
import { barLength } from '../../theory/metre.ts';
import { QUARTER, SIXTEENTH, type Pitch } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Way } from './cues.ts';
import { DRUM, hitsIn, type DrumLine } from './drums.ts';
import type { Stroke } from './figures.ts';

/** What the picture chooses from, for one metre. */
export interface Battery {
  /** The low tom in every bar, from sparse to busy. */
  treads: readonly DrumLine[];
  /** The middle tom, which answers it in the first bar of two. */
  answers: readonly DrumLine[];
  /** The snare, which leads out of the second. */
  pickups: readonly DrumLine[];
}

/** Through the last bar, into whatever follows. */
export const cymbalSwell: Way = (section) => {
  const length = barLength(section.metre);
  return [{ tick: endOf(section) - length, length, pitch: DRUM.swell, accent: 10 }];
};

/** Toms that gather on the way to a climax. In it the bass drum and the snare join them, and cymbals mark each phrase. */
export function orchestralDrums(decide: Decider, battery: Battery): Record<'gather' | 'strokes', Way> {
  const tread = decide.byDetail('percussion', battery.treads);
  const [answer, pickup] = [decide.any('ghost', battery.answers), decide.any('fill', battery.pickups)];
  const played = (
    { tick, metre }: SheetSection,
    bar: number,
    line: DrumLine,
    pitch: Pitch,
    weight: number,
  ): Stroke[] =>
    hitsIn(line).map(({ step, accent }) => ({
      tick: tick + bar * barLength(metre) + step * SIXTEENTH,
      length: pitch === DRUM.kick || pitch === DRUM.crash ? QUARTER : SIXTEENTH,
      pitch,
      accent: accent + weight,
    }));
  const toms = (section: SheetSection, bar: number, weight: number): Stroke[] => [
    ...played(section, bar, tread, DRUM.lowTom, weight),
    ...played(section, bar, bar % 2 ? '' : answer, DRUM.midTom, weight - 4),
  ];
  return {
    gather: (section) => {
      const bars = Math.min(4, section.bars);
      return times(bars, (at) => toms(section, section.bars - bars + at, -9 - 4 * (bars - at))).flat();
    },
    strokes: (section) =>
      times(section.bars, (bar) => [
        ...toms(section, bar, -12),
        ...(bar % 2
          ? played(section, bar, pickup, DRUM.snare, -20)
          : played(section, bar, 'x', DRUM.kick, bar ? 0 : 12)),
        ...played(section, bar, bar % 4 ? '' : 'x', DRUM.crash, bar ? 0 : 12),
      ]).flat(),
  };
}
