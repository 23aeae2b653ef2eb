import type { Decider, Reading } from '../calibration/decider.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { acoustic } from './acoustic.ts';
import { ambient } from './ambient.ts';
import { chiptune } from './chiptune.ts';
import { cinematic } from './cinematic.ts';
import { club } from './club.ts';
import type { Composer } from './composer.ts';
import { jazz } from './jazz.ts';
import { lofi } from './lofi.ts';
import { piano } from './piano.ts';
import { greenery, hasLightsAtNight, isDrawn } from './scenes.ts';

/**
 * Asks a picture a few questions, the most telling first. Only the one that settles it is recorded. The questions
 * keep clear of lightness, saturation and warmth where they can, since those go on to choose the tempo and the lead.
 * Without `features`, it cannot know a drawing, a night or a meadow.
 */
export function suitingComposer(decide: Decider, features?: Features): Composer {
  const settle = (composer: Composer, reading: Reading, scene?: string): Composer => {
    const because = scene ? `${scene}. ${reading.because}` : reading.because;
    return decide.record('style', { ...reading, because }, composer, ({ name }) => `${name} style`);
  };
  const [colour, light, detail, contrast] = (['colourfulness', 'gray', 'detail', 'contrast'] as const).map(
    (id) => decide.read(id),
  );
  if (features && isDrawn(features)) return settle(chiptune, contrast, 'It looks drawn or cut out');
  if (features && hasLightsAtNight(features)) return settle(club, light, 'Lights in the dark');
  if (detail.rank < 0.14) return settle(ambient, detail);
  if (features && greenery(features) > 0.3) return settle(acoustic, colour, 'Green and out of doors');
  if (contrast.rank < 0.26) return settle(lofi, contrast, 'Hazy');
  if (colour.rank > 0.7 && light.rank > 0.55) return settle(acoustic, colour, 'Sunny');
  if (contrast.rank >= 0.74) return settle(cinematic, contrast);
  // A piano suits a plain picture, and a jazz trio one in which much goes on.
  return colour.rank < 0.2 || detail.rank < 0.45
    ? settle(piano, colour.rank < 0.2 ? colour : detail)
    : settle(jazz, detail, 'Much goes on in it');
}
