import type { Decider } from '../../calibration/decider.ts';
import { barLength } from '../../theory/metre.ts';
import { QUARTER, SIXTEENTH, type Pitch } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Stroke } from './figures.ts';

/** General MIDI's keys. */
export const DRUM = {
  kick: 36,
  rim: 37,
  snare: 38,
  clap: 39,
  /** In the kit of brushes, a circle on the snare. */
  swirl: 40,
  lowTom: 43,
  midTom: 47,
  highTom: 50,
  hat: 42,
  openHat: 46,
  crash: 49,
  pedalHat: 44,
  ride: 51,
  /** A Chinese cymbal in General MIDI, and an impact in the club kits. */
  impact: 52,
  tambourine: 54,
  /** A second ride, and in the orchestra a cymbal that swells. */
  swell: 59,
  shaker: 70,
} as const;

/**
 * One bar of one drum, in sixteenths: "X" is accented, "x" plain, "o" soft and "." silent.
 * Spaces are for the eye.
 */
export type DrumLine = string;

/**
 * A style's drumming. The backbeat makes the style;
 * the picture chooses the rest, from lists that run from sparse to busy.
 */
export interface Beats {
  backbeat: DrumLine;
  kicks: readonly DrumLine[];
  /** Added to the kick in every second bar. */
  pushes: readonly DrumLine[];
  hats: readonly DrumLine[];
  openHats: readonly DrumLine[];
  ghosts: readonly DrumLine[];
  shakes: readonly DrumLine[];
  /** The end of a bar: "s" is the snare, "k" the kick, and "h", "m" and "l" the toms. */
  fills: readonly string[];
}

export type Groove = Record<
  'backbeat' | 'kick' | 'push' | 'hats' | 'openHat' | 'ghost' | 'shake' | 'fill',
  DrumLine
>;

export function chooseGroove(decide: Decider, beats: Beats): Groove {
  return {
    backbeat: beats.backbeat,
    kick: decide.any('kick', beats.kicks),
    push: decide.any('secondKick', beats.pushes),
    hats: chooseHats(decide, beats),
    openHat: decide.any('openHat', beats.openHats),
    ghost: decide.any('ghost', beats.ghosts),
    shake: decide.any('percussion', beats.shakes),
    fill: decide.any('fill', beats.fills),
  };
}

function chooseHats(decide: Decider, { hats }: Beats): DrumLine {
  const isBusy = (line: DrumLine): boolean => 2 * hats.indexOf(line) >= hats.length;
  const line = decide.byDetail('hats', hats, (each) => (isBusy(each) ? 'Busy drumming' : 'Plain drumming'));
  decide.justify(isBusy(line), [decide.stream('hats')]);
  return line;
}

const ACCENTS: Record<string, number> = { X: 10, x: 0, o: -24 };
const FILL_DRUMS: Record<string, Pitch> = {
  s: DRUM.snare,
  k: DRUM.kick,
  h: DRUM.highTom,
  m: DRUM.midTom,
  l: DRUM.lowTom,
};

/** The sixteenths on which a line strikes, with the accent of each. */
export function hitsIn(line: DrumLine): { step: number; accent: number }[] {
  return [...line.replaceAll(' ', '').matchAll(/[Xxo]/g)].map((hit) => ({
    step: hit.index,
    accent: ACCENTS[hit[0]],
  }));
}

/** Which drum plays each part of a groove in a section. A part that is left out is silent. */
export interface Kit {
  kick?: Pitch;
  backbeat?: Pitch;
  hats?: Pitch;
  openHat?: Pitch;
  ghost?: Pitch;
  shake?: Pitch;
  /** On the first beat. */
  crash?: Pitch;
  /** In the last bar, leading on. */
  fill?: boolean;
}

/** How each part sits in the kit, added to its velocity. */
const WEIGHTS = { kick: 8, backbeat: 4, hats: -14, openHat: -16, ghost: -16, shake: -18 };

/** In an ending the drums stop on the last chord, with one stroke, which is soft unless the kit has a crash. */
export function drummer(groove: Groove): (kit: Kit) => (section: SheetSection) => Stroke[] {
  return (kit) => (section) => {
    if (section.role !== 'ending') return drummed(section, groove, kit);
    const { tick } = section.chords[section.chords.length - 1];
    const bars = (tick - section.tick) / barLength(section.metre);
    const last = [
      { tick, length: QUARTER, pitch: DRUM.kick, accent: kit.crash ? 0 : -10 },
      { tick, length: QUARTER, pitch: kit.crash ?? DRUM.ride, accent: kit.crash ? 0 : WEIGHTS.hats },
    ];
    return [...drummed({ ...section, bars }, groove, { ...kit, crash: undefined }), ...last];
  };
}

function drummed(section: SheetSection, groove: Groove, kit: Kit): Stroke[] {
  const bar = barLength(section.metre);
  const [length, steps] = [SIXTEENTH, bar / SIXTEENTH];
  const strokes: Stroke[] = kit.crash ? [{ tick: section.tick, length, pitch: kit.crash, accent: -4 }] : [];
  const lines = Object.fromEntries(Object.entries(groove).map(([part, line]) => [part, hitsIn(line)]));
  for (let index = 0; index < section.bars; index++) {
    const strike = (step: number, pitch: Pitch, accent: number): number =>
      strokes.push({ tick: section.tick + index * bar + step * length, length, pitch, accent });
    const fill = kit.fill && index === section.bars - 1 ? groove.fill.replaceAll(' ', '') : '';
    const isAnswer = index % 2 === 1;
    const opened = kit.openHat && isAnswer ? lines.openHat : [];
    const hits = {
      kick: [...lines.kick, ...(isAnswer ? lines.push : [])],
      backbeat: lines.backbeat,
      // One hi-hat cannot be open and closed at once.
      hats: lines.hats.filter(({ step }) => !opened.some((open) => open.step === step)),
      openHat: opened,
      ghost: lines.ghost,
      shake: lines.shake,
    };
    for (const part of Object.keys(hits) as (keyof typeof hits)[]) {
      const pitch = kit[part];
      for (const { step, accent } of hits[part]) {
        if (pitch && step < steps - fill.length) strike(step, pitch, accent + WEIGHTS[part]);
      }
    }
    for (const { 0: letter, index: at } of fill.matchAll(/[a-z]/g))
      strike(steps - fill.length + at, FILL_DRUMS[letter], -14 + (16 * at) / fill.length);
  }
  return strokes;
}
