import { clamp, times } from '../../../../shared/arithmetic.ts';
import { isPitched } from '../../../../shared/edits/parts.ts';
import { endOf, type Note, type Part } from '../../../../shared/music/score.ts';
import type { Size } from '../../../../shared/photo/edits.ts';
import type { Pitch } from '../../../../shared/units.ts';
import type { RollView } from '../../../state/studio/studio-state.ts';
import { RULER, Scale } from '../timeline/scale.ts';

export const [GUTTER, LANE] = [72, 72];
export const ROLL_RANGE = [21, 108] as const;

const DRUM_ROWS = [49, 51, 70, 54, 46, 42, 50, 47, 43, 39, 37, 38, 36];
/** With the rest of a drum set among them: cymbals, hats, toms, snares, kicks. Other percussion goes on top. */
const DRUM_ORDER = [
  52, 55, 57, 49, 53, 59, 51, 70, 54, 46, 42, 44, 50, 48, 47, 45, 43, 41, 39, 37, 40, 38, 36, 35,
];
const PITCH_ROWS = times(ROLL_RANGE[1] - ROLL_RANGE[0] + 1, (row) => ROLL_RANGE[1] - row);

/** The pitch of each row, from the top. */
export function rowsOf(part: Part | undefined): Pitch[] {
  if (part?.kind !== 'notes' || isPitched(part)) return PITCH_ROWS;
  return [...new Set([...DRUM_ROWS, ...part.notes.map(({ pitch }) => pitch)])].sort(
    (a, b) => DRUM_ORDER.indexOf(a) - DRUM_ORDER.indexOf(b) || b - a,
  );
}

/** Converts between ticks, pitches and the canvas's pixels. */
export class Geometry extends Scale<RollView & Size> {
  readonly rows: readonly Pitch[];
  readonly #rowOf = new Int16Array(128).fill(-1000);

  constructor(view: RollView & Size, rows: readonly Pitch[]) {
    super(view, GUTTER);
    this.rows = rows;
    for (const [row, pitch] of rows.entries()) this.#rowOf[pitch] = row;
  }

  /** The top of the velocity lane. */
  get floor(): number {
    return this.view.height - LANE;
  }

  y(pitch: Pitch): number {
    return RULER + this.#rowOf[pitch] * this.view.rowHeight - this.view.top;
  }

  pitchAt(y: number): Pitch {
    return this.rows[
      clamp(Math.floor((y - RULER + this.view.top) / this.view.rowHeight), 0, this.rows.length - 1)
    ];
  }

  velocityAt(y: number): number {
    return clamp(Math.round((127 * (this.view.height - 4 - y)) / (LANE - 12)), 1, 127);
  }

  velocityY(velocity: number): number {
    return this.view.height - 4 - ((LANE - 12) * velocity) / 127;
  }

  /** The topmost note at a point, and which part of it is there. */
  hit(
    notes: readonly Note[],
    x: number,
    y: number,
  ): { index: number; grip: 'start' | 'body' | 'end' } | undefined {
    const pitch = this.pitchAt(y);
    const index = notes.findLastIndex(
      (note) =>
        note.pitch === pitch &&
        x >= this.x(note.tick) &&
        x <= Math.max(this.x(endOf(note)), this.x(note.tick) + 4),
    );
    if (index < 0) return undefined;
    const [from, to] = [this.x(notes[index].tick), this.x(endOf(notes[index]))];
    const edge = Math.min(7, (to - from) / 4);
    return { index, grip: x > to - edge ? 'end' : x < from + edge ? 'start' : 'body' };
  }
}
