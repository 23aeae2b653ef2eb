import type { ChordSpan, Section, Tempo } from '../../music/score.ts';
import type { Key } from '../../theory/keys.ts';
import type { Normalized, Seconds, Ticks } from '../../units.ts';
import type { Tone } from './melody.ts';

/** Chords and tune, timed from their own start. A pick-up comes before that. */
export interface Passage {
  chords: ChordSpan[];
  melody: Tone[];
}

/** What the photo that is on show does to the playing, from a tick on. */
export interface Shade {
  tick: Ticks;
  light: Normalized;
  busy: Normalized;
}

/** A section with its chords and tune, timed from the start of the piece. */
export interface SheetSection extends Section, Passage {
  bars: number;
  energy: Normalized;
  cue: string;
  episode?: number;
  /** The first chord of the next section. */
  leadsTo?: ChordSpan;
  /** The next section's pick-up, which sounds in this one. */
  leadIn?: Tone[];
  /** In a suite, one for each photo that it has. */
  shades?: Shade[];
}

export interface LeadSheet {
  key: Key;
  bpm: number;
  tempos: Tempo[];
  sections: SheetSection[];
  /** The ring-out, in a piece of a given length. */
  tail?: Seconds;
}
