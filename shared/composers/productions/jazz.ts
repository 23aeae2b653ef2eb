import type { Look } from '../../composing/arranging/look.ts';
import type { StyleSound } from '../../composing/arranging/part-sound.ts';
import { QUARTER } from '../../units.ts';

/** A small club: the keys to the left, the bass in the middle and the drums to the right. */
export function produce({
  sharp,
  colourful,
  contrasty,
  warm,
}: Look): StyleSound<'lead' | 'fills' | 'comping' | 'bass' | 'drums'> {
  const [far, apart] = [sharp(1.35, 0.75), colourful(0.7, 1.2)];
  const keys = { pan: -0.2 * apart, reverb: 0.36 * far };
  const patch = { hardness: Math.round(sharp(-16, 6)), depth: sharp(0.9, 1.5) };
  return {
    production: {
      reverb: { kind: 'room', decay: sharp(1.9, 1.1), preDelay: 14, damping: sharp(3400, 6500), lowCut: 160 },
      delay: { time: QUARTER },
      master: [
        {
          kind: 'equaliser',
          low: warm(0.5, 2.5),
          lowAt: 100,
          middle: -1.5,
          middleAt: 400,
          high: sharp(-1.5, 2.5),
          highAt: 4000,
        },
        { kind: 'stereo', width: 1, monoBelow: 120 },
      ],
      ceiling: -3,
    },
    parts: {
      lead: { mix: { level: 0, ...keys }, patch },
      fills: { mix: { level: -8, ...keys }, patch },
      comping: { mix: { level: contrasty(-4.5, -5.5), ...keys, pan: -0.35 * apart }, patch },
      bass: { mix: { level: -3, reverb: 0.08 } },
      drums: { mix: { level: -9, pan: 0.4 * apart, reverb: 0.3 * far } },
    },
  };
}
