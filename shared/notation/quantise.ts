import { withoutOverlaps } from '../music/overlaps.ts';
import { endOf } from '../music/score.ts';
import { EIGHTH, QUARTER, SIXTEENTH, type Ticks } from '../units.ts';
import { Grid } from './grid.ts';
import { indexAt, type Measures } from './measures.ts';
import type { Struck } from './strikes.ts';

/** A note that sounds for no more of its written length than this gets a dot. */
const STACCATO = 0.55;

function gridFor(notes: readonly Struck[], measures: Measures): Grid {
  return new Grid(measures, [...new Set(notes.map(({ tick }) => tick))]);
}

/** The start of a later note, if the gap or the overlap before it is only a matter of touch. */
function joinedEnd(start: Ticks, end: Ticks, starts: readonly { tick: Ticks }[]): Ticks | undefined {
  const index = indexAt(starts, end);
  const [before, after] = [starts[index].tick, starts[index + 1]?.tick ?? Infinity];
  const [overlap, gap] = [end - before, after - end];
  if (before > start && overlap < Math.min(gap, SIXTEENTH)) return before;
  return gap <= SIXTEENTH || (gap < EIGHTH && gap <= 0.4 * (after - start)) ? after : undefined;
}

/** Ascending notes, with the starts and lengths that a musician would write for them. */
export function quantised(notes: readonly Struck[], measures: Measures): Struck[] {
  const grid = gridFor(notes, measures);
  const starts = notes.map(({ tick }) => ({ tick: grid.startOf(tick) })).sort((a, b) => a.tick - b.tick);
  return withoutOverlaps(
    notes.map((note) => {
      const tick = grid.startOf(note.tick);
      const heard = Math.max(endOf(note), tick + 1);
      const length = (joinedEnd(tick, heard, starts) ?? grid.endNear(heard, tick)) - tick;
      const staccato = length >= EIGHTH && length <= QUARTER && note.length <= STACCATO * length;
      return { ...note, tick, length, staccato };
    }),
  );
}

/** A drum has no length of its own, so each stroke is written up to the next, or to the end of its beat. */
export function quantisedStrokes(notes: readonly Struck[], measures: Measures): Struck[] {
  const grid = gridFor(notes, measures);
  const strokes: Struck[] = withoutOverlaps(
    notes.map((note) => ({ ...note, tick: grid.startOf(note.tick), rolled: false })),
  );
  return strokes.map((stroke) => {
    const bar = measures.at(stroke.tick);
    const beat = bar.beats[indexAt(bar.beats, stroke.tick - bar.tick)];
    const next = strokes[indexAt(strokes, stroke.tick) + 1]?.tick ?? Infinity;
    return { ...stroke, length: Math.min(next, bar.tick + endOf(beat)) - stroke.tick };
  });
}
