import type { Look } from '../../composing/arranging/look.ts';
import type { StyleSound } from '../../composing/arranging/part-sound.ts';
import { SIXTEENTH } from '../../units.ts';

/** A console's channels, with the echo that its composers faked. A colourful picture gets thinner pulses. */
export function produce({
  sharp,
  colourful,
  contrasty,
  warm,
}: Look): StyleSound<'lead' | 'second' | 'chords' | 'bass' | 'drums'> {
  const far = sharp(1.6, 0.6);
  return {
    production: {
      reverb: { kind: 'room', decay: sharp(1.1, 0.6), damping: sharp(3400, 6000), lowCut: 300 },
      delay: { time: 3 * SIXTEENTH, feedback: sharp(0.3, 0.15), tone: 5000 },
      master: [
        { kind: 'filter', cutoff: sharp(5500, 15_000), resonance: 0.55, lowCut: 25 },
        { kind: 'compressor', threshold: -17, ratio: 2, attack: 8, release: 140, gain: 2.3 },
      ],
      ceiling: -10.2,
    },
    parts: {
      lead: {
        mix: { level: 0, reverb: 0.09 * far, delay: 0.2 * far },
        patch: {
          duty: colourful(0.25, 0.125),
          laterDuty: colourful(0.5, 0.22),
          sweepTime: warm(0.04, 0.12),
          vibrato: contrasty(22, 40),
          slide: 0.05,
        },
      },
      second: {
        mix: { level: -8.5, pan: 0.45, reverb: 0.12 * far, delay: 0.2 * far },
        patch: { duty: 0.5, laterDuty: colourful(0.25, 0.5), vibrato: 15 },
      },
      chords: {
        mix: { level: -7, pan: -0.4, reverb: 0.1 * far },
        patch: {
          duty: warm(0.25, 0.5),
          laterDuty: warm(0.125, 0.3),
          arpeggio: contrasty(25, 40),
          decay: 0.7,
          sustain: 0.4,
        },
      },
      bass: { mix: { level: -1.5, reverb: 0 } },
      drums: { mix: { level: -4.5, reverb: 0.05 * far }, patch: { tune: warm(1.5, -1.5) } },
    },
  };
}
