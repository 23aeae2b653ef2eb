import type { Look } from '../../composing/arranging/look.ts';
import type { StyleSound } from '../../composing/arranging/part-sound.ts';
import { QUARTER } from '../../units.ts';

/** A room, and little else. A soft picture has softer hammers, heard from further back. */
export function produce({ sharp, colourful, contrasty, warm }: Look): StyleSound<'right' | 'inner' | 'left'> {
  const hardness = Math.round(sharp(-24, 6));
  const reverb = sharp(0.62, 0.26);
  return {
    production: {
      reverb: {
        kind: 'room',
        decay: sharp(2.7, 1.4),
        preDelay: sharp(12, 24),
        damping: sharp(3200, 6500),
        lowCut: 90,
      },
      delay: { time: QUARTER },
      master: [
        {
          kind: 'equaliser',
          low: warm(0, 2),
          lowAt: 140,
          middle: -1.5,
          middleAt: 420,
          high: sharp(-3, 2.5),
          highAt: 3500,
        },
        { kind: 'stereo', width: colourful(0.6, 0.95), monoBelow: 90 },
      ],
      ceiling: -2,
    },
    parts: {
      right: { mix: { level: 0, reverb }, patch: { hardness } },
      inner: { mix: { level: -7, reverb }, patch: { hardness } },
      left: { mix: { level: contrasty(-3.5, -4.5), reverb }, patch: { hardness: hardness + 4 } },
    },
  };
}
