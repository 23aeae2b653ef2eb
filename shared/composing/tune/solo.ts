import { sampleAt } from '../../arithmetic.ts';
import type { Decider, Reading } from '../../calibration/decider.ts';
import type { Metre } from '../../theory/metre.ts';
import { FLOWING_GESTURES, RUNNING_GESTURES } from '../lead-sheet/gestures.ts';
import { chooseMotifs, type Feet, type Plan } from './motifs.ts';
import type { Strain } from './strain.ts';

/** A solo starts with a short phrase, and ends with a long one. Most leave a bar to the band. */
const PLANS: readonly Plan[] = ['abcdHcdH', 'ab-cdcdH', 'adH-cddH', 'abdH-cdH', 'aH-dHcdH', 'abedcHdH'];

/** Semitones above and below the theme, from bar line to bar line. Each has its peak in the second half. */
const SWINGS = [
  [0, -5, 2, 5, -4, 1, 8, 2, -1],
  [-3, -5, -2, 1, 3, 5, 8, 4, -1],
  [4, 1, -3, -5, 0, 8, 5, 1, -2],
  [0, 3, -4, -1, 2, -3, 4, 8, 1],
];

interface Chorus {
  /** Counted from 0. */
  chorus: number;
  feet: Feet;
  metre: Metre;
  density: Reading;
}

/** The hook if it is a first chorus, and then running phrases that swing about the theme's shape, and never repeat exactly. */
export function soloOn(
  theme: Strain,
  decide: Decider,
  { chorus, feet, metre, density }: Chorus,
): Omit<Strain, 'setting'> {
  const runs = chooseMotifs(decide, 'contrast', {
    feet,
    metre,
    gestures: FLOWING_GESTURES,
    density: decide.felt('busyness', { ...density, rank: 1 }),
    isSpacious: decide.mood === 'calm',
  });
  const bars = {
    ...runs.bars,
    a: chorus % 3 === 0 ? theme.motifs.bars.a : runs.bars.a,
    c: { ...runs.bars.c, gesture: decide.any('contrastGesture', RUNNING_GESTURES) },
    d: { ...runs.bars.d, gesture: decide.any('contrastTurn', RUNNING_GESTURES) },
  };
  const swing = decide.any('contrastDeparture', SWINGS);
  return {
    plan: decide.any('contrastPlan', PLANS),
    motifs: { ...runs, bars },
    height: (bar) => theme.height(bar) + 3 * (chorus % 2) - 1 + sampleAt(swing, bar / 8),
    near: -Infinity,
  };
}
