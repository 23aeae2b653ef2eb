import { cheapest, mean, mod, sum, times } from '../arithmetic.ts';
import type { Note } from '../music/score.ts';
import type { Key } from '../theory/keys.ts';

/** How well listeners found each semitone above the tonic to fit a key, by Krumhansl and Kessler. */
const PROFILES = {
  major: [6.35, 2.23, 3.48, 2.33, 4.38, 4.09, 2.52, 5.19, 2.39, 3.66, 2.29, 2.88],
  minor: [6.33, 2.68, 3.52, 5.38, 2.6, 3.53, 2.54, 4.75, 3.98, 2.69, 3.34, 3.17],
};

/** The major or minor key whose profile is most like the time for which each pitch class sounds. */
export function guessKey(notes: readonly Note[]): Key {
  const heard = times(12, () => 0);
  for (const { pitch, length } of notes) heard[pitch % 12] += length;
  const keys = (['major', 'minor'] as const).flatMap((mode) => times(12, (tonic) => ({ tonic, mode })));
  return cheapest(keys, ({ tonic, mode }) => {
    const profile = PROFILES[mode].map((fit) => fit - mean(PROFILES[mode]));
    return -sum(heard.map((time, tone) => time * profile[mod(tone - tonic, 12)])) / Math.hypot(...profile);
  });
}
