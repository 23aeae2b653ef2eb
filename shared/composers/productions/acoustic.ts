import type { Look } from '../../composing/arranging/look.ts';
import type { StyleSound } from '../../composing/arranging/part-sound.ts';
import { QUARTER } from '../../units.ts';

/** Friends in a wooden room. In a colourful picture they sit further apart. */
export function produce(
  { sharp, colourful, contrasty, warm }: Look,
  isBlown: boolean,
): StyleSound<'lead' | 'second' | 'counter' | 'bells' | 'guitar' | 'bass' | 'percussion'> {
  const [far, apart] = [sharp(1.35, 0.75), colourful(0.75, 1.15)];
  const [blown, plucked] = [{ vibrato: 12, swell: 2 }, { vibrato: 6 }];
  return {
    production: {
      reverb: { kind: 'room', decay: sharp(2, 1.2), preDelay: 18, damping: sharp(3800, 7500), lowCut: 180 },
      delay: { time: QUARTER },
      master: [
        {
          kind: 'equaliser',
          low: warm(1, 3),
          lowAt: 110,
          middle: -2,
          middleAt: 320,
          high: sharp(-1, 3),
          highAt: 4500,
        },
        { kind: 'stereo', width: 1.35, monoBelow: 120 },
      ],
      ceiling: -3,
    },
    parts: {
      lead: { mix: { level: 0, pan: 0.18, reverb: 0.42 * far }, patch: isBlown ? blown : plucked },
      second: { mix: { level: -1, pan: 0.22 * apart, reverb: 0.45 * far }, patch: isBlown ? plucked : blown },
      counter: { mix: { level: -7, pan: 0.55 * apart, reverb: 0.4 * far } },
      bells: { mix: { level: -10, pan: 0.45 * apart, reverb: 0.55 * far } },
      guitar: {
        mix: { level: contrasty(-2.5, -3.5), pan: -0.58 * apart, reverb: 0.32 * far },
        // The bass has the bottom octave.
        effects: [{ kind: 'filter', cutoff: sharp(6000, 14_000), lowCut: 90 }],
      },
      bass: { mix: { level: -4.5, reverb: 0.06 } },
      percussion: { mix: { level: -9.5, pan: 0.15 * apart, reverb: 0.28 * far } },
    },
  };
}
