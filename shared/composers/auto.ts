import type { Decider, Reading } from '../calibration/decider.ts';
import { ambient } from './ambient.ts';
import { chiptune } from './chiptune.ts';
import { cinematic } from './cinematic.ts';
import { club } from './club.ts';
import type { Composer } from './composer.ts';
import { lofi } from './lofi.ts';
import { piano } from './piano.ts';

/** Asks a picture a few questions, the most telling first. Only the one that settles it is recorded. */
export function suitingComposer(decide: Decider): Composer {
  const settle = (reading: Reading, composer: Composer): Composer =>
    decide.record('style', reading, composer, ({ name }) => `${name} style`);
  const [colour, light, detail, contrast, warmth] = (
    ['colourfulness', 'gray', 'detail', 'contrast', 'warmth'] as const
  ).map((id) => decide.read(id));
  if (colour.rank >= 0.76) return settle(colour, light.rank >= 0.5 ? chiptune : club);
  if (detail.rank < 0.2) return settle(detail, ambient);
  if (contrast.rank >= 0.68) return settle(contrast, cinematic);
  return settle(warmth, warmth.rank >= 0.5 ? lofi : piano);
}
