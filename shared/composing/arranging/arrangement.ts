import { clamp } from '../../arithmetic.ts';
import type { Decider } from '../../calibration/decider.ts';
import { automationOf, combined, laneBetween } from '../../music/automation.ts';
import { withinRange, type InstrumentId } from '../../music/instruments.ts';
import { withoutOverlaps } from '../../music/overlaps.ts';
import {
  endOf,
  type Control,
  type Feel,
  type NotePart,
  type PartRole,
  type Production,
  type Score,
} from '../../music/score.ts';
import { barLength } from '../../theory/metre.ts';
import type { Register } from '../../theory/register.ts';
import { EIGHTH, QUARTER, type Normalized, type Seconds } from '../../units.ts';
import type { LeadSheet, SheetSection } from '../lead-sheet/lead-sheet.ts';
import { arcOf } from './arc.ts';
import { energyByBar, volumesFor } from './balance.ts';
import { atSeam, cued, reworded, SEAMS, wordsOf, type Way } from './cues.ts';
import { played, type Touch } from './expression.ts';
import type { PartSound } from './part-sound.ts';
import { photoLine, shaded } from './shading.ts';

/** One player of the band: what they play, and how. */
export interface Player extends PartSound {
  name: string;
  role: PartRole;
  instrument: InstrumentId;
  touch: Touch;
  /** What to play for each word of a section's cue. With no word for them, a player rests. */
  plays: Record<string, Way>;
  /** What to play in every section, whatever its cue. */
  always?: Way;
  controls?: (section: SheetSection) => readonly Control[];
  /** In a suite, where they play a note for each photo when they have nothing else to do. */
  marks?: Register;
}

/** What a band has to know of a piece before it is set up. */
export type Tuning = Pick<LeadSheet, 'key' | 'bpm'>;

export interface Band {
  /** The melody first. */
  players: readonly Player[];
  feel?: Partial<Feel>;
  /** What a calm piece has in place of some words of its cues. */
  calmer?: Record<string, string>;
  /** Times the usual range from soft to loud. */
  dynamics?: number;
  production?: Production;
}

/** The music of a Score, without the record of where it came from. */
export type Arrangement = Pick<
  Score,
  'tempos' | 'feel' | 'sections' | 'chords' | 'parts' | 'production' | 'tail'
>;

/** Has a band play a lead sheet. A player who never gets a note is left out. */
export function arrange(decide: Decider, sheet: LeadSheet, band: Band): Arrangement {
  const { bpm, tempos, tail } = sheet;
  const sections = sheet.sections.map((section) =>
    decide.mood === 'calm' ? calmed(section, band) : section,
  );
  const stray = sections
    .flatMap(wordsOf)
    .find((word) => !SEAMS.includes(word) && !band.players.some(({ plays }) => word in plays));
  if (stray) throw new RangeError(`Expected a player for the cue "${stray}"`);

  const dynamicRange = decide.between(
    'dynamics',
    decide.felt('force', decide.read('contrast')),
    [26, 42],
    (range) => (range < 34 ? 'Gentle dynamics' : 'Wide dynamics'),
  );
  const playing = band.players
    .map((player) => ({
      level: player.mix.level,
      part: partOf(player, sections, dynamicRange * (band.dynamics ?? 1)),
    }))
    .filter(({ part }) => part.notes.length > 0);
  const bar = barLength(sections[0].metre);
  const energies = playing.map(({ part }) => energyByBar(part, bpm, bar));
  const volumes = volumesFor(
    energies,
    playing.map(({ level }) => level),
    (bar / QUARTER) * (60 / bpm),
  );
  const arc = automationOf((lane) => (lane === 'volume' ? arcOf(sections, energies, volumes) : undefined));

  return {
    tempos,
    feel: { swing: 0, swingUnit: EIGHTH, looseness: 0, ...band.feel },
    sections: sections.map(({ name, role, tick, length, key, metre, photo }) => ({
      name,
      role,
      tick,
      length,
      key,
      metre,
      photo,
    })),
    chords: sections.flatMap(({ chords }) => chords),
    parts: playing.map(({ part }, index) => ({
      ...part,
      mix: { ...part.mix, volume: volumes[index] },
      automation: combined(part.automation, arc),
    })),
    production: band.production && ringingFor(band.production, tail),
    ...(tail && { tail }),
  };
}

/** With gentler ways of playing, and without the softest strokes, as under a plain photo. */
function calmed(section: SheetSection, { calmer = {} }: Band): SheetSection {
  const shades = section.shades ?? [{ tick: -1, light: 0.5, busy: 0 }];
  return {
    ...section,
    cue: reworded(section.cue, calmer),
    shades: shades.map((shade) => ({ ...shade, busy: 0 })),
  };
}

/** A short ring-out needs a room that has died away by its end. */
function ringingFor(production: Production, tail: Seconds | undefined): Production {
  const { reverb } = production;
  if (!tail || reverb.decay === undefined) return production;
  return { ...production, reverb: { ...reverb, decay: Math.min(reverb.decay, 2 * tail) } };
}

export function partId(name: string): string {
  return name.toLowerCase().replaceAll(' ', '-');
}

function partOf(
  { name, role, instrument, touch, mix, plays, always, controls, marks, patch, effects, duck, moves }: Player,
  sections: SheetSection[],
  dynamicRange: number,
): NotePart {
  const notes = sections.flatMap((section, index) => {
    const own = cued(section, plays);
    const strokes = shaded(section, own.length === 0 && marks ? photoLine(section, marks) : own, role);
    const heard = [
      ...(always?.(section) ?? []),
      ...(role === 'melody' || role === 'texture' ? strokes : atSeam(section, strokes)),
    ];
    return played(heard, touch, section, sections[index + 1], dynamicRange);
  });
  const moved = sections.map((section) => moves?.(section));
  const send = (amount: number): Normalized => Math.round(100 * clamp(amount)) / 100;
  return {
    kind: 'notes',
    id: partId(name),
    name,
    role,
    instrument,
    mix: {
      volume: 1,
      pan: mix.pan ?? 0,
      reverb: send(mix.reverb),
      delay: mix.delay && send(mix.delay),
      mute: false,
      solo: false,
    },
    notes: withoutOverlaps(notes.map((note) => ({ ...note, pitch: withinRange(note.pitch, instrument) }))),
    controls: controls ? sections.flatMap(controls) : [],
    patch,
    effects,
    duck,
    automation: automationOf((lane) =>
      sections.flatMap((section, index) => laneBetween(moved[index], lane, section.tick, endOf(section))),
    ),
  };
}
