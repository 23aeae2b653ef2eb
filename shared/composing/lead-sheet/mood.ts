import { clamp } from '../../arithmetic.ts';
import { askedFor, blend, type Decider, type Reading } from '../../calibration/decider.ts';
import { hueName } from '../../colour.ts';
import type { Mood } from '../../music/direction.ts';
import { INSTRUMENTS, type InstrumentId } from '../../music/instruments.ts';
import {
  isMinor,
  modeName,
  MODES,
  tonicName,
  type ComposersMode,
  type Key,
  type Mode,
} from '../../theory/keys.ts';
import { capitalised } from '../../words.ts';

/** Each mode's share of the photos on its side, dark or light, when a style has them all. */
const MODE_SHARES: Record<ComposersMode, number> = {
  minor: 34,
  dorian: 12,
  mixolydian: 9,
  major: 37,
  lydian: 8,
};

const MOOD_MODES: Partial<Record<Mood, ComposersMode>> = {
  joyful: 'major',
  wistful: 'minor',
  dramatic: 'minor',
};

/** Below this a picture has no hue to speak of, and its lightness chooses the key. */
const GRAY = 0.01;

/** Light, warm pictures get bright modes. A mode that the style lacks gives way to plain major or minor. */
export function chooseMode(decide: Decider, known: readonly Mode[] = MODES): ComposersMode {
  const say = (mode: Mode): string => capitalised(modeName(mode));
  const asked = decide.mood && MOOD_MODES[decide.mood];
  if (asked) return decide.record('mode', askedFor(decide.mood), asked, say);
  const options = MODES.map((mode) => {
    const plain = isMinor(mode) ? 'minor' : 'major';
    return [known.includes(mode) ? mode : plain, MODE_SHARES[mode]] as const;
  });
  const [light, warmth] = [decide.read('gray'), decide.read('warmth')];
  const mode = decide.weighted('mode', blend(light, warmth, 0.78), options, say);
  decide.justify(!isMinor(mode), [light, warmth]);
  return mode;
}

/** Hue goes round the circle of fifths. Contrast turns it further, since one person's hues bunch. */
export function chooseKey(decide: Decider, mode: Mode): Key {
  const isGray = decide.value('hueStrength') < GRAY;
  const colour = decide.read(isGray ? 'gray' : 'hue');
  const reading: Reading = {
    feature: colour.feature,
    rank: (colour.rank + decide.read('contrast').rank) % 1,
    because: isGray ? 'No one colour leads, so its grays decide' : `Mostly ${hueName(decide.value('hue'))}`,
  };
  const fifths = [0, 7, 2, 9, 4, 11, 6, 1, 8, 3, 10, 5].map((tonic) => ({ tonic, mode }));
  return decide.oneOf('key', reading, fifths, (key) => `Key of ${tonicName(key)}`);
}

/** Vivid, light pictures are faster. `among` is the stretch of ranks in which pictures of this one's kind bunch. */
export function chooseTempo(
  decide: Decider,
  range: readonly [slow: number, fast: number],
  [low, high]: readonly [number, number] = [0, 1],
): number {
  const pace = blend(decide.read('saturation'), decide.read('gray'), 0.52);
  // Light pictures tend to be pale, so the two pull against each other, and their blend needs widening.
  const widened = { ...pace, rank: clamp((0.5 + 1.12 * (pace.rank - 0.5) - low) / (high - low)) };
  return Math.round(
    decide.between('tempo', decide.felt('pace', widened), range, (bpm) => `${Math.round(bpm)} bpm`),
  );
}

/** The palette chooses the instruments. `options` run from low ranks of the measure to high. */
export function chooseInstrument<Id extends InstrumentId>(
  decide: Decider,
  job: string,
  measure: 'warmth' | 'colourfulness' | 'hueStrength',
  options: readonly Id[],
): Id {
  return decide.oneOf(job, decide.read(measure), options, (id) => instrumentOutcome(job, id));
}

export function instrumentOutcome(job: string, id: InstrumentId): string {
  return `${job}: ${INSTRUMENTS[id].name.replace(/^[A-Z](?![A-Z])/, (initial) => initial.toLowerCase())}`;
}
