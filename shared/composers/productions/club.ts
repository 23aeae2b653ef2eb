import { cheapest, mod } from '../../arithmetic.ts';
import type { Tuning } from '../../composing/arranging/arrangement.ts';
import { wordsOf } from '../../composing/arranging/cues.ts';
import { DRUM } from '../../composing/arranging/drums.ts';
import type { Look } from '../../composing/arranging/look.ts';
import { atEnd, through } from '../../composing/arranging/moves.ts';
import type { PartSound, StyleSound } from '../../composing/arranging/part-sound.ts';
import type { SheetSection } from '../../composing/lead-sheet/lead-sheet.ts';
import { KICKS } from '../../instruments/club-kits.ts';
import type { Automation } from '../../music/automation.ts';
import type { Duck } from '../../music/score.ts';
import { scaleOf, type Key } from '../../theory/keys.ts';
import { SIXTEENTH, type Hertz } from '../../units.ts';

const isBreakdown = ({ name }: SheetSection): boolean => name === 'Breakdown';

/** The filter is wide open only in a drop. A breakdown sinks and floats, and a build climbs out of it. */
function swept(depth: number): (section: SheetSection) => Automation {
  return (section) => {
    const cutoff = (...shares: number[]): Automation => ({
      cutoff: through(section, ...shares.map((share) => -depth * share)),
    });
    if (section.role === 'intro') return cutoff(1, 0.8, 0.45);
    if (section.role === 'link') return { ...cutoff(0.75, 0.5, 0), reverb: through(section, 0.1, 0.35) };
    if (section.role === 'ending' && section.chords.length === 1) return { delay: through(section, 0.2) };
    if (section.role === 'ending') return { ...cutoff(0.1, 0.5, 1), delay: through(section, 0, 0.25) };
    if (isBreakdown(section)) return { ...cutoff(0.85, 0.95, 0.8, 0.7), reverb: through(section, 0.2) };
    return wordsOf(section).includes('drop')
      ? {}
      : { ...cutoff(0.45, 0.35, 0.15), delay: atEnd(section, 1, 0.25) };
  };
}

/** A drop lands by what was held back before it. These are a part's volumes in a breakdown, and through a build. */
function heldBack(breakdown: number, build: number[], moves?: PartSound['moves']): PartSound['moves'] {
  return (section) => ({
    ...moves?.(section),
    ...(isBreakdown(section) && { volume: through(section, breakdown) }),
    ...(section.role === 'link' && { volume: through(section, ...build) }),
  });
}

/** The semitones from a kick to the nearest note of the home chord, where it does not rub with the sub. */
function tuning(kick: Hertz, { tonic, mode }: Key): number {
  const pitch = 69 + 12 * Math.log2(kick / 440);
  const ways = [0, 2, 4].map((degree) => mod(tonic + scaleOf(mode)[degree] - pitch + 6, 12) - 6);
  return Math.round(100 * cheapest(ways, Math.abs)) / 100 + 0;
}

type Track = 'hook' | 'lead' | 'double' | 'stabs' | 'arpeggio' | 'pad' | 'bass' | 'sub' | 'drums' | 'riser';

/** All makes way for the kick. A colourful picture's saws are further apart. */
export function produce(
  { sharp, colourful, contrasty, warm }: Look,
  { bpm, key }: Tuning,
  kit: keyof typeof KICKS,
): StyleSound<Track> {
  const beat = 60 / bpm;
  const far = sharp(1.35, 0.7);
  const open = sharp(6500, 15_000);
  const under = (depth: number, beats: number): Duck => ({
    by: 'drums',
    pitch: DRUM.kick,
    depth,
    release: Math.round(100 * beats * beat) / 100,
  });
  return {
    production: {
      reverb: { kind: 'hall', decay: sharp(3, 1.7), preDelay: 30, damping: sharp(3800, 7500), lowCut: 320 },
      delay: { time: 3 * SIXTEENTH, feedback: 0.38, tone: sharp(2600, 5500) },
      master: [
        { kind: 'equaliser', middle: -1.5, middleAt: 520 },
        { kind: 'stereo', width: 0.88, monoBelow: 160 },
        { kind: 'compressor', threshold: -17, ratio: 2.5, attack: 20, release: 140, gain: 2.3 },
      ],
      ceiling: -9.2,
    },
    parts: {
      hook: {
        mix: { level: 0, reverb: 0.28 * far, delay: 0.24 },
        patch: { depth: sharp(0.9, 1.6), sweep: contrasty(2, 3.2), sweepTime: warm(0.13, 0.24), vibrato: 10 },
        effects: [{ kind: 'filter', cutoff: open, lowCut: 220 }],
        duck: under(3.5, 0.5),
        moves: heldBack(0.88, [1], swept(3)),
      },
      lead: {
        mix: { level: -4, reverb: 0.45 * far, delay: 0.3 },
        patch: { detune: colourful(14, 28), cutoff: sharp(2200, 4500), release: 0.18 },
        duck: under(7, 0.6),
      },
      double: {
        mix: { level: -5, reverb: 0.45 * far, delay: 0.3 },
        patch: { detune: colourful(14, 28), cutoff: sharp(2200, 4500), release: 0.18 },
        duck: under(7, 0.6),
      },
      stabs: {
        mix: { level: -6, pan: -0.15, reverb: 0.3 * far, delay: 0.12 },
        patch: { detune: colourful(11, 22), decay: 0.7, sustain: 0.35, release: 0.2, hardness: 20 },
        effects: [{ kind: 'filter', cutoff: open, lowCut: 200 }],
        duck: under(6, 0.55),
        moves: swept(4),
      },
      arpeggio: {
        mix: { level: -7, pan: 0.25, reverb: 0.3 * far, delay: 0.35 },
        patch: {
          detune: colourful(5, 13),
          cutoff: sharp(600, 1100),
          resonance: warm(2.2, 1.1),
          sweepTime: contrasty(0.06, 0.11),
        },
        effects: [{ kind: 'filter', cutoff: open, resonance: 1.3, lowCut: 220 }],
        duck: under(6, 0.55),
        moves: heldBack(0.85, [0.75, 0.9], swept(4)),
      },
      pad: {
        mix: { level: -5.5, reverb: 0.45 * far },
        patch: { detune: colourful(13, 27), attack: 0.06, sustain: 1, release: 0.7, sweep: 0 },
        effects: [{ kind: 'filter', cutoff: 0.7 * open, resonance: 1.1, lowCut: 170 }],
        duck: under(contrasty(11, 16), 0.85),
        moves: heldBack(0.76, [0.66, 0.76], swept(4)),
      },
      bass: {
        mix: { level: -6, reverb: 0 },
        patch: { cutoff: sharp(600, 1200), resonance: colourful(0.9, 2.2), sweepTime: contrasty(0.05, 0.11) },
        // The sub has the fundamental.
        effects: [
          { kind: 'drive', amount: warm(4, 12) },
          { kind: 'filter', cutoff: 5000, lowCut: 95 },
        ],
        duck: under(12, 0.4),
        moves: heldBack(0.9, [0.85], swept(3.5)),
      },
      sub: { mix: { level: -2, reverb: 0 }, duck: under(24, 0.42), moves: heldBack(0.68, [0.62, 0.4]) },
      drums: {
        mix: { level: -1.7, reverb: 0.07 * far },
        patch: { tune: tuning(KICKS[kit], key) },
        effects: [{ kind: 'filter', cutoff: sharp(9000, 20_000), resonance: 0.6, lowCut: 24 }],
      },
      riser: { mix: { level: -9, reverb: 0.5, delay: 0.2 } },
    },
  };
}
