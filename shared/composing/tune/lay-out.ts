import { endOf, type Span } from '../../music/score.ts';
import { EIGHTH, QUARTER, type Ticks } from '../../units.ts';
import type { PlannedNote } from '../lead-sheet/melody-rules.ts';
import type { Motifs, Plan } from './motifs.ts';

/** A planned note that knows where it came from. */
export interface LaidNote extends PlannedNote {
  /** The index of its bar in the plan, and its place in that bar's motif. A pick-up's is negative. */
  bar: number;
  offset: Ticks;
}

const RESTING = 'bHF-';

/** Ends a line in time for a pick-up at a tick, with a breath if its last note can spare one. */
export function makeRoom<T extends Span>(line: readonly T[], tick: Ticks): T[] {
  return line
    .filter((note) => note.tick < tick)
    .map((note) => {
      const room = tick - note.tick;
      return { ...note, length: Math.min(note.length, room >= 3 * EIGHTH ? room - EIGHTH : room) };
    });
}

/** Starts a note an eighth before its bar line, if the note before can spare the time. */
function pushAhead(note: Span, before: Span | undefined): void {
  if (!before || note.tick - before.tick < QUARTER) return;
  note.tick -= EIGHTH;
  note.length += EIGHTH;
  before.length = Math.min(before.length, note.tick - before.tick);
}

/**
 * Lays the bars of a plan out in time. A letter that comes again restates its bar: note for note where `isExact`
 * says so, and else by its moves, from whichever step suits.
 */
export function layOut(
  { bars, pickUp, isPushed }: Motifs,
  plan: Plan,
  barTicks: Ticks,
  isExact: (bar: number, model: number) => boolean,
): LaidNote[] {
  let notes: LaidNote[] = [];
  const letters = plan.replaceAll('e', 'a');
  for (const [bar, letter] of letters.split('').entries()) {
    const { spans, gesture } = bars[letter];
    const start = bar * barTicks;
    const last = notes.at(-1);
    if (letter === '-' && last) last.length = Math.max(last.length, start + barTicks / 2 - last.tick);

    const startsPhrase = !RESTING.includes(letter) && (bar === 0 || RESTING.includes(plan[bar - 1]));
    const hasRoom = pickUp && (!last || last.tick + EIGHTH < start + pickUp.spans[0].tick);
    const lead = hasRoom && startsPhrase && spans[0].tick === 0 ? pickUp.spans : [];
    if (lead.length > 0) notes = makeRoom(notes, start + lead[0].tick);
    const moves = [undefined, ...(lead.length > 0 ? pickUp!.gesture! : [])];
    for (const [at, { tick, length }] of [...lead, ...spans].entries()) {
      const move = at < moves.length ? moves[at] : gesture?.[(at - moves.length) % gesture.length];
      const note = { tick: start + tick, length, bar, offset: tick, move, inMotif: letter === 'a' };
      if (isPushed && tick === 0 && RESTING.includes(letter)) pushAhead(note, notes.at(-1));
      notes.push(note);
    }
    if ('HF'.includes(letter)) notes[notes.length - 1].close = 'half';
  }

  for (const [at, note] of notes.entries()) {
    const isTwin = ({ bar, offset }: LaidNote): boolean =>
      letters[bar] === letters[note.bar] && offset === note.offset;
    const first = notes.findIndex(isTwin);
    if (first === at || 'HF'.includes(plan[note.bar])) continue;
    note.isExact = plan[note.bar] !== 'e' && isExact(note.bar, notes[first].bar);
    // A sequence goes on from where it last was.
    const model = note.isExact ? first : notes.findLastIndex((other, index) => index < at && isTwin(other));
    const before = notes[at - 1];
    note.echoOf = model;
    note.echoesMove = (before.bar === note.bar || endOf(before) === note.tick) && before.echoOf === model - 1;
  }
  return notes;
}
