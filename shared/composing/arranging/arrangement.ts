import { clamp } from '../../arithmetic.ts';
import type { Decider } from '../../calibration/decider.ts';
import { automationOf, laneBetween } from '../../music/automation.ts';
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
import { EIGHTH, type Normalized } from '../../units.ts';
import type { LeadSheet, SheetSection } from '../lead-sheet/lead-sheet.ts';
import { volumesFor } from './balance.ts';
import { played, temposOf, type Rubato, type Touch } from './expression.ts';
import type { Stroke } from './figures.ts';
import type { PartSound } from './part-sound.ts';

/** One way of playing a section. */
export type Way = (section: SheetSection) => readonly Stroke[];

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
}

export interface Band {
  /** The melody first. */
  players: readonly Player[];
  feel?: Partial<Feel>;
  rubato?: Rubato;
  production?: Production;
}

/** The music of a Score, without the record of where it came from. */
export type Arrangement = Pick<Score, 'tempos' | 'feel' | 'sections' | 'chords' | 'parts' | 'production'>;

/** Has a band play a lead sheet. A player who never gets a note is left out. */
export function arrange(decide: Decider, sheet: LeadSheet, band: Band): Arrangement {
  const { sections, bpm } = sheet;
  const stray = sections.flatMap(wordsOf).find((word) => !band.players.some(({ plays }) => word in plays));
  if (stray) throw new RangeError(`Expected a player for the cue "${stray}"`);

  const dynamicRange = decide.between('dynamics', decide.read('contrast'), [26, 42], (range) =>
    range < 34 ? 'Gentle dynamics' : 'Wide dynamics',
  );
  const playing = band.players
    .map((player) => ({ level: player.mix.level, part: partOf(player, sections, dynamicRange) }))
    .filter(({ part }) => part.notes.length > 0);
  const volumes = volumesFor(
    playing.map(({ part }) => part),
    playing.map(({ level }) => level),
    bpm,
    barLength(sections[0].metre),
  );

  return {
    tempos: temposOf(sheet, band.rubato ?? { cadence: 0, ending: 0 }),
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
    parts: playing.map(({ part }, index) => ({ ...part, mix: { ...part.mix, volume: volumes[index] } })),
    production: band.production,
  };
}

export function wordsOf({ cue }: SheetSection): string[] {
  return cue.split(' ');
}

function partOf(
  { name, role, instrument, touch, mix, plays, always, controls, patch, effects, duck, moves }: Player,
  sections: SheetSection[],
  dynamicRange: number,
): NotePart {
  const notes = sections.flatMap((section, index) => {
    const strokes = [always, ...wordsOf(section).map((word) => plays[word])].flatMap(
      (way) => way?.(section) ?? [],
    );
    return played(strokes, touch, section, sections[index + 1], dynamicRange);
  });
  const moved = sections.map((section) => moves?.(section));
  const send = (amount: number): Normalized => Math.round(100 * clamp(amount)) / 100;
  return {
    kind: 'notes',
    id: name.toLowerCase().replaceAll(' ', '-'),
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
