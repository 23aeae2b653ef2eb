import type { Look } from '../../composing/arranging/look.ts';
import { breathing } from '../../composing/arranging/moves.ts';
import type { PartSound, StyleSound } from '../../composing/arranging/part-sound.ts';
import { EIGHTH } from '../../units.ts';

/** A filter that opens with each breath, further where there is more energy, and closes over the ending. */
function drifting(bars: number, depth: number): PartSound['moves'] {
  return (section) => ({
    cutoff: breathing(section, bars, (height, along) => {
      const edge = section.role === 'intro' ? 1 - along : section.role === 'ending' ? along : 0;
      return height * (depth + 4 * (section.energy - 0.5)) - 0.8 * edge;
    }),
  });
}

/** One long hall. A colourful picture's pads are further out of tune with themselves. */
export function produce({
  sharp,
  colourful,
  contrasty,
  warm,
}: Look): StyleSound<'lead' | 'harp' | 'haze' | 'pad' | 'drone' | 'air'> {
  const far = sharp(1, 0.6);
  return {
    production: {
      reverb: { kind: 'hall', decay: sharp(7, 4.2), preDelay: 45, damping: sharp(3000, 7000), lowCut: 160 },
      delay: { time: 3 * EIGHTH, feedback: contrasty(0.35, 0.5), tone: sharp(1800, 4200) },
      master: [
        { kind: 'equaliser', middle: -2, middleAt: 380, high: sharp(-3, 3), highAt: 3000 },
        { kind: 'stereo', width: 1.1, monoBelow: 100 },
      ],
      ceiling: -3,
    },
    parts: {
      lead: {
        mix: { level: 0, pan: 0.08, reverb: 0.8 * far, delay: 0.24 },
        patch: { depth: sharp(0.65, 1.4), hardness: Math.round(sharp(-28, -8)) },
      },
      harp: { mix: { level: -6.5, pan: -0.45, reverb: 0.9 * far, delay: 0.3 } },
      haze: {
        mix: { level: -7.5, pan: 0.4, reverb: far },
        patch: { vibrato: 7, swell: 3 },
      },
      pad: {
        mix: { level: -2, reverb: 0.75 * far },
        patch: {
          detune: colourful(5, 14),
          cutoff: sharp(2400, 4600),
          attack: contrasty(1.6, 0.8),
          drift: warm(0.5, 0.9),
        },
        effects: [{ kind: 'filter', cutoff: sharp(520, 950), resonance: 0.9, lowCut: 110 }],
        moves: drifting(4, 2.1),
      },
      drone: {
        mix: { level: -3.5, reverb: 0.25 * far },
        patch: { detune: colourful(4, 9), cutoff: sharp(480, 900) },
      },
      air: {
        mix: { level: sharp(-19, -15), reverb: far },
        patch: { cutoff: sharp(1700, 3400), attack: 5 },
        // Without it the band's upper skirt is heard as hiss.
        effects: [{ kind: 'filter', cutoff: sharp(3000, 6000) }],
        moves: (section) => ({ pan: breathing(section, 4, (height) => 0.6 * height) }),
      },
    },
  };
}
