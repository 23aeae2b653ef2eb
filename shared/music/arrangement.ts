import type { Decider } from '../calibration/decider.ts';
import { EIGHTH, type Normalized } from '../units.ts';
import { played, temposOf, type Rubato, type Touch } from './expression.ts';
import type { Stroke } from './figures.ts';
import { INSTRUMENTS, type InstrumentId } from './instruments.ts';
import type { LeadSheet, SheetSection } from './lead-sheet.ts';
import { withoutOverlaps } from './overlaps.ts';
import type { Control, Feel, Note, NotePart, PartRole, Score } from './score.ts';

/** One player of the band: what they play in each section, and how. */
export interface Player<Cue> {
  name: string;
  role: PartRole;
  instrument: InstrumentId;
  touch: Touch;
  mix: { volume: Normalized; pan?: number; reverb: Normalized };
  plays: (section: SheetSection<Cue>) => readonly Stroke[];
  controls?: (section: SheetSection<Cue>) => readonly Control[];
}

export interface Band<Cue> {
  /** The melody first. */
  players: readonly Player<Cue>[];
  feel?: Partial<Feel>;
  rubato?: Rubato;
}

/** The music of a Score, without the record of where it came from. */
export type Arrangement = Pick<Score, 'tempos' | 'feel' | 'sections' | 'chords' | 'parts'>;

/** Has a band play a lead sheet. A player who never gets a note is left out. */
export function arrange<Cue>(decide: Decider, sheet: LeadSheet<Cue>, band: Band<Cue>): Arrangement {
  const dynamicRange = decide.between('dynamics', decide.read('contrast'), [26, 42]);
  const { sections } = sheet;
  const parts = band.players.map(({ name, role, instrument, touch, mix, plays, controls }): NotePart => {
    const notes = sections.flatMap((section, index) =>
      played(plays(section), touch, section, sections[index + 1], dynamicRange),
    );
    return {
      kind: 'notes',
      id: name.toLowerCase().replaceAll(' ', '-'),
      name,
      role,
      instrument,
      mix: { pan: 0, ...mix, mute: false, solo: false },
      notes: withoutOverlaps(notes.map((note) => withinRange(note, instrument))),
      controls: controls ? sections.flatMap(controls) : [],
    };
  });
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
    parts: parts.filter(({ notes }) => notes.length > 0),
  };
}

function withinRange(note: Note, instrument: InstrumentId): Note {
  const [low, high] = INSTRUMENTS[instrument].range;
  let { pitch } = note;
  while (pitch < low) pitch += 12;
  while (pitch > high) pitch -= 12;
  return { ...note, pitch };
}
