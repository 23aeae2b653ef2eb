import { sum, times } from '../arithmetic.ts';
import type { Calibration } from '../calibration/calibration.ts';
import { Decider } from '../calibration/decider.ts';
import type { Digest } from '../calibration/digest.ts';
import { LOFI_BEATS, LOFI_TEMPO } from '../composers/lofi.ts';
import { chooseGroove } from '../composing/arranging/drums.ts';
import { chooseKey, chooseMode, chooseTempo } from '../composing/lead-sheet/mood.ts';
import { MODES, modeName, tonicName } from '../theory/keys.ts';
import type { Normalized } from '../units.ts';

/** One choice that a composer makes, and all the ways that it can go. Tempo and drums are Lo-fi's. */
interface Aspect {
  label: string;
  outcomes: readonly string[];
  /** An index into `outcomes`. */
  choose: (decide: Decider) => number;
}

const { kicks, hats } = LOFI_BEATS;
const TEMPO_STEP = 2;
const TEMPOS = (LOFI_TEMPO[1] - LOFI_TEMPO[0]) / TEMPO_STEP;

export const ASPECTS: readonly Aspect[] = [
  {
    label: 'Keys',
    outcomes: times(12, (tonic) => tonicName({ tonic, mode: 'major' })),
    choose: (decide) => chooseKey(decide, 'major').tonic,
  },
  { label: 'Modes', outcomes: MODES.map(modeName), choose: (decide) => MODES.indexOf(chooseMode(decide)) },
  {
    label: 'Tempos',
    outcomes: times(TEMPOS, (step) => String(LOFI_TEMPO[0] + step * TEMPO_STEP)),
    choose: (decide) =>
      Math.min(TEMPOS - 1, Math.floor((chooseTempo(decide, LOFI_TEMPO) - LOFI_TEMPO[0]) / TEMPO_STEP)),
  },
  {
    label: 'Drum patterns',
    outcomes: kicks.flatMap((_, kick) => hats.map((__, hat) => `Kick ${kick + 1}, hi-hat ${hat + 1}`)),
    choose: (decide) => {
      const groove = chooseGroove(decide, LOFI_BEATS);
      return kicks.indexOf(groove.kick) * hats.length + hats.indexOf(groove.hats);
    },
  },
];

export interface Spread {
  /** Photos for each outcome. */
  counts: number[];
  evenness: Normalized;
}

/** Entropy over its maximum: 1 when all outcomes are as common, 0 when there is only one. */
export function evenness(counts: readonly number[]): Normalized {
  const total = sum(counts);
  return (
    sum(counts.map((count) => (count ? (count / total) * Math.log(total / count) : 0))) /
    Math.log(counts.length)
  );
}

/** Runs the composers' own decisions over some photos. One spread for each of `ASPECTS`. */
export function varietyOf(photos: readonly Digest[], calibration: Calibration): Spread[] {
  const tallies = ASPECTS.map(({ outcomes }) => outcomes.map(() => 0));
  for (const digest of photos) {
    const decide = new Decider(digest, calibration);
    for (const [index, { choose }] of ASPECTS.entries()) tallies[index][choose(decide)]++;
  }
  return tallies.map((counts) => ({ counts, evenness: evenness(counts) }));
}
