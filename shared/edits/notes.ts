// Edits of some of a part's notes. Every note keeps its index, so a selection outlasts them.
import { clamp } from '../arithmetic.ts';
import { endOf, type Note, type Span } from '../music/score.ts';
import type { Ticks } from '../units.ts';

/** Indexes into a part's notes. */
export type Chosen = ReadonlySet<number>;

const SHORTEST: Ticks = 15;

export function notesOf(notes: readonly Note[], chosen: Chosen): Note[] {
  return [...chosen].flatMap((index) => notes[index] ?? []);
}

export function extentOf(spans: readonly Span[]): Span {
  const tick = spans.reduce((least, span) => Math.min(least, span.tick), Infinity);
  return { tick, length: spans.reduce((most, span) => Math.max(most, endOf(span)), tick) - tick };
}

/** Whatever `change` gives is brought within what a note can be. */
export function changed(
  notes: readonly Note[],
  chosen: Chosen,
  change: (note: Note) => Partial<Note>,
): Note[] {
  const result = [...notes];
  for (const index of chosen) {
    if (!notes[index]) continue;
    const { tick, length, pitch, velocity } = { ...notes[index], ...change(notes[index]) };
    result[index] = {
      tick: Math.max(0, Math.round(tick)),
      length: Math.max(SHORTEST, Math.round(length)),
      pitch: clamp(pitch, 0, 127),
      velocity: clamp(Math.round(velocity), 1, 127),
    };
  }
  return result;
}

/** Together, and no further than tick 0. */
export function movedInTime(notes: readonly Note[], chosen: Chosen, ticks: Ticks): Note[] {
  const by = Math.max(ticks, -extentOf(notesOf(notes, chosen)).tick);
  return changed(notes, chosen, ({ tick }) => ({ tick: tick + by }));
}

export function resized(
  notes: readonly Note[],
  chosen: Chosen,
  end: 'start' | 'end',
  ticks: Ticks,
  least: Ticks,
): Note[] {
  return changed(notes, chosen, ({ tick, length }) => {
    const spare = Math.max(0, length - least);
    if (end === 'end') return { length: length + Math.max(ticks, -spare) };
    const by = clamp(ticks, -tick, spare);
    return { tick: tick + by, length: length - by };
  });
}

export function quantised(notes: readonly Note[], chosen: Chosen, step: Ticks): Note[] {
  return changed(notes, chosen, ({ tick }) => ({ tick: Math.round(tick / step) * step }));
}

export function stretched(notes: readonly Note[], chosen: Chosen, factor: number): Note[] {
  const start = extentOf(notesOf(notes, chosen)).tick;
  return changed(notes, chosen, ({ tick, length }) => ({
    tick: start + (tick - start) * factor,
    length: length * factor,
  }));
}

export function reversed(notes: readonly Note[], chosen: Chosen): Note[] {
  const extent = extentOf(notesOf(notes, chosen));
  return changed(notes, chosen, (note) => ({ tick: extent.tick + endOf(extent) - endOf(note) }));
}
