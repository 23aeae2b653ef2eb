import type { Insert } from '../../effects/effects.ts';
import type { PatchValues } from '../../instruments/patch.ts';
import type { Automated } from '../../music/automation.ts';
import type { InstrumentId } from '../../music/instruments.ts';
import type { Mix } from '../../music/score.ts';
import type { Pitch, Seconds } from '../../units.ts';
import type { Curve } from './curve.ts';

/** One part as the engine plays it. Its bulk is in typed arrays, which pass quickly between threads. */
export interface Lane {
  id: string;
  instrument: InstrumentId;
  patch: PatchValues;
  effects: Insert[];
  mix: Mix;
  /** The fields of each `LaneNote` in a row, in order of time. */
  notes: Float64Array;
  curves: Partial<Record<Automated | 'expression' | 'pedal' | 'duck', Curve>>;
}

export interface LaneNote {
  time: Seconds;
  /** Until the key comes up. */
  length: Seconds;
  /** Until the pedal does too. */
  held: Seconds;
  pitch: Pitch;
  velocity: number;
}

const FIELDS = 5;

export function packNotes(notes: readonly LaneNote[]): Float64Array {
  const rows = new Float64Array(FIELDS * notes.length);
  for (const [at, { time, length, held, pitch, velocity }] of notes.entries())
    rows.set([time, length, held, pitch, velocity], FIELDS * at);
  return rows;
}

export function noteCount({ notes }: Lane): number {
  return notes.length / FIELDS;
}

/** Infinity past the last note. */
export function startOf({ notes }: Lane, index: number): Seconds {
  return FIELDS * index < notes.length ? notes[FIELDS * index] : Infinity;
}

export function isHeldAt({ notes }: Lane, index: number, time: Seconds): boolean {
  return notes[FIELDS * index] + notes[FIELDS * index + 2] > time;
}

export function noteAt({ notes }: Lane, index: number): LaneNote {
  const at = FIELDS * index;
  return {
    time: notes[at],
    length: notes[at + 1],
    held: notes[at + 2],
    pitch: notes[at + 3],
    velocity: notes[at + 4],
  };
}
