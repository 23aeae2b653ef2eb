import type { Look } from '../../composing/arranging/look.ts';
import { through } from '../../composing/arranging/moves.ts';
import type { StyleSound } from '../../composing/arranging/part-sound.ts';
import { QUARTER } from '../../units.ts';

type Seat =
  | 'soloist'
  | 'violins'
  | 'counter'
  | 'strings'
  | 'ostinato'
  | 'harp'
  | 'basses'
  | 'brass'
  | 'timpani'
  | 'percussion';

/**
 * A hall, with the orchestra seated as usual: violins and harp to the left, cellos and basses to the right, and
 * brass and drums at the back. A colourful picture is played with more vibrato.
 */
export function produce({ sharp, colourful, contrasty, warm }: Look, isSteady: boolean): StyleSound<Seat> {
  const far = sharp(1.25, 0.75);
  const swell = contrasty(3, 5);
  return {
    production: {
      reverb: {
        kind: 'hall',
        decay: sharp(3.4, 2.1),
        preDelay: sharp(18, 34),
        damping: sharp(3400, 6500),
        lowCut: 70,
      },
      delay: { time: QUARTER },
      master: [
        {
          kind: 'equaliser',
          low: warm(2.5, 4),
          lowAt: 90,
          middle: -1.5,
          middleAt: 450,
          high: sharp(-2.5, 3.5),
          highAt: 4000,
        },
        { kind: 'stereo', width: 1.26, monoBelow: 120 },
      ],
      ceiling: -2,
    },
    parts: {
      // A horn and a clarinet are played almost straight.
      soloist: {
        mix: { level: 0, pan: 0.06, reverb: 0.62 * far },
        patch: { vibrato: isSteady ? colourful(4, 8) : colourful(10, 19), swell },
      },
      violins: {
        mix: { level: -1, pan: -0.5, reverb: 0.6 * far },
        patch: { vibrato: colourful(7, 13), swell },
      },
      counter: {
        mix: { level: -5.5, pan: 0.5, reverb: 0.6 * far },
        patch: { vibrato: colourful(6, 12), swell },
      },
      strings: { mix: { level: -7, pan: -0.2, reverb: 0.65 * far } },
      ostinato: { mix: { level: -6.5, pan: 0.3, reverb: 0.45 * far } },
      harp: { mix: { level: -6.5, pan: -0.6, reverb: 0.55 * far } },
      basses: {
        mix: { level: -5.5, pan: 0.3, reverb: 0.35 * far },
        patch: { swell: 2 },
        effects: [{ kind: 'equaliser', low: 6, lowAt: 95 }],
      },
      brass: {
        mix: { level: -5.5, pan: 0.4, reverb: 0.75 * far },
        patch: { swell: 4 },
        // Brass grows brighter as it grows louder.
        effects: [{ kind: 'filter', cutoff: sharp(1500, 3000) }],
        moves: (section) =>
          section.role !== 'link'
            ? {}
            : { volume: through(section, 0.55, 0.65, 1), cutoff: through(section, -2, -1.5, 0) },
      },
      timpani: { mix: { level: -7.5, pan: -0.25, reverb: 0.65 * far } },
      percussion: { mix: { level: -8, reverb: 0.6 * far } },
    },
  };
}
