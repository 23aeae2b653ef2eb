import { endOf } from '../music/score.ts';
import type { Ticks } from '../units.ts';
import type { Measure } from './measures.ts';
import type { Struck } from './strikes.ts';
import { piecesOf, type Piece } from './values.ts';
import type { Voice } from './voices.ts';

export interface Head {
  note: Struck;
  /** It is tied from the entry before, or to the one after. */
  continues: boolean;
  isHeld: boolean;
}

/** A note, a chord or, with no heads, a rest. Its tick counts from the bar line. */
export interface Entry extends Piece {
  /** From the lowest up. */
  heads: Head[];
}

function entriesIn(bar: Measure, notes: readonly Struck[]): Entry[] {
  const edges = notes.flatMap((note) => [note.tick - bar.tick, endOf(note) - bar.tick]);
  const changes = [...new Set([0, ...edges.filter((tick) => tick > 0 && tick < bar.length)])].sort(
    (a, b) => a - b,
  );
  return changes.flatMap((tick, index) => {
    const at: Ticks = bar.tick + tick;
    const sounding = notes
      .filter((note) => note.tick <= at && at < endOf(note))
      .sort((a, b) => a.pitch - b.pitch);
    const span = { tick, length: (changes[index + 1] ?? bar.length) - tick };
    return piecesOf(span, bar.pulse, changes, sounding.length === 0).map((piece) => ({
      ...piece,
      heads: sounding.map((note) => ({
        note,
        continues: note.tick < bar.tick + piece.tick,
        isHeld: endOf(note) > bar.tick + endOf(piece),
      })),
    }));
  });
}

/** What a voice has in each bar. Where it is silent throughout, that is nothing. */
export function entriesOf(voice: Voice, bars: readonly Measure[]): Entry[][] {
  let [next, sounding]: [number, Struck[]] = [0, []];
  return bars.map((bar) => {
    sounding = sounding.filter((note) => endOf(note) > bar.tick);
    while (voice[next]?.tick < endOf(bar)) sounding.push(voice[next++]);
    return sounding.length > 0 ? entriesIn(bar, sounding) : [];
  });
}
