import { wordsOf } from '../../composing/arranging/cues.ts';
import { DRUM } from '../../composing/arranging/drums.ts';
import type { Look } from '../../composing/arranging/look.ts';
import { through } from '../../composing/arranging/moves.ts';
import type { PartSound, StyleSound } from '../../composing/arranging/part-sound.ts';
import { endOf } from '../../music/score.ts';
import { EIGHTH, QUARTER } from '../../units.ts';

/** The machine is switched off as the last chord dies, and its pitch sinks away. */
const runningDown: NonNullable<PartSound['moves']> = (section) => {
  const last = { tick: endOf(section) - QUARTER, length: QUARTER };
  return wordsOf(section).includes('unplugged')
    ? { bend: through(last, 0, -1, -4, -12), volume: through(last, 1, 0.95, 0.7, 0) }
    : {};
};

/** The keys open up through the intro, sink where they only hold chords, and close at the end. */
const veiled: PartSound['moves'] = (section) => {
  if (section.role === 'intro') return { cutoff: through(section, -2.6, -1.9, -0.6) };
  if (section.role === 'ending') return { cutoff: through(section, 0, -1, -2.4), ...runningDown(section) };
  return wordsOf(section).includes('held') ? { cutoff: through(section, -1.2, -1.4, -0.9, 0) } : {};
};

/** Everything goes to one worn tape. A colourful picture's wobbles more. */
export function produce(
  { sharp, colourful, contrasty, warm }: Look,
  isBlown: boolean,
): StyleSound<'lead' | 'second' | 'replies' | 'keys' | 'bass' | 'drums' | 'crackle'> {
  const far = sharp(1.35, 0.7);
  return {
    production: {
      reverb: { kind: 'room', decay: sharp(2.1, 1.1), damping: sharp(2600, 4800), lowCut: 220 },
      delay: { time: QUARTER + EIGHTH, feedback: 0.32, tone: sharp(1500, 2800) },
      master: [
        {
          kind: 'tape',
          wow: colourful(4, 13),
          flutter: colourful(1.5, 3.5),
          saturation: warm(4, 9),
          tone: sharp(4800, 9500),
        },
      ],
      ceiling: -3,
    },
    parts: {
      lead: {
        mix: { level: 0, pan: 0.2, reverb: 0.36 * far, delay: 0.17 },
        patch: isBlown ? { vibrato: 13, swell: 2 } : { hardness: -14 },
        moves: runningDown,
      },
      second: { mix: { level: -1, pan: -0.2, reverb: 0.4 * far, delay: 0.17 }, patch: { hardness: -14 } },
      replies: { mix: { level: -7, pan: 0.5, reverb: 0.5 * far, delay: 0.3 } },
      keys: {
        mix: { level: -2, pan: -0.2, reverb: 0.3 * far },
        patch: { depth: sharp(0.8, 1.6), detune: colourful(1, 3) },
        effects: [
          { kind: 'filter', cutoff: sharp(2200, 4500), lowCut: 120 },
          { kind: 'chorus', rate: colourful(0.35, 0.9), depth: 1.6, mix: 0.35 },
        ],
        duck: { by: 'drums', pitch: DRUM.kick, depth: contrasty(4, 7), release: 0.32 },
        moves: veiled,
      },
      bass: {
        mix: { level: -2, reverb: 0 },
        patch: { cutoff: sharp(430, 760), sweep: contrasty(1, 2) },
        duck: { by: 'drums', pitch: DRUM.kick, depth: 5, release: 0.09 },
        moves: runningDown,
      },
      drums: {
        mix: { level: -3.5, reverb: 0.1 * far },
        patch: { tune: warm(0.8, -1.2) },
      },
      crackle: {
        mix: { level: sharp(-23, -27), reverb: 0 },
        moves: (section) => (section.role === 'ending' ? { volume: through(section, 1, 1, 0.2) } : {}),
      },
    },
  };
}
